"""Data that do not vary, such as the rain of a dry day."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import tr
from ..runtime.progress import Progress


def is_constant(values: Array) -> bool:
    """Whether the values differ by rounding at most. NaN is ignored."""
    return bool(np.nanmax(values) - np.nanmin(values) <= 1e-12 * np.nanmax(np.abs(values)))


def warn_if_constant(values: Array, progress: Progress) -> None:
    """Tell the user that there is nothing to model."""
    if is_constant(values):
        progress.warn(tr("All the values are equal, so every estimate is that constant."))
