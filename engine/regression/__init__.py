"""Local regression in space and time, and the analyses that lead up to it."""

from .autocorrelation import Moran, MoranSettings, moran
from .gwr import GwrSettings, LocalRegression, Observations
from .seasons import Decomposition, decompose
from .weights import Bandwidths, Kernel

__all__ = [
    "Bandwidths",
    "Decomposition",
    "GwrSettings",
    "Kernel",
    "LocalRegression",
    "Moran",
    "MoranSettings",
    "Observations",
    "decompose",
    "moran",
]
