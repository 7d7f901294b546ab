"""Top-Kriging: estimates for catchments from other catchments, nested or not."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..geometry.neighbors import NeighborSearch, neighbor_count
from ..geometry.polygons import Polygon
from ..kriging.limits import limit_weights
from ..kriging.system import KrigingSystem, stabilised_warning
from ..runtime.arrays import Array, group_members, group_rows
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import map_chunks
from ..statistics.estimates import Estimates
from ..variogram.model import Variogram
from .discretisation import DiscreteCatchment, discretise
from .gauged import GaugedCatchments
from .regularise import SQUARE_KM, Regulariser

SMALL_NETWORK = 150


@dataclass(frozen=True)
class TargetCovariances:
    """The right-hand sides of m targets: (m, k) gauges and covariances, variances and drift."""

    gauges: Array
    cross: Array
    variance: Array
    drift: Array


@dataclass(frozen=True)
class GaugeWeights:
    """The weight of each of a target's gauges, and the error variance that results."""

    gauges: Array
    weights: Array
    variance: Array
    lagrange: Array | float = 0.0

    def apply(self, values: Array) -> Estimates:
        """The estimates for the gauges' values."""
        estimate = np.einsum("ij,ij->i", self.weights, values[self.gauges])
        return Estimates(estimate, self.variance, lagrange=self.lagrange)

    def sums(self, columns: Array) -> Array:
        """Weigh each of the gauges' (n, k) columns of values, giving (m, k)."""
        return np.column_stack([self.apply(column).estimate for column in columns.T])

    def shares(self) -> GaugeWeights:
        """Drop the negative weights, and scale the others to sum to 1."""
        positive = np.maximum(self.weights, 0)
        return replace(self, weights=positive / positive.sum(axis=1, keepdims=True))


class TopKriging:
    """The Top-Kriging system of the gauges under one point variogram.

    `neighbors` is 0 for all, or None for all in a small network. `weight_limit` caps Σ|λ|.
    The gauges' (n, n) `covariance`, without errors, is integrated as needed unless it is given.
    `drift_variances` weigh the covariates, as in `KrigingSystem`.
    """

    def __init__(
        self,
        gauges: GaugedCatchments,
        model: Variogram,
        neighbors: int | None = None,
        weight_limit: float | None = None,
        covariance: Array | None = None,
        drift_variances: Array | None = None,
    ) -> None:
        self.gauges = gauges
        self.neighbors = neighbor_count(neighbors, len(gauges), SMALL_NETWORK)
        self._limit, self._errors = weight_limit, gauges.errors + model.error
        self._model, self._complete = model, covariance is not None
        self._drift_variances = drift_variances
        shape = (len(gauges), len(gauges))
        self._covariance = np.full(shape, np.nan) if covariance is None else covariance
        self._latest: tuple[bytes, KrigingSystem] | None = None

    def nearest(self, supports: Sequence[DiscreteCatchment]) -> Array:
        """The (m, neighbors) gauges that are most like each target, in the order of their rows."""
        if self.neighbors == len(self.gauges):
            return np.tile(np.arange(self.neighbors), (len(supports), 1))
        signatures = np.array([support.signature for support in supports])
        return np.sort(self._search.nearest(signatures, self.neighbors))

    def relate(
        self,
        polygons: Sequence[Polygon],
        covariates: Mapping[str, Array] | None = None,
        progress: Progress = SILENT,
        least_area: float = 0.0,
    ) -> TargetCovariances:
        """The covariances of targets with their gauges.

        A target under `least_area`, in m², has the nugget variance of one of that size.
        """
        count, regulariser = len(polygons), self._regulariser
        nugget = SQUARE_KM * (self._model.nugget - self._model.error)
        drift = self.gauges.trend.matrix(covariates or {}, count)
        chosen = np.empty((count, self.neighbors), dtype=np.int32)
        cross, variance = np.empty(chosen.shape), np.empty(count)

        def fill(part: slice) -> None:
            rows = range(part.start, part.stop)
            supports = discretise(polygons[part], self.gauges.lattice)
            chosen[part] = self.nearest(supports)
            for row, support in zip(rows, supports):
                progress.check()
                others = [support, *(self.gauges.supports[gauge] for gauge in chosen[row].tolist())]
                covariances = regulariser.covariances(support, others, quick=True)
                excess = nugget * (1 / support.area - 1 / max(support.area, least_area))
                variance[row], cross[row] = covariances[0] - excess, covariances[1:]

        map_chunks(fill, count, 32, progress)
        return TargetCovariances(chosen, cross, variance, drift)

    def weights(self, targets: TargetCovariances, progress: Progress = SILENT) -> GaugeWeights:
        """Solve once for each distinct set of gauges."""
        weights = np.empty(targets.cross.shape)
        variance, lagrange = np.empty((2, len(weights)))
        groups = [np.arange(len(weights))] if len(weights) else []
        if groups and targets.gauges.shape[1] < len(self.gauges):
            groups = group_members(group_rows(targets.gauges)[1])
        self.prepare([targets.gauges[rows[0]] for rows in groups], progress.part(0, 0.7))
        stabilised, unmet = False, 0
        for done, rows in enumerate(groups):
            progress.update(0.7 + 0.3 * done / len(groups))
            system = self.system(targets.gauges[rows[0]])
            solved = system.weights(targets.cross[rows], targets.drift[rows])
            if self._limit is not None:
                solved, over = limit_weights(
                    solved, system.covariance, system.contrasts, self._limit
                )
                unmet += np.count_nonzero(over)
            weights[rows], cross = solved, targets.cross[rows]
            shrinkage = system.shrinkage_variance(solved, targets.drift[rows])
            variance[rows] = system.error_variance(
                solved, cross, targets.variance[rows] + shrinkage
            )
            lagrange[rows] = np.einsum("ij,ij->i", solved, cross - solved @ system.covariance)
            lagrange[rows] -= shrinkage
            stabilised |= system.stabilised
        _warn(progress, stabilised, unmet)
        return GaugeWeights(targets.gauges, weights, variance, lagrange)

    def leave_one_out(self, values: Array, progress: Progress = SILENT) -> Estimates:
        """Each gauge from the others. The variance includes the gauge's own error variance."""
        rows = np.arange(len(self.gauges))
        if self.neighbors == len(rows) and self._limit is None:
            self.prepare([rows], progress)
            system = self.system(rows)
            _warn(progress, system.stabilised, 0)
            return system.leave_one_out(values)
        return self.left_out_weights(progress).apply(values)

    def left_out_weights(self, progress: Progress = SILENT) -> GaugeWeights:
        """Find the weights that estimate each gauge from the others."""
        rows = np.arange(len(self.gauges))
        if self.neighbors == len(rows) and self._limit is None:
            self.prepare([rows], progress)
            weights, variance = self.system(rows).left_out_weights()
            return GaugeWeights(np.tile(rows, (len(rows), 1)), weights, variance)
        chosen = np.sort(self._search.others(rows, min(self.neighbors, len(rows) - 1)), axis=1)
        self.prepare(np.column_stack([rows, chosen]), progress.part(0, 0.8))
        cross, variance = self._covariance[rows[:, None], chosen], np.diagonal(self._covariance)
        errors = np.nan_to_num(self._errors, posinf=0.0)
        targets = TargetCovariances(chosen, cross, variance + errors, self.gauges.drift)
        return self.weights(targets, progress.part(0.8, 1))

    def prepare(self, sets: Sequence[Array] | Array, progress: Progress = SILENT) -> None:
        """Integrate, once only, over the pairs of gauges that share one of the sets."""
        if self._complete:
            return
        wanted = np.zeros(self._covariance.shape, dtype=bool)
        for rows in sets:
            wanted[np.ix_(rows, rows)] = True
        wanted &= np.isnan(self._covariance)
        self._regulariser.fill(self._covariance, self.gauges.supports, wanted, progress)

    def system(self, rows: Array) -> KrigingSystem:
        """The kriging system of a set of gauges that was prepared."""
        if self._latest is None or self._latest[0] != rows.tobytes():
            system = KrigingSystem(
                self._covariance[np.ix_(rows, rows)],
                self.gauges.drift[rows],
                errors=self._errors[rows],
                drift_variances=self._drift_variances,
            )
            self._latest = rows.tobytes(), system
        return self._latest[1]

    @cached_property
    def _regulariser(self) -> Regulariser:
        return Regulariser(self._model)

    @cached_property
    def _search(self) -> NeighborSearch:
        return NeighborSearch(self.gauges.signatures)


def _warn(progress: Progress, stabilised: bool, unmet: int) -> None:
    if stabilised:
        progress.warn(stabilised_warning())
    if unmet:
        progress.warn(
            tr(
                "For {count} catchment(s) the covariates need weights beyond the limit. The "
                "smallest unbiased weights were used.",
                count=unmet,
            )
        )
