"""The design floods of ungauged sites, with a verdict for each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..frequency import DesignFloods, RegionalFloods
from ..frequency.region import areas_of
from ..geometry.polygons import Polygon
from ..runtime.arrays import Array
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.verdict import CAUTION, Verdict
from .quantities import SiteQuantity, judge_sizes


def judged_floods(
    model: RegionalFloods,
    from_daily: bool,
    sites: Sequence[Polygon],
    descriptors: Mapping[str, Array],
    progress: Progress = SILENT,
) -> tuple[DesignFloods, SiteQuantity]:
    """Estimate the floods of whole catchments.

    Floods `from_daily` mean flows are never good, since a structure must pass the peak.
    """
    floods = model.predict(sites, descriptors, progress.part(0, 0.8))
    weights = model.weights(sites, descriptors, progress.part(0.8, 1))
    verdicts = [model.verdict]
    if from_daily:
        reason = tr("These are daily mean flows, which understate the peak.")
        verdicts.append(Verdict(CAUTION, reason, tr("To size a structure, give annual peaks.")))
    doubts = judge_sizes(areas_of(sites), model.region.areas)
    flows = np.array([floods.estimate, floods.lower, floods.upper])
    return floods, SiteQuantity(flows, Verdict.worst(verdicts), doubts, weights)
