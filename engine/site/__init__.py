"""The hydrology of ungauged sites: mean flow, regime, duration curve, low flows and daily series.

A catchment of 50 km² among six that all yield 20 l/s/km² on average has a mean flow of 1 m³/s:

>>> import numpy as np
>>> from kariz.engine.geometry.polygons import rectangle
>>> from kariz.engine.records import Records
>>> gauged = [rectangle(x, 0, x + 10_000, 10_000) for x in range(0, 120_000, 20_000)]
>>> flows = np.random.default_rng(0).gamma(4, size=(6, 730))
>>> records = Records(list("ABCDEF"), np.arange(730), 2 * flows / flows.mean(axis=1)[:, None])
>>> found = site_flows(gauged, records, [rectangle(30_000, 0, 35_000, 10_000)])
>>> round(float(found.mean.flows[0, 0, 0]), 3)
1.0
"""

from .flows import SiteFlows, site_flows
from .quantities import SiteQuantity

__all__ = ["SiteFlows", "SiteQuantity", "site_flows"]
