"""Rain-gauge networks, judged and designed by acceptance probability."""

from .acceptance import Area, Criterion
from .design import Brief, Design, design_network
from .rainfall import RainfallStudy
from .ranking import Ranking, rank_gauges

__all__ = [
    "Area",
    "Brief",
    "Criterion",
    "Design",
    "RainfallStudy",
    "Ranking",
    "design_network",
    "rank_gauges",
]
