"""Point data as supports, with points or blocks as targets, and any secondary variables."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Union

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array, group_members, group_rows, subset
from ..runtime.checks import check_points
from ..runtime.progress import Progress
from ..runtime.threads import in_threads
from ..statistics.drift import Drift, Plane
from ..statistics.estimates import Estimates
from ..variogram.cloud import Metric
from ..variogram.coregionalisation import Coregionalisation
from ..variogram.likelihood import choose_blocks
from ..variogram.model import Variogram
from ..variogram.search import Fit
from .automatic import KINDS, automatic_fits, point_blocks
from .averaging import MANY_DATA
from .data import (
    KrigingOptions,
    StackedData,
    Variable,
    check_known_mean,
    check_variables,
    stacked_drift,
)
from .lmc import check_secondary, fit_coregionalisation, nearby_rows
from .member_maps import MemberMaps
from .offsets import PointPairs
from .points import Kriging
from .priors import Model, PointModels, Prior
from .supports import Member, Observed, Supports, WeighedData, shares_of
from .targets import BlockTargets, PointTargets

_RANGES = (1.5, 2.5)
"""Times the median spacing, and times the diameter: the data cannot tell ranges past them apart."""
_WEIGHED_DATA = 320
"""The most data, of all the variables together, on which models of cokriging are weighed."""
_WEIGHED_BLOCKS = 4
_LEAST_SECONDARY = 100
_FEWEST_IN_THREADS, _MOST_IN_THREADS = 2000, 250_000  # targets
_MOST_TOGETHER = 330
"""With more data, each member is quicker by its own `Tiles`."""


class PointSupports(Supports[Union[PointTargets, BlockTargets]]):
    """Point data for `Estimator`: the places and covariates of `primary`, but not its values.

    `secondary` variables make it cokriging. Models are of the `kinds`, and `anisotropic` ones are
    among them unless the places lie on a line or distances come from a metric. Repeated places are
    merged by their mean. Cross-validation keeps a station's value of each secondary variable that
    is also known at the (m, 2) `targets`, so that it scores the estimates as those are made.
    """

    most_averaged = sys.maxsize

    def __init__(
        self,
        primary: Variable,
        secondary: Sequence[Variable] = (),
        options: KrigingOptions | None = None,
        kinds: Sequence[str] = KINDS,
        anisotropic: bool = True,
        targets: Array | None = None,
    ) -> None:
        primary, *secondary = check_variables([primary, *secondary])
        primary, self.place_of = primary.merged()
        """The row, among the distinct places, of each datum that was given."""
        secondary = [variable.merged()[0] for variable in secondary]
        self.primary = primary
        self.secondary = tuple(secondary)
        self.kept_secondary = tuple(_known_at(targets, v, primary) for v in secondary)
        self.kinds = kinds
        self.options = options or KrigingOptions()
        check_known_mean(primary, self.options)
        variables = [primary, *secondary]
        self._points = np.concatenate([variable.points for variable in variables])
        self._variable_of = np.repeat(np.arange(len(variables)), [len(v.values) for v in variables])
        flat = np.linalg.matrix_rank(self._points - self._points[0]) < 2
        self._anisotropic = anisotropic and not (flat or self.options.metric)
        metric = self.options.metric
        self._remembering = replace(self.options, metric=metric and _RememberedMetric(metric))
        self._pairs: dict[bytes, PointPairs] = {}
        self.transformable = self.options.mean is None
        drift = stacked_drift(variables, self.options)
        super().__init__(drift, point_blocks(primary.points), Drift.fit(primary.covariates))
        if primary.errors is not None:
            self.errors = primary.errors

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
        points = self._points[np.concatenate(self.weighed.blocks)]
        points = points[group_rows(points)[0]]
        metric = self.options.metric
        lags = metric(points, points) if metric else np.hypot(*(points[:, None] - points).T)
        joined = not metric or (len(self.blocks) == 1 and np.isfinite(lags).all())
        lags = np.where(np.isfinite(lags) & (lags > 0), lags, np.nan)
        reached = (
            lags[np.isfinite(lags).any(axis=1)] if np.isfinite(lags).any() else np.ones((1, 1))
        )
        ranges = _RANGES[0] * np.median(np.nanmin(reached, axis=1)), _RANGES[1] * np.nanmax(reached)
        models = PointModels(self.kinds, ranges, self._anisotropic, 1 + len(self.secondary))
        at_once = partial(self._covariances, models) if joined else None
        return Prior(models.dimensions, models.model_at, at_once)

    def best_fits(self, observed: Observed, progress: Progress) -> list[Fit]:
        return automatic_fits(self.variables(observed)[0], self.options, self.kinds, progress)

    def variables(self, observed: Observed) -> list[Variable]:
        """Return all the variables, with these primary values and errors, on their scales.

        A NaN takes its place out of them, as cross-validation does.
        """
        known = np.isfinite(observed.values)
        errors = observed.errors[known] if observed.errors.any() else None
        primary = self.primary if known.all() else self.primary.take(known)
        primary = replace(primary, values=observed.values[known], errors=errors)
        gone = self.primary.points[~known]
        variables = [primary]
        scaled = self.weighed.secondary_values(observed)
        for variable, values, kept in zip(self.secondary, scaled, self.kept_secondary):
            stays = kept | ~(variable.points[:, None] == gone).all(axis=2).any(axis=1)
            variables.append(replace(variable, values=values).take(stays))
        return variables

    def without_secondary(self) -> PointSupports:
        """The same places, for kriging of the primary variable alone."""
        return PointSupports(self.primary, (), self.options, self.kinds, self._anisotropic)

    def kriging(self, member: Member) -> Kriging:
        """The solver for one member, with its moving neighbourhood if there is one."""
        return Kriging(
            self.variables(member.observed),
            member.model,
            self.options,
            drift_variances=member.drift_variances,
            trend_variance=member.trend_variance,
        )

    def krige(
        self, members: Sequence[Member], targets: PointTargets | BlockTargets, progress: Progress
    ) -> Iterator[Estimates]:
        def krige_one(member: Member, share: Progress | None = None) -> Estimates:
            kriging, share = self.kriging(member), share or progress.quiet()
            if isinstance(targets, BlockTargets):
                return kriging.predict_blocks(targets.blocks, member.observed.transform, share)
            return kriging.predict(targets.points, targets.covariates, share)

        places = targets.blocks if isinstance(targets, BlockTargets) else targets.points
        if isinstance(targets, PointTargets) and self._maps_together(members, len(places)):
            return MemberMaps(list(map(self.kriging, members))).predict(targets, progress)
        # Members side by side use the cores better than BLAS does, but each holds a whole map.
        if len(members) > 1 and _FEWEST_IN_THREADS < len(places) < _MOST_IN_THREADS:
            return in_threads(krige_one, members, progress)
        return map(krige_one, members, shares_of(progress, len(members)))

    def leave_one_out(self, member: Member, progress: Progress) -> Estimates:
        return self.kriging(member).leave_one_out(progress, self.kept_secondary)

    @cached_property
    def weighed(self) -> WeighedData:
        size = _WEIGHED_DATA // (1 + len(self.secondary)) if self.secondary else MANY_DATA
        blocks = choose_blocks(self.primary.points, size // 2, _WEIGHED_BLOCKS)
        blocks = [self._with_secondary(rows) for rows in blocks]
        companions = np.arange(len(self))[:, None]
        if self.secondary and len(blocks) == 1:
            rows = blocks[0][~np.array([False, *self.kept_secondary])[self._variable_of[blocks[0]]]]
            groups = group_members(group_rows(self._points[rows])[1])[: len(self)]
            width = max(map(len, groups))
            padded = [np.pad(rows[g], (0, width - len(g)), constant_values=-1) for g in groups]
            companions = np.array(padded)
        options, points, plane = self.options, self.primary.points, None
        if not (options.metric or options.trend) and options.mean is None:
            plane = Plane.fit(points).stacked(points, len(self._points))
        secondary = [variable.values for variable in self.secondary]
        return WeighedData(blocks, companions, secondary, options.mean, plane)

    def drift_terms_at(self, points: Array, covariates: Mapping[str, Array]) -> Array:
        """Return the columns of `effects.drift_terms` at (m, 2) points with these covariates."""
        model = Coregionalisation.of([Variogram.of(nugget=1.0)])
        with_plane = self.weighed.plane is not None
        data = StackedData([self.primary], model, self.options, None, float(with_plane))
        terms = data.target_drift(points, covariates)
        own = terms.shape[1] - 2 * with_plane
        return np.insert(terms, [own] * (self.drift.shape[1] - own), 0.0, axis=1)

    def completed(self, model: Variogram, observed: Observed, progress: Progress) -> Model:
        """Extend a model of the primary variable to the secondary ones, if there are any."""
        if not self.secondary:
            return model
        return fit_coregionalisation(self.variables(observed), self.options, model, progress)

    def _maps_together(self, members: Sequence[Member], count: int) -> bool:
        """Tell whether `MemberMaps` can krige so many targets, and is the quicker way."""
        options = self.options
        plain = not (options.metric or options.neighbors) and math.isinf(options.radius)
        suited = all(MemberMaps.takes(member.model) for member in members)
        sizes = len(self._points) <= _MOST_TOGETHER and count > _FEWEST_IN_THREADS
        return plain and suited and sizes and len(members) > 1

    def _with_secondary(self, rows: Array) -> Array:
        """Add, to some primary rows, the stacked rows of the secondary data that lie nearest."""
        parts = [rows]
        start = len(self)
        for variable in self.secondary:
            count = max(len(rows), _LEAST_SECONDARY // len(self.secondary))
            ranks = min(count // len(rows) + 2, len(variable.values))
            ranked = NeighborSearch(variable.points).nearest(self.primary.points[rows], ranks)
            parts.append(start + nearby_rows(ranked, count))
            start += len(variable.values)
        return np.concatenate(parts)

    def _covariances(self, models: PointModels, positions: Array, rows: Array) -> Array:
        if (key := rows.tobytes()) not in self._pairs:
            places = self._points[rows]
            lags = self.options.metric(places, places) if self.options.metric else None
            self._pairs[key] = PointPairs(places, self._variable_of[rows], models.variables, lags)
        return models.covariances(positions, self._pairs[key])

    def _between(self, model: Variogram, first: Array, second: Array) -> Array:
        sill = 0.0 if self.options.mean is None else model.sill
        places = self._points[first]
        others = places if second is first else self._points[second]
        gamma = self._remembering.semivariances(model, places, others)
        return sill - gamma


class _RememberedMetric:
    """A metric that keeps its results, since hundreds of models are tried on the same places."""

    def __init__(self, metric: Metric) -> None:
        self._metric = metric
        self._known: dict[tuple[bytes, bytes], Array] = {}

    def __call__(self, first: Array, second: Array) -> Array:
        if (key := (first.tobytes(), second.tobytes())) not in self._known:
            self._known[key] = self._metric(first, second)
        return self._known[key]


def _known_at(targets: Array | None, secondary: Variable, primary: Variable) -> bool:
    """Tell whether most targets have the variable far nearer than a left-out station has."""
    if targets is None:
        return False
    targets = check_points("targets", targets, gaps=True)
    targets = targets[np.isfinite(targets).all(axis=1)]
    if not len(targets) or len(secondary.points) < 2:
        return False
    search = NeighborSearch(secondary.points)

    def distances(places: Array, count: int) -> Array:
        offsets = secondary.points[search.nearest(places, count)] - places[:, None]
        return np.linalg.norm(offsets, axis=2)

    nearest, second = distances(primary.points, 2).T
    at_targets = distances(targets[subset(len(targets), 2000)], 1)
    return bool(np.median(at_targets) < np.median(np.where(nearest > 0, nearest, second)) / 4)
