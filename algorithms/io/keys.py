"""Matching the rows of two tables by their ids."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.runtime.arrays import Array


def rows_by_key(wanted: Sequence[str], keys: Sequence[str]) -> Array:
    """The row of each wanted key among `keys`, or −1."""
    rows = {key: row for row, key in enumerate(keys) if key}
    return np.array([rows.get(key, -1) for key in wanted], dtype=int)
