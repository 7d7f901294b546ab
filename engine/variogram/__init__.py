"""Variogram models: their text and files, their estimation and their fitting.

Values that rise by 1 a metre along a line have the semivariance h²/2:

>>> points = [(x, 0) for x in range(10)]
>>> sample_variogram(points, range(10), Lags(width=1, cutoff=3)).gamma.tolist()
[0.5, 2.0, 4.5]
>>> parse_model("nugget(1) + spherical(psill=4, range=30)").sill
5.0
"""

from .coregionalisation import Coregionalisation
from .files import load_model, read_model, save_model
from .least_squares import fit_curve
from .model import Structure, Variogram, format_model
from .sample import Direction, Lags, SampleVariogram, sample_variogram
from .search import Fit, template
from .text import parse_model

__all__ = [
    "Coregionalisation",
    "Direction",
    "Fit",
    "Lags",
    "SampleVariogram",
    "Structure",
    "Variogram",
    "fit_curve",
    "format_model",
    "load_model",
    "parse_model",
    "read_model",
    "sample_variogram",
    "save_model",
    "template",
]
