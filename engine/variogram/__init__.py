"""Variogram models: their text and files, their estimation and their fitting."""

from .coregionalisation import Coregionalisation
from .files import load_model, read_model, save_model
from .least_squares import fit_curve
from .model import Structure, Variogram
from .sample import Direction, Lags, SampleVariogram, sample_variogram
from .search import Fit, template
from .text import format_model, parse_model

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
