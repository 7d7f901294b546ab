"""Gauged catchments with their descriptors, ready for Top-Kriging the logarithms of flows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..catchments import CatchmentOptions, CatchmentSupports, CatchmentTargets, GaugedCatchments
from ..catchments.regularise import SQUARE_KM
from ..geometry.polygons import Polygon, polygon_area
from ..kriging import Estimator, EstimatorSettings
from ..runtime.arrays import Array
from ..runtime.checks import check_columns
from ..runtime.progress import SILENT, Progress
from ..statistics.transforms import Transform

AREA = "$area"
"""The name of the descriptor that every region has. It cannot be taken for a field's."""
_GAUGES_EACH = 10
"""With this many gauges a descriptor, weighing only shrinks real effects: each is a drift."""
_MARGIN = 0.1
_NEAR_ZERO = 0.01
_REACH = 10.0
"""A descriptor's logarithm goes no further below the gauges' least value than this factor."""


class GaugedRegion:
    """n whole catchments in metres, with (n,) descriptors such as rainfall. Area is always one.

    Flows follow power laws of most descriptors, so each enters by its logarithm. One that comes
    near zero, as a share of lakes does, enters by its square root, and an index from 0 to 1 or one
    with negative values as it is. With `per_area` off, the flows are already per unit area.
    """

    def __init__(
        self,
        polygons: Sequence[Polygon],
        descriptors: Mapping[str, Array] | None = None,
        per_area: bool = True,
        settings: EstimatorSettings | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self.areas = areas_of(polygons)
        given = check_columns(descriptors or {}, len(polygons))
        self.descriptors = {name: v for name, v in given.items() if not _is_area(v, self.areas)}
        if len(polygons) >= len(self.descriptors) + 5 and np.log(self.areas).std() > 0.1:
            self.descriptors[AREA] = self.areas
        self.per_area = per_area
        settings = settings or EstimatorSettings()
        few = len(polygons) < _GAUGES_EACH * (len(self.descriptors) + 0.5)
        weighed = settings.weigh_covariates and few
        self._settings = replace(settings, transform=Transform.NONE, weigh_covariates=weighed)
        gauges = GaugedCatchments.of(polygons, self._scaled(self.descriptors), progress=progress)
        self.supports = CatchmentSupports(gauges, CatchmentOptions(additive=False))

    def __len__(self) -> int:
        return len(self.areas)

    def divisors(self, areas: Array) -> Array:
        """Give the (m, 1) numbers by which the flows of catchments of these km² are divided."""
        return areas[:, None] if self.per_area else np.ones((len(areas), 1))

    def fit(self, logarithms: Array, errors: Array | None, progress: Progress) -> Estimator:
        """Fit Top-Kriging to (n,) logarithms of flows over their divisors."""
        return Estimator(self.supports, self._settings).fit(logarithms, errors, progress)

    def targets(
        self, polygons: Sequence[Polygon], descriptors: Mapping[str, Array] | None = None
    ) -> tuple[CatchmentTargets, Array]:
        """Prepare m ungauged catchments for the estimator, and give their (m, 1) divisors."""
        areas = areas_of(polygons)
        given = {**check_columns(descriptors or {}, len(polygons)), AREA: areas}
        return CatchmentTargets(polygons, self._scaled(given)), self.divisors(areas)

    def outside(
        self, polygons: Sequence[Polygon], descriptors: Mapping[str, Array] | None = None
    ) -> dict[str, Array]:
        """Mark, for area and each descriptor, the catchments well beyond the gauges' range."""
        found = self.targets(polygons, descriptors)[0].covariates
        marks = {
            name: np.abs(found[name] - (own.min() + own.max()) / 2) > (0.5 + _MARGIN) * np.ptp(own)
            for name, own in self._scaled(self.descriptors).items()
        }
        areas = areas_of(polygons)
        marks[AREA] = (areas < self.areas.min() / 2) | (areas > 2 * self.areas.max())
        return marks

    def _scaled(self, descriptors: Mapping[str, Array]) -> dict[str, Array]:
        scaled = {}
        for name in filter(descriptors.__contains__, self.descriptors):
            gauged, values = self.descriptors[name], descriptors[name]
            least, most = gauged.min(), gauged.max()
            if name == AREA or (most > 1 and least > _NEAR_ZERO * most):
                values = np.log(np.maximum(values, least / _REACH))
            elif 0 <= least <= _NEAR_ZERO * most:
                values = np.sqrt(np.maximum(values, 0))
            scaled[name] = values
        return scaled


def areas_of(polygons: Sequence[Polygon]) -> Array:
    """Measure polygons in metres, in km²."""
    return np.array([polygon_area(polygon) for polygon in polygons]) / SQUARE_KM


def _is_area(values: Array, areas: Array) -> bool:
    """Whether a descriptor is the area or its logarithm, which the region has already."""
    if not (np.ptp(values) and np.ptp(areas)):
        return False
    return bool(np.corrcoef([values, areas, np.log(areas)])[0, 1:].max() > 0.995)
