"""Gauged catchments as coarse cells, on which hundreds of models can be weighed and averaged."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..kriging.priors import (
    Prior,
    anisotropy,
    log_between,
    nugget_share,
    one_of,
    primary_model,
    unit_structure,
)
from ..kriging.supports import Member
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.threads import chunks, map_chunks
from ..variogram.model import Structure, Variogram
from ..variogram.search import ShapeSearch, template
from .discretisation import DiscreteCatchment, discretise
from .fitting import KINDS
from .gauged import GaugedCatchments
from .histograms import Axes, CellPairs, CoarseCells, nearest_axes, node_lags
from .regularise import SQUARE_KM
from .tiling import tiling_weights
from .topkriging import GaugeWeights, TargetCovariances, TopKriging
from .weighted_supports import CatchmentOptions, CatchmentTargets, WeightedSupports

AVERAGED_KINDS = ("exponential", "spherical", "matern")
_ERROR_SHARES = (0.003, 0.3)
"""Of the mean semivariance. Half of the prior has the least, which covers the cells' error."""
_TARGETS_AT_ONCE, _PAIRS_AT_ONCE = 512, 1024


class CoarseSupports(WeightedSupports):
    """Top-Kriging from histograms of distance. A model's anisotropy must be of `nearest_axes`."""

    def __init__(self, gauges: GaugedCatchments, options: CatchmentOptions) -> None:
        super().__init__(gauges, options)
        self._width = gauges.diameter
        self._areas = gauges.areas
        self._everyone = np.arange(len(self))
        self._lags = node_lags(self._width)
        self._blocks: dict[bytes, _PairBlock] = {}

    def covariance(self, model: Variogram, rows: Array) -> Array:
        return self._exact_part(model, rows) + model.error * np.eye(len(rows))

    def prior(self) -> Prior:
        kinds = AVERAGED_KINDS if tuple(self.options.kinds) == KINDS else self.options.kinds
        ranges = math.sqrt(np.quantile(self._areas, 0.1)), 3 * self._width
        block = self._block(self._everyone)
        typical_nugget = SQUARE_KM / float(np.median(self._areas))

        def model_at(position: Array) -> Variogram:
            azimuth, ratio = nearest_axes(*anisotropy(*position[2:4]))
            shape = _structure(one_of(kinds, position[0]), ranges, position[:2])
            typical = max(float(block.typical @ shape(self._lags)), 1e-12)
            nugget = nugget_share(position[4])
            error = log_between(*_ERROR_SHARES, max(2 * position[5] - 1, 0))
            return Variogram.of(
                Structure("error", error),
                replace(shape, amplitude=(1 - nugget) / typical, azimuth=azimuth, ratio=ratio),
                nugget=nugget / typical_nugget,
            )

        return Prior(6, model_at)

    def weigh(
        self, members: Sequence[Member], targets: CatchmentTargets, progress: Progress
    ) -> Iterator[list[GaugeWeights]]:
        count = len(targets.polygons)
        drift = self.gauges.trend.matrix(targets.covariates, count)
        krigings = [self._kriging(member) for member in members]
        for rows in chunks(count, _TARGETS_AT_ONCE):
            share = progress.part(rows.start / count, rows.stop / count)
            supports = discretise(targets.polygons[rows], self.gauges.lattice)
            shared = np.array([support.overlaps(self.gauges.supports) for support in supports])
            chosen = krigings[0].nearest(supports)
            areas = np.array([support.area for support in supports])
            tiling = tiling_weights(areas, shared, self._block(self._everyone).shared)
            found = []
            related = self._related(members, supports, shared, share)
            for member, kriging, covariances in zip(members, krigings, related):
                cross = np.take_along_axis(covariances, chosen, axis=1)
                each = TargetCovariances(chosen, cross, covariances[:, -1], drift[rows])
                found.append(self._weights(member, kriging, each, tiling, share.part(1, 1)))
            yield found

    def _weights(
        self,
        member: Member,
        kriging: TopKriging,
        targets: TargetCovariances,
        tiling: Array,
        progress: Progress,
    ) -> GaugeWeights:
        """Solve for the weights. A target that gauges tile takes their shares, conserving water."""
        found, error = kriging.weights(targets, progress), primary_model(member.model).error
        suspect = np.isinf(member.observed.errors)
        tiling = tiling * ~tiling[:, suspect].any(axis=1, keepdims=True)
        known = tiling.sum(axis=1)
        exact = self.additive and not member.observed.errors[~suspect].any()
        if not (exact and known.any() and kriging.neighbors == len(self)):
            return replace(found, variance=found.variance + error)
        weights = found.weights * (1 - known[:, None]) + tiling
        system = kriging.system(self._everyone)
        variance = system.error_variance(weights, targets.cross, targets.variance, targets.drift)
        return replace(found, weights=weights, variance=variance + (1 - known) * error)

    def _related(
        self,
        members: Sequence[Member],
        supports: Sequence[DiscreteCatchment],
        shared: Array,
        progress: Progress,
    ) -> Array:
        """(members, m, n + 1): each target's covariance with each gauge, and then with itself."""
        count, models = len(self), [primary_model(member.model) for member in members]
        coarse = CoarseCells.of([*self.gauges.supports, *supports])
        targets = count + np.arange(len(supports))
        first = np.repeat(targets, count + 1)
        second = np.column_stack([np.tile(self._everyone, (len(targets), 1)), targets]).ravel()
        tables = np.array([model.continuous(self._lags) for model in models])
        axes = [_axes(model) for model in models]

        def means(part: slice) -> Array:
            pairs = CellPairs(coarse, first[part], second[part], self._width)
            found = np.empty((len(models), part.stop - part.start))
            for each in set(axes):
                alike = [each == other for other in axes]
                found[alike] = tables[alike] @ pairs.histograms(each).T
            return found

        continuous = np.hstack(map_chunks(means, len(first), _PAIRS_AT_ONCE, progress))
        areas = np.array([support.area for support in supports])[:, None]
        overlap = np.hstack([shared / areas / self._areas, 1 / np.maximum(areas, self.least_area)])
        nuggets = np.array([model.nugget - model.error for model in models])[:, None, None]
        return nuggets * SQUARE_KM * overlap - continuous.reshape(len(models), *overlap.shape)

    def _kriging(self, member: Member) -> TopKriging:
        covariance = self._exact_part(primary_model(member.model), self._everyone)
        return self._new_kriging(member, covariance)

    def _exact_part(self, model: Variogram, rows: Array) -> Array:
        """The covariances without the error term."""
        block = self._block(rows)
        means = (block.histograms(_axes(model)) @ model.continuous(self._lags))[block.pair_of]
        return (model.nugget - model.error) * block.nugget - means

    def _block(self, rows: Array) -> _PairBlock:
        if (key := rows.tobytes()) not in self._blocks:
            self._blocks[key] = _PairBlock([self.gauges.supports[row] for row in rows], self._width)
        return self._blocks[key]


class _PairBlock:
    """All the pairs of k gauges. `shared` is their (k, k) overlaps, in m²."""

    def __init__(self, supports: Sequence[DiscreteCatchment], width: float) -> None:
        first, second = np.triu_indices(len(supports))
        coarse = CoarseCells.of(supports)
        self._pairs = [
            CellPairs(coarse, first[part], second[part], width)
            for part in chunks(len(first), _PAIRS_AT_ONCE)
        ]
        self._histograms: dict[Axes, Array] = {}
        self.pair_of = np.empty((len(supports), len(supports)), dtype=int)
        self.pair_of[first, second] = self.pair_of[second, first] = np.arange(len(first))
        shared = np.array([support.overlaps(supports) for support in supports])
        self.shared, areas = (shared + shared.T) / 2, np.diagonal(shared)
        self.nugget = SQUARE_KM * self.shared / np.outer(areas, areas)

    def histograms(self, axes: Axes) -> Array:
        if axes not in self._histograms:
            self._histograms[axes] = np.vstack([pairs.histograms(axes) for pairs in self._pairs])
        return self._histograms[axes]

    @cached_property
    def typical(self) -> Array:
        """The histogram that gives the mean regularised semivariance between two gauges."""
        histograms, within = self.histograms((0.0, 1.0)), np.diagonal(self.pair_of)
        return np.delete(histograms, within, axis=0).mean(axis=0) - histograms[within].mean(axis=0)


def _axes(model: Variogram) -> Axes:
    turned = [(s.azimuth, s.ratio) for s in model.structures if s.ratio < 1]
    return turned[0] if turned else (0.0, 1.0)


def _structure(kind: str, ranges: tuple[float, float], position: Array) -> Structure:
    if kind not in ("power", "skoien"):
        return unit_structure(kind, log_between(*ranges, position[1]))
    search = ShapeSearch(template(kind, nugget=False), ranges)
    return search.structures(position[[0, 0, 1]][-len(search.axes) :])[0]
