"""Local regression in space and time, and the analyses that lead up to it.

Twelve stations in a row, sampled 20 times, where the effect of x grows eastwards:

>>> import numpy as np
>>> east, time = np.repeat(np.arange(12) * 1000.0, 20), np.tile(np.arange(20.0), 12)
>>> x, noise = np.random.default_rng(1).standard_normal((2, 240))
>>> data = Observations(np.c_[east, 0 * east], time, (1 + east / 5000) * x + noise, {"x": x})
>>> fit = LocalRegression(data)
>>> fit.criterion, fit.variation["x"].in_space < 0.01, fit.variation["x"].in_time < 0.01
('station', True, False)
>>> fit.local.coefficients[[0, -1], 1].round().tolist()
[1.0, 3.0]
"""

from .autocorrelation import Moran, MoranSettings, moran
from .data import GwrSettings, Observations
from .gwr import LocalRegression
from .prediction import Predictions
from .seasons import Decomposition, decompose
from .variation import Variation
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
    "Predictions",
    "Variation",
    "decompose",
    "moran",
]
