"""Design floods and flow duration curves: at a gauge, and at ungauged sites by Top-Kriging.

A Gumbel distribution through five annual peaks:

>>> FloodCurve([80, 120, 100, 140, 60], "gumbel").floods([2, 100]).estimate.round()
array([ 94., 216.])
"""

from .duration import EXCEEDANCES, DurationCurve
from .floods import RETURN_PERIODS, DesignFloods, FloodCurve
from .peaks import AnnualPeaks, annual_peaks
from .region import GaugedRegion
from .regional_durations import DurationEstimates, RegionalDurations
from .regional_floods import RegionalFloods

__all__ = [
    "EXCEEDANCES",
    "RETURN_PERIODS",
    "AnnualPeaks",
    "DesignFloods",
    "DurationCurve",
    "DurationEstimates",
    "FloodCurve",
    "GaugedRegion",
    "RegionalDurations",
    "RegionalFloods",
    "annual_peaks",
]
