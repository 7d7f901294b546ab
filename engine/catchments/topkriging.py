"""Top-Kriging: estimates for catchments from other catchments, nested or not."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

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
from .gauged import GaugedCatchments
from .regularise import Regulariser
from .support import support_of

SMALL_NETWORK = 150


@dataclass(frozen=True)
class Targets:
    """How each target relates to its gauges: one row a target, one column a neighbour."""

    gauges: Array
    cross: Array
    own: Array
    drift: Array


@dataclass(frozen=True)
class Weights:
    """The weight of each of a target's gauges, and the error variance that results."""

    gauges: Array
    weights: Array
    variance: Array

    def apply(self, values: Array) -> Estimates:
        """The estimates for the gauges' values."""
        return Estimates(np.einsum("ij,ij->i", self.weights, values[self.gauges]), self.variance)


class TopKriging:
    """The gauges under one point model.

    `neighbors` is 0 for all, or None for all in a small network. `weight_limit` caps Σ|λ|.
    """

    def __init__(
        self,
        gauges: GaugedCatchments,
        model: Variogram,
        neighbors: int | None = None,
        weight_limit: float | None = None,
    ) -> None:
        self.gauges = gauges
        self.neighbors = neighbor_count(neighbors, len(gauges), SMALL_NETWORK)
        self._limit, self._errors = weight_limit, gauges.errors + model.error
        self._regulariser = Regulariser(model)
        self._search = NeighborSearch(gauges.signatures)
        self._covariance = np.full((len(gauges), len(gauges)), np.nan)

    def relate(
        self,
        polygons: Sequence[Polygon],
        covariates: Mapping[str, Array] | None = None,
        progress: Progress = SILENT,
    ) -> Targets:
        """The covariances of target catchments with their gauges."""
        count = len(polygons)
        drift = self.gauges.trend.matrix(covariates or {}, count)
        chosen = np.empty((count, self.neighbors), dtype=np.int32)
        cross, own = np.empty(chosen.shape), np.empty(count)

        def fill(part: slice) -> None:
            rows = range(part.start, part.stop)
            supports = [support_of(polygons[row], self.gauges.lattice) for row in rows]
            signatures = np.array([support.signature for support in supports])
            chosen[part] = np.sort(self._search.nearest(signatures, self.neighbors))
            for row, support in zip(rows, supports):
                progress.check()
                others = [support, *(self.gauges.supports[gauge] for gauge in chosen[row].tolist())]
                covariances = self._regulariser.covariances(support, others, quick=True)
                own[row], cross[row] = covariances[0], covariances[1:]

        map_chunks(fill, count, 8, progress)
        return Targets(chosen, cross, own, drift)

    def weights(self, targets: Targets, progress: Progress = SILENT) -> Weights:
        """Solve once for each distinct set of gauges."""
        weights, variance = np.empty(targets.cross.shape), np.empty(len(targets.own))
        groups = group_members(group_rows(targets.gauges)[1]) if len(variance) else []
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
            weights[rows] = solved
            variance[rows] = system.error_variance(solved, targets.cross[rows], targets.own[rows])
            stabilised |= system.stabilised
        _warn(progress, stabilised, unmet)
        return Weights(targets.gauges, weights, variance)

    def leave_one_out(self, values: Array, progress: Progress = SILENT) -> Estimates:
        """Each gauge from the others. The variance includes the gauge's own error variance."""
        rows = np.arange(len(self.gauges))
        if self.neighbors == len(rows) and self._limit is None:
            self.prepare([rows], progress)
            system = self.system(rows)
            _warn(progress, system.stabilised, 0)
            return system.leave_one_out(values)
        chosen = np.sort(self._search.others(rows, min(self.neighbors, len(rows) - 1)), axis=1)
        self.prepare(np.column_stack([rows, chosen]), progress.part(0, 0.8))
        own = np.diagonal(self._covariance) + self._errors
        targets = Targets(chosen, self._covariance[rows[:, None], chosen], own, self.gauges.drift)
        return self.weights(targets, progress.part(0.8, 1)).apply(values)

    def prepare(self, sets: Sequence[Array] | Array, progress: Progress = SILENT) -> None:
        """Integrate, once only, over the pairs of gauges that share one of the sets."""
        wanted = np.zeros(self._covariance.shape, dtype=bool)
        for rows in sets:
            wanted[np.ix_(rows, rows)] = True
        wanted &= np.isnan(self._covariance)
        self._regulariser.fill(self._covariance, self.gauges.supports, wanted, progress)

    def system(self, rows: Array) -> KrigingSystem:
        """The kriging system of a set of gauges that was prepared."""
        covariance = self._covariance[np.ix_(rows, rows)] + np.diag(self._errors[rows])
        return KrigingSystem(covariance, self.gauges.drift[rows])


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
