"""Rain-gauge networks, judged and designed by acceptance probability.

The share of a line of cells at which two gauges give the rainfall within a quarter, 8 times in 10:

>>> from kariz.engine.variogram import parse_model
>>> criterion = Criterion(parse_model("exponential(psill=0.1, scale=20000)"), percent=25)
>>> area = Area.of([(x, 0) for x in range(500, 30000, 1000)])
>>> variance = criterion.variance([(5000, 0), (25000, 0)], area.cells)
>>> round(area.percent(variance <= criterion.limit))
67
"""

from ..runtime.aliases import moved_names
from .acceptance import Area, Criterion, ElevationDrift
from .checking import PlanCheck, check_plan
from .design import Brief, Design, design_network
from .planning import NetworkPlan, plan_network
from .rainfall import RainfallStudy
from .ranking import Ranking, rank_gauges
from .tolerance import Tolerance

__all__ = [
    "Area",
    "Brief",
    "Criterion",
    "Design",
    "ElevationDrift",
    "NetworkPlan",
    "PlanCheck",
    "RainfallStudy",
    "Ranking",
    "Terrain",
    "Tolerance",
    "check_plan",
    "design_network",
    "plan_network",
    "rank_gauges",
]

Terrain = ElevationDrift
__getattr__ = moved_names(
    __name__, dict.fromkeys(("RainSeries", "SeriesSettings", "krige_rainfall"), "..series")
)
