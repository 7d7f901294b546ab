"""Series of rainfall and of flow, estimated at ungauged places and in the gauges' own gaps.

Midway between two gauges that agree, the rain is theirs:

>>> from kariz.engine.variogram import parse_model
>>> gauges = [(0, 0), (2000, 0), (90_000, 0)]
>>> settings = SeriesSettings(parse_model("exponential(psill=1, scale=20000)"))
>>> rain = [[10, 4], [10, 4], [2, 1]]
>>> found = krige_rainfall(gauges, rain, [[(1000, 0)]], settings=settings)
>>> found.targets.estimate.round().tolist()
[[10.0, 4.0]]
"""

from .flows import krige_series
from .rain_kriging import SeriesSettings
from .rainfall import RainSeries, krige_rainfall

__all__ = ["RainSeries", "SeriesSettings", "krige_rainfall", "krige_series"]
