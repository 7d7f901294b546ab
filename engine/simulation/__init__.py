"""Sequential Gaussian and indicator simulation, and what is read from the realisations."""

from .accuracy import Accuracy
from .data import Conditioning
from .gaussian import GaussianField, GaussianSimulation
from .indicator import IndicatorSimulation, choose_thresholds
from .risk import Risk
from .sequential import Schedule
from .summaries import CellSummary

__all__ = [
    "Accuracy",
    "CellSummary",
    "Conditioning",
    "GaussianField",
    "GaussianSimulation",
    "IndicatorSimulation",
    "Risk",
    "Schedule",
    "choose_thresholds",
]
