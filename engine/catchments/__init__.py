"""Flows in catchments: Top-Kriging, and what comes before and after it."""

from ..records import Records, WaterYear, flow_indices
from .drainage import Drainage
from .regional import Regionalisation
from .series import krige_series
from .study import FlowData, FlowSettings, FlowStudy

__all__ = [
    "Drainage",
    "FlowData",
    "FlowSettings",
    "FlowStudy",
    "Records",
    "Regionalisation",
    "WaterYear",
    "flow_indices",
    "krige_series",
]
