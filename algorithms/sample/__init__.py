"""The synthetic sample basin, and the project that shows it."""

from .sampledata import SampleDataAlgorithm

ALGORITHMS = (SampleDataAlgorithm,)
