"""Algorithms for design floods and flow duration curves."""

from .durationcurves import DurationCurvesAlgorithm
from .floodfrequency import FloodFrequencyAlgorithm

ALGORITHMS = (FloodFrequencyAlgorithm, DurationCurvesAlgorithm)
