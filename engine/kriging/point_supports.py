"""Point data as supports, with points or blocks as targets, and any secondary variables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Union

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array, group_members, group_rows
from ..runtime.progress import Progress
from ..runtime.threads import in_threads
from ..statistics.estimates import Estimates
from ..variogram.cloud import Metric
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .automatic import KINDS, automatic_fits, point_blocks
from .data import KrigingOptions, Variable, check_known_mean, stacked_drift
from .lmc import check_secondary, fit_coregionalisation, nearby_rows
from .points import Kriging
from .priors import Model, Prior, point_prior
from .supports import Member, Observed, Supports, WeighedData, shares_of

_RANGES = (1.5, 2.5)
"""Times the median spacing, and times the diameter: the data cannot tell ranges past them apart."""
_WEIGHED_DATA = 320
"""The most data, of all the variables together, on which models of cokriging are weighed."""
_LEAST_SECONDARY = 100
_FEWEST_IN_THREADS, _MOST_IN_THREADS = 2000, 250_000  # targets


@dataclass(frozen=True)
class PointTargets:
    """(m, 2) points in metres, with (m,) covariates. One with a NaN gets no estimate."""

    points: Array
    covariates: Mapping[str, Array] = field(default_factory=dict)


@dataclass(frozen=True)
class BlockTargets:
    """Polygons, each given as the points that fill it and their covariates."""

    blocks: Sequence[tuple[Array, Mapping[str, Array]]]


class PointSupports(Supports[Union[PointTargets, BlockTargets]]):
    """The places and covariates of `primary`; its values come through `Estimator.fit`.

    `secondary` variables make it cokriging. Models are of the `kinds`, and `anisotropic` ones are
    among them unless the places lie on a line or distances come from a metric.
    """

    def __init__(
        self,
        primary: Variable,
        secondary: Sequence[Variable] = (),
        options: KrigingOptions | None = None,
        kinds: Sequence[str] = KINDS,
        anisotropic: bool = True,
    ) -> None:
        self.primary, self.secondary, self.kinds = primary, tuple(secondary), kinds
        self.options = options or KrigingOptions()
        check_known_mean(primary, self.options)
        variables = [primary, *secondary]
        self._points = np.concatenate([variable.points for variable in variables])
        self._variable_of = np.repeat(np.arange(len(variables)), [len(v.values) for v in variables])
        flat = np.linalg.matrix_rank(self._points - self._points[0]) < 2
        self._anisotropic = anisotropic and not (flat or self.options.metric)
        metric = self.options.metric
        self._remembering = replace(self.options, metric=metric and _remembered(metric))
        self.transformable = self.options.mean is None
        if secondary:
            self.most_averaged = _WEIGHED_DATA // len(variables)
        super().__init__(stacked_drift(variables, self.options), point_blocks(primary.points))

    def __len__(self) -> int:
        return len(self.primary.values)

    def covariance(self, model: Model, rows: Array) -> Array:
        if isinstance(model, Variogram):
            return self._between(model, rows, rows)
        matrix = np.empty((len(rows), len(rows)))
        groups = [np.flatnonzero(self._variable_of[rows] == v) for v in range(len(model.models))]
        for i, first in enumerate(groups):
            for j, second in enumerate(groups[: i + 1]):
                part = self._between(model.models[i][j], rows[first], rows[second])
                matrix[np.ix_(first, second)], matrix[np.ix_(second, first)] = part, part.T
        return matrix

    def prior(self) -> Prior:
        check_secondary(self.secondary)
        points = self._points[self.weighed.rows]
        points = points[group_rows(points)[0]]
        metric = self.options.metric
        lags = metric(points, points) if metric else np.hypot(*(points[:, None] - points).T)
        lags = np.where(np.isfinite(lags) & (lags > 0), lags, np.nan)
        reached = (
            lags[np.isfinite(lags).any(axis=1)] if np.isfinite(lags).any() else np.ones((1, 1))
        )
        ranges = _RANGES[0] * np.median(np.nanmin(reached, axis=1)), _RANGES[1] * np.nanmax(reached)
        return point_prior(self.kinds, ranges, self._anisotropic, 1 + len(self.secondary))

    def best_fits(self, observed: Observed, progress: Progress) -> list[Fit]:
        return automatic_fits(self.variables(observed)[0], self.options, self.kinds, progress)

    def variables(self, observed: Observed) -> list[Variable]:
        """All the variables, with these primary values. A NaN takes its place out of them all."""
        known = np.isfinite(observed.values)
        if known.all():
            return [replace(self.primary, values=observed.values), *self.secondary]
        primary = replace(self.primary.take(known), values=observed.values[known])
        gone = self.primary.points[~known]
        kept = (~(v.points[:, None] == gone).all(axis=2).any(axis=1) for v in self.secondary)
        return [primary, *(variable.take(rows) for variable, rows in zip(self.secondary, kept))]

    def without_secondary(self) -> PointSupports:
        """The same places, for kriging of the primary variable alone."""
        return PointSupports(self.primary, (), self.options, self.kinds, self._anisotropic)

    def kriging(self, member: Member) -> Kriging:
        """The solver for one member, with its moving neighbourhood if there is one."""
        return Kriging(self.variables(member.observed), member.model, self.options)

    def krige(
        self, members: Sequence[Member], targets: PointTargets | BlockTargets, progress: Progress
    ) -> Iterator[Estimates]:
        def krige_one(member: Member, share: Progress | None = None) -> Estimates:
            kriging, share = self.kriging(member), share or progress.quiet()
            if isinstance(targets, BlockTargets):
                return kriging.predict_blocks(targets.blocks, member.observed.transform, share)
            return kriging.predict(targets.points, targets.covariates, share)

        places = targets.blocks if isinstance(targets, BlockTargets) else targets.points
        # Members side by side use the cores better than BLAS does, but each holds a whole map.
        if len(members) > 1 and _FEWEST_IN_THREADS < len(places) < _MOST_IN_THREADS:
            return in_threads(krige_one, members, progress)
        return map(krige_one, members, shares_of(progress, len(members)))

    def leave_one_out(self, member: Member, progress: Progress) -> Estimates:
        return self.kriging(member).leave_one_out(progress)

    @cached_property
    def weighed(self) -> WeighedData:
        parts = [np.arange(len(self))]
        start = len(self)
        for variable in self.secondary:
            count = max(len(self), _LEAST_SECONDARY // len(self.secondary))
            ranks = min(count // len(self) + 2, len(variable.values))
            ranked = NeighborSearch(variable.points).nearest(self.primary.points, ranks)
            parts.append(start + nearby_rows(ranked, count))
            start += len(variable.values)
        rows = np.concatenate(parts)
        groups = group_members(group_rows(self._points[rows])[1])[: len(self)]
        companions = parts[0][:, None]
        if self.secondary and len(groups) == len(self):
            width = max(map(len, groups))
            companions = np.array(
                [np.pad(g, (0, width - len(g)), constant_values=-1) for g in groups]
            )
        return WeighedData(rows, companions, [v.values for v in self.secondary], self.options.mean)

    def completed(self, model: Variogram, observed: Observed, progress: Progress) -> Model:
        """Extend a model of the primary variable to the secondary ones, if there are any."""
        if not self.secondary:
            return model
        return fit_coregionalisation(self.variables(observed), self.options, model, progress)

    def _between(self, model: Variogram, first: Array, second: Array) -> Array:
        sill = 0.0 if self.options.mean is None else model.sill
        return sill - self._remembering.semivariances(
            model, self._points[first], self._points[second]
        )


def _remembered(metric: Metric) -> Metric:
    """Hundreds of models are tried on the same few sets of places."""
    known: dict[tuple[bytes, bytes], Array] = {}

    def distances(first: Array, second: Array) -> Array:
        if (key := (first.tobytes(), second.tobytes())) not in known:
            known[key] = metric(first, second)
        return known[key]

    return distances
