"""Variogram models: their text and files, their estimation and their fitting."""

from .files import load_model, read_model, save_model
from .model import Structure, Variogram
from .text import format_model, parse_model

__all__ = [
    "Structure",
    "Variogram",
    "format_model",
    "load_model",
    "parse_model",
    "read_model",
    "save_model",
]
