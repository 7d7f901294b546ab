"""A coarse kriged map that is quick enough to follow a drag. It runs off the interface thread."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.gauges.rainfall import RainfallStudy
from ...engine.geometry.grid import Grid, round_cell_size
from ...engine.kriging import Kriging, KrigingOptions, Variable
from ...engine.kriging.study import PointStudy
from ...engine.runtime.arrays import Array, subset
from ...engine.runtime.progress import Progress
from ...engine.statistics.estimates import Estimates
from ...engine.streams import RiverLayout
from ...engine.streams.inspection import RiverStudy
from ...engine.variogram import Variogram
from ...engine.variogram.study import Study

_PLACES, _SAMPLES = 3000, 250
"""As many as can be kriged in a few hundredths of a second."""


@dataclass(frozen=True)
class Preview:
    """Samples and targets. `grid` is None along a river, where the `spots` are drawn instead."""

    samples: Variable
    options: KrigingOptions
    targets: Array
    stations: Array
    spots: Array
    grid: Grid | None
    thinned: bool

    @classmethod
    def of(cls, study: Study) -> Preview | None:
        """None for a cross-variogram or for catchments, which have no places to estimate at."""
        if isinstance(study, RiverStudy):
            return cls._on_river(study)
        if not isinstance(study, (PointStudy, RainfallStudy)) or study.cross:
            return None
        values = study.station_means if isinstance(study, RainfallStudy) else study.values
        known = np.flatnonzero(np.isfinite(values))
        rows = known[subset(len(known), _SAMPLES)]
        margin = 0.04 * np.ptp(study.points, axis=0).max()
        (left, bottom), (right, top) = study.points.min(0) - margin, study.points.max(0) + margin
        box = left, bottom, right, top
        grid = Grid.covering(box, round_cell_size(box, _PLACES))
        samples, centres = Variable(study.points[rows], values[rows]), grid.centres()
        thinned = len(rows) < len(known)
        return cls(samples, KrigingOptions(), centres, samples.points, centres, grid, thinned)

    @classmethod
    def _on_river(cls, study: RiverStudy) -> Preview:
        network, rows = study.river.mapped, subset(len(study.values), _SAMPLES)
        length = network.length[RiverLayout(study.river, study.places).reaches].sum()
        targets = RiverLayout(study.river, study.places, length / (_PLACES / 3)).steps
        samples = Variable(study.places[rows], study.values[rows])
        stations, spots = map(network.coordinates, (samples.points, targets))
        thinned = len(rows) < len(study.values)
        return cls(samples, study.options, targets, stations, spots, None, thinned)

    def krige(self, model: Variogram, progress: Progress) -> Estimates:
        """The estimates at the targets."""
        return Kriging(self.samples, model, self.options).predict(self.targets, progress=progress)
