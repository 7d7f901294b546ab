"""Kriging systems, and kriging and cokriging of point data."""

from .automatic import automatic_fits
from .data import KrigingOptions, Variable
from .lmc import fit_coregionalisation
from .points import Kriging
from .system import KrigingSystem

__all__ = [
    "Kriging",
    "KrigingOptions",
    "KrigingSystem",
    "Variable",
    "automatic_fits",
    "fit_coregionalisation",
]
