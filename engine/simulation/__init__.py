"""Sequential Gaussian and indicator simulation, and what is read from the realisations.

>>> from kariz.engine import Grid
>>> points = [(500, 500), (3500, 900), (1500, 2500), (3100, 3300), (700, 3700), (2300, 1300)]
>>> data = Conditioning.of(points, [0.2, 1.9, 0.6, 2.4, 0.3, 1.1])  # metres, and m/day
>>> grid = Grid.covering((0, 0, 4000, 4000), 500)
>>> stack = list(GaussianSimulation(data).realisations(grid, Schedule(count=40)))
>>> risk = Risk.of([stack], threshold=0.5)
>>> risk.probability[grid.locate(data.points)].tolist()  # certain only at the samples
[1.0, 0.0, 0.0, 0.0, 1.0, 0.0]
"""

from .accuracy import Accuracy
from .data import Conditioning
from .drift import DriftModel
from .gaussian import GaussianField, GaussianSimulation
from .indicator import IndicatorSimulation, choose_thresholds
from .residual import ResidualSimulation
from .risk import Risk, ZoneAreas
from .scores import ScoreModel
from .sequential import Schedule
from .summaries import CellSummary
from .validation import cross_validate

__all__ = [
    "Accuracy",
    "CellSummary",
    "Conditioning",
    "DriftModel",
    "GaussianField",
    "GaussianSimulation",
    "IndicatorSimulation",
    "ResidualSimulation",
    "Risk",
    "Schedule",
    "ScoreModel",
    "ZoneAreas",
    "choose_thresholds",
    "cross_validate",
]
