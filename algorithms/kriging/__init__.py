"""Algorithms that krige point data."""

from .cokriging import CokrigingAlgorithm
from .kriging import KrigingAlgorithm

ALGORITHMS = (KrigingAlgorithm, CokrigingAlgorithm)
