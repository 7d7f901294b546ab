"""Flows in catchments: Top-Kriging, and what comes before and after it.

Two gauged halves with 1 and 9 l/s/km² give their union 5:

>>> from kariz.engine.geometry.polygons import rectangle
>>> from kariz.engine.kriging import Estimator
>>> squares = [rectangle(x, 0, x + 5000, 5000) for x in (0, 5000, 20_000, 30_000, 45_000)]
>>> supports = CatchmentSupports(GaugedCatchments.of(squares))
>>> estimator = Estimator(supports).fit([1, 9, 12, 20, 15])
>>> estimator.predict(CatchmentTargets([rectangle(0, 0, 10_000, 5000)])).estimate.round(2)
array([5.])
"""

from ..records import Records, WaterYear, flow_indices
from ..runtime.aliases import moved_names
from .drainage import Drainage
from .gauged import GaugedCatchments
from .regional import Regionalisation
from .regional_estimator import RegionalEstimator
from .supports import CatchmentSupports
from .weighted_supports import CatchmentOptions, CatchmentTargets

__all__ = [
    "CatchmentOptions",
    "CatchmentSupports",
    "CatchmentTargets",
    "Drainage",
    "FlowData",
    "FlowSettings",
    "FlowStudy",
    "GaugedCatchments",
    "Records",
    "RegionalEstimator",
    "Regionalisation",
    "WaterYear",
    "flow_indices",
    "krige_series",
]

_LEGACY = dict.fromkeys(("FlowData", "FlowSettings", "FlowStudy"), "..legacy")
__getattr__ = moved_names(__name__, {"krige_series": "..series", **_LEGACY})
