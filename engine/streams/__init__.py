"""Rivers as networks, and kriging along them with or without the direction of flow.

Two brooks meet. The left one drains three times the area of the right one, so the water below the
confluence is more like it:

>>> from kariz.engine.kriging import Estimator, EstimatorSettings, PointTargets, Variable
>>> from kariz.engine.variogram import parse_model
>>> network = RiverNetwork([[(-9, 9), (0, 0)], [(9, 9), (0, 0)], [(0, 0), (0, -9)]])
>>> river = River(network, find_direction(network).tree, weights=[30, 10, 40])
>>> stations, target = river.snap([(-5, 5), (5, 5), (8, 8)])[0], river.snap([(0, -5)])[0]
>>> supports = RiverSupports(river, Variable(stations, values := [10, 20, 20]))
>>> settings = EstimatorSettings(parse_model("tailup(psill=1, scale=1e9)"))
>>> Estimator(supports, settings).fit(values).predict(PointTargets(target)).estimate.round(1)
array([13.2])
"""

from .direction import Evidence, FlowDirection, find_direction
from .findings import station_benefits, variance_shares
from .layout import RiverLayout
from .network import RiverNetwork
from .river import River
from .supports import RiverSupports
from .torgegram import Torgegram

__all__ = [
    "Evidence",
    "FlowDirection",
    "River",
    "RiverLayout",
    "RiverNetwork",
    "RiverSupports",
    "Torgegram",
    "find_direction",
    "station_benefits",
    "variance_shares",
]
