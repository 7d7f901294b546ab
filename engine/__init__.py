"""The mathematics of Kariz: arrays in, frozen dataclasses out, and no QGIS."""

from .addresses import keep_released_addresses
from .geometry.grid import Grid
from .kriging.shortcut import krige
from .runtime.errors import CancelledError, KarizError
from .runtime.progress import Progress
from .statistics.estimates import Estimates, Validation
from .statistics.transforms import Transform
from .statistics.verdict import Verdict

__all__ = [
    "CancelledError",
    "Estimates",
    "Grid",
    "KarizError",
    "Progress",
    "Transform",
    "Validation",
    "Verdict",
    "krige",
]

keep_released_addresses(__name__)
