"""Algorithms that estimate and fit variograms."""

from .fitvariogram import FitVariogramAlgorithm

ALGORITHMS = (FitVariogramAlgorithm,)
