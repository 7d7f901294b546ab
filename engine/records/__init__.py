"""Records of gauges through time, and the indices of flow records."""

from .indices import WaterYear, flow_indices
from .table import Records

__all__ = ["Records", "WaterYear", "flow_indices"]
