"""Kriging and cokriging of point data, to points and to means over polygons."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..geometry.neighbors import NeighborSearch, neighbor_count, spatial_order
from ..runtime.arrays import Array, group_members, group_rows, subset
from ..runtime.checks import check_columns, check_points
from ..runtime.errors import KarizError
from ..runtime.jit import numba_if
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import chunks, in_threads
from ..statistics.estimates import Estimates
from ..statistics.transforms import Transform
from ..variogram.coregionalisation import Coregionalisation
from ..variogram.model import Variogram
from .batch import batch_size
from .blocks import BlockMeans, DiscretisedBlock, joint_estimates
from .data import KrigingOptions, StackedData, Variable, check_variables
from .local import Neighborhood
from .predictor import Predictor
from .priors import checked_model
from .system import MAX_SYSTEM, KrigingSystem, stabilised_warning
from .tiles import Tiles

SMALL_DATA = 1000
"""Up to here one system of all the data is about as quick as a moving neighbourhood."""
Covariates = Mapping[str, Array]


class Kriging:
    """Kriging of one variable, or cokriging of the first of several.

    It is simple kriging with a known mean, universal kriging with a trend, kriging with an external
    drift with covariates, and otherwise ordinary kriging. `predict_blocks` is block kriging.
    In ordinary cokriging the primary weights sum to 1, and those of each other variable to 0.
    `drift_variances` and `trend_variance` are those of a `Member`.
    """

    def __init__(
        self,
        variables: Variable | Sequence[Variable],
        model: Variogram | Coregionalisation | str,
        options: KrigingOptions | None = None,
        *,
        drift_variances: Array | None = None,
        trend_variance: float = 0.0,
    ) -> None:
        model = checked_model(model)
        variables = check_variables([variables] if isinstance(variables, Variable) else variables)
        model = Coregionalisation.of([model]) if isinstance(model, Variogram) else model
        options = options or KrigingOptions()
        self.fault = model.fault()
        if self.fault and not options.allow_invalid:
            raise KarizError(
                self.fault
                + " "
                + tr("Leave the models empty to fit a valid one, or set ALLOW_INVALID_MODEL.")
            )
        self.data = StackedData(variables, model, options, drift_variances, trend_variance)
        largest = max(len(variable.values) for variable in variables)
        wanted = 0 if options.metric else options.neighbors
        self.neighbors = neighbor_count(wanted, largest, SMALL_DATA // len(variables))
        self.uses_all = self.neighbors == largest and math.isinf(options.radius)
        self._rows = np.arange(len(self.data.values))

    def predict(
        self, points: Array, covariates: Covariates | None = None, progress: Progress = SILENT
    ) -> Estimates:
        """Estimate at (m, 2) points, in metres, that have these (m,) covariates.

        A point with a NaN input, or with no datum in the radius, gets NaN.
        """
        points = check_points("points", points, gaps=True)
        covariates = check_columns(covariates or {}, len(points), gaps=True)
        usable = np.isfinite(points).all(axis=1)
        for column in covariates.values():
            usable &= np.isfinite(column)
        return self._estimate(points, covariates, np.flatnonzero(usable), (), progress)

    def leave_one_out(self, progress: Progress = SILENT, kept: Sequence[bool] = ()) -> Estimates:
        """Krige each primary datum from the rest. The variance includes its own error variance.

        Every value at its place is left out, but for the secondary variables that are `kept`.
        """
        data, count = self.data, self.data.primary_count
        left_out = [v for v in range(len(data.starts) - 1) if not (v and any(kept[v - 1 : v]))]
        if not self.uses_all:
            found = self._estimate(data.points[:count], {}, np.arange(count), left_out, progress)
            errors = np.nan_to_num(data.errors[:count], posinf=0.0)
            return replace(found, variance=found.variance + errors)
        if self._system.stabilised:
            progress.warn(stabilised_warning())
        if len(left_out) == 1:
            centred = self._system.leave_one_out(data.values).take(slice(count))
        else:
            rows = np.concatenate([np.arange(*data.starts[v : v + 2]) for v in left_out])
            places = group_members(group_rows(data.points[rows])[1])[:count]
            centred = self._system.leave_groups_out(data.values, [rows[at] for at in places])
        return replace(centred, estimate=centred.estimate + data.offset)

    def predict_blocks(
        self,
        blocks: Sequence[tuple[Array, Covariates]],
        transform: Transform = Transform.NONE,
        progress: Progress = SILENT,
    ) -> Estimates:
        """Krige block means. A block is (m, 2) points that fill it, and their (m,) covariates.

        If the data are transformed, the result transforms back to the mean of the original values.
        """
        checked = [DiscretisedBlock.of(*block) for block in blocks]
        if self.uses_all and self._system.stabilised:
            progress.warn(stabilised_warning())
        means = BlockMeans(
            self.data, Transform.named(transform), self._rows_near, self._system_of, progress
        )
        estimate, variance = np.reshape(list(in_threads(means, checked, progress)), (-1, 2)).T
        warn_of_unreached(progress, np.isnan(estimate[[len(b.points) > 0 for b in checked]]))
        return Estimates(estimate, variance)

    def joint(self, points: Array, covariates: Covariates) -> tuple[Array, Array] | None:
        """Estimate (m, 2) points from one system, with the (m, m) covariances of their errors.

        None if no datum is within the radius. Of very many data in reach, 3,000 are used.
        """
        block = DiscretisedBlock.of(points, covariates)
        if not len(rows := self._rows_near(block.points)):
            return None
        rows = rows[subset(len(rows), MAX_SYSTEM)]
        estimates, covariance = joint_estimates(self.data, self._system_of(rows), rows, block)
        return estimates.estimate, covariance

    def _rows_near(self, points: Array) -> Array:
        """The data that inform any of the points; none if no primary datum does."""
        if self.uses_all:
            return self._rows
        found = np.unique(np.concatenate(self._neighborhood.find(points)))
        rows = found[found >= 0]
        return rows if (rows < self.data.primary_count).any() else rows[:0]

    @cached_property
    def _system(self) -> KrigingSystem:
        if len(self._rows) > MAX_SYSTEM:
            raise KarizError(
                tr(
                    "Kriging with all neighbours takes at most {limit:,} data, and there are "
                    "{count:,}. Set Neighbours to about 32.",
                    limit=MAX_SYSTEM,
                    count=len(self._rows),
                )
            )
        return self._factorised(self._rows)

    @cached_property
    def predictor(self) -> Predictor:
        """The factorised system of all the data, ready for targets."""
        return self._system.predictor(self.data.values)

    @cached_property
    def _neighborhood(self) -> Neighborhood:
        return Neighborhood(self.data, self.neighbors)

    def _system_of(self, rows: Array) -> KrigingSystem:
        return self._system if len(rows) == len(self._rows) else self._factorised(rows)

    def _factorised(self, rows: Array) -> KrigingSystem:
        data = self.data
        return KrigingSystem(
            data.covariance(rows),
            data.drift[rows],
            allow_invalid=bool(self.fault),
            errors=data.errors[rows],
            drift_variances=data.drift_variances,
        )

    def _estimate(
        self,
        points: Array,
        covariates: Covariates,
        rows: Array,
        leave_out: Collection[int],
        progress: Progress,
    ) -> Estimates:
        data = self.data
        estimate, variance, lagrange = np.full((3, len(points)), np.nan)
        places = points[rows] if len(rows) < len(points) else points
        tiles = Tiles(data, self.predictor, places) if self.uses_all else None
        if tiles and tiles.groups:
            groups, pooled = tiles.groups, True
        else:
            size = (
                self.predictor.chunk_size
                if tiles
                else batch_size(min(self._neighborhood.size, 100))
            )
            order, pooled = spatial_order(places), not tiles
            groups = [order[part] for part in chunks(len(order), size)]

        def solve(group: Array) -> bool:
            chosen, targets = rows[group], places.take(group, axis=0)
            columns = {name: column[chosen] for name, column in covariates.items()}
            drift = data.drift[chosen] if leave_out else data.target_drift(targets, columns)
            if tiles:
                found, stabilised = tiles.krige(targets, drift), self._system.stabilised
            elif not leave_out and self._neighborhood.is_shared(len(rows)):
                found, stabilised = self._neighborhood.solve_shared(targets, drift)
            else:
                found, stabilised = self._neighborhood.solve(targets, drift, leave_out)
            estimate[chosen], variance[chosen] = found.estimate, found.variance
            lagrange[chosen] = found.lagrange
            if stabilised and not leave_out:  # the added nugget must not move the data themselves
                datum = self._primary_search.nearest(targets, 1, 1e-6)[:, 0]
                datum[data.errors[datum] > 0] = -1
                on_datum = chosen[datum >= 0]
                estimate[on_datum] = data.values[datum[datum >= 0]]
                variance[on_datum] = lagrange[on_datum] = 0.0
            return stabilised

        # NumPy solves ten million elements of neighbourhoods in under half a second.
        with numba_if(not tiles and len(rows) * self._neighborhood.size**2 > 1e7):
            if sum(in_threads(solve, groups, progress, pooled)):
                progress.warn(stabilised_warning())
        warn_of_unreached(progress, np.isnan(estimate[rows]))
        estimate += data.offset
        return Estimates(estimate, variance, lagrange=lagrange)

    @cached_property
    def _primary_search(self) -> NeighborSearch:
        return NeighborSearch(self.data.points[: self.data.primary_count])


def warn_of_unreached(progress: Progress, unreached: Array) -> None:
    """Count the targets that the search radius left with no estimate."""
    if unreached.any():
        progress.warn(
            tr(
                "{count:,} place(s) have no sample within the search radius, so they have no "
                "estimate.",
                count=np.count_nonzero(unreached),
            )
        )
