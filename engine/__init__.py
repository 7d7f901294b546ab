"""The mathematics of Kariz: arrays in, frozen dataclasses out, and no QGIS."""

from .errors import CancelledError, KarizError
from .grid import Grid
from .progress import Progress

__all__ = ["CancelledError", "Grid", "KarizError", "Progress"]
