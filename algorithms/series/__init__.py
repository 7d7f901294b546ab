"""Algorithms that estimate series of rainfall and of flow."""

from .krigingseries import KrigingSeriesAlgorithm
from .topkrigingseries import TopKrigingSeriesAlgorithm

ALGORITHMS = (TopKrigingSeriesAlgorithm, KrigingSeriesAlgorithm)
