"""Records of gauges through time: their step, their sums and means, and the indices of flows.

>>> import numpy as np
>>> days = np.arange(18536, 18536 + 730)  # two water years, from 1 October 2020
>>> records = Records(["A"], days, [[1.0] * 365 + [3.0] * 365])
>>> years = aggregate(records, Step.YEAR)
>>> records.step.name, years.labels(), years.values.tolist()
('DAY', ['2020-21', '2021-22'], [[1.0, 3.0]])
"""

from .aggregation import aggregate
from .indices import flow_indices
from .steps import Step, WaterYear, step_name
from .table import Records

__all__ = ["Records", "Step", "WaterYear", "aggregate", "flow_indices", "step_name"]
