"""Backward elimination: which gauge can go with the least loss, again and again."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_least, check_points
from ..runtime.errors import KarizError
from ..runtime.jit import kernel, numba_if
from ..runtime.lanes import lane_sum, lanes
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import chunks, map_chunks
from .acceptance import Area, Criterion
from .network import NUMBA_WEIGHTS, Network, subtract_outer

MAX_WEIGHTS = 200_000_000  # 1.6 GB
_CHUNK = 16384  # cells whose row of weights stays in the cache
_TABLE_SIZE, _TABLE_END = 32768, 4.0  # an ordinary kriging variance is below four sills


@dataclass(frozen=True)
class Ranking:
    """`order` lists the gauges as removed; `ap[r]` is Ap after r removals."""

    count: int
    order: Array
    ap: Array

    def kept(self, least_ap: float) -> Array:
        """Which gauges are in the smallest set on the path that has at least this Ap."""
        enough = np.flatnonzero(self.ap[: self.count] >= min(least_ap, self.ap[0]) - 1e-9)
        return self.after(int(enough[-1]))

    def base(self, tolerance: float) -> Array:
        """The base network: within `tolerance` points of the full network's Ap."""
        return self.kept(self.ap[0] - tolerance)

    def after(self, removals: int) -> Array:
        """Which gauges are left after that many removals."""
        return ~np.isin(np.arange(self.count), self.order[:removals])


def rank_gauges(
    criterion: Criterion,
    gauges: Array,
    area: Area,
    fixed: Array | None = None,
    progress: Progress = SILENT,
) -> Ranking:
    """Remove the gauge that leaves the highest Ap, with ties going to the higher mean pA.

    `gauges` is (n, 2), in metres. Those that the (n,) flags `fixed` mark are never removed.
    """
    gauges = check_points("gauges", gauges)
    check_least("gauges", gauges, 1)
    _check_size(len(gauges), len(area.cells))
    marks = np.zeros(len(gauges)) if fixed is None else fixed
    fixed = check_array("fixed", marks, (len(gauges),)) != 0
    network = Network(criterion, gauges, area.cells, progress.part(0, 0.1))
    order, ap = [], [area.percent(network.variance <= criterion.limit)]
    table = criterion.probability(np.arange(_TABLE_SIZE + 2) * (_TABLE_END / _TABLE_SIZE))
    counts = _accepted_without(network, area.weights, progress)
    while len(free := np.flatnonzero(~fixed[network.labels])) and len(network) > 1:
        progress.update(1 - 0.9 * (len(network) / len(gauges)) ** 2)
        accepted = counts[free]
        tied = free[accepted == accepted.max()]
        if len(tied) > 1:
            tied = tied[[np.argmax(_probability_without(network, area, tied, table, progress))]]
        order.append(network.labels[tied[0]])
        ap.append(100 * accepted.max() / area.weights.sum())
        update = network.begin_removal(int(tied[0]))
        counts = _accepted_without(network, area.weights, progress, update)
    if len(free):
        order.append(network.labels[0])
        ap.append(0.0)
    return Ranking(len(gauges), np.array(order, dtype=int), np.array(ap))


def benefits(criterion: Criterion, gauges: Array, area: Area, progress: Progress = SILENT) -> Array:
    """The points of Ap that would be lost without each gauge alone."""
    if len(gauges) == 1:
        return np.array([area.percent(criterion.variance(gauges, area.cells) <= criterion.limit)])
    lost = np.zeros(len(gauges))
    for part in chunks(len(area.cells), 20_000_000 // len(gauges)):
        network, weights = (
            Network(criterion, gauges, area.cells[part], progress.quiet()),
            area.weights[part],
        )
        lost += weights[network.variance <= criterion.limit].sum()
        lost -= _accepted_without(network, weights, progress)
    return 100 * lost / area.weights.sum()


def _check_size(gauges: int, cells: int) -> None:
    if gauges * cells > MAX_WEIGHTS:
        raise KarizError(
            tr(
                "{gauges:,} gauges times {cells:,} cells is over the limit of {limit:,}. "
                "Make the cells at least {factor:.1f} times as wide.",
                gauges=gauges,
                cells=cells,
                limit=MAX_WEIGHTS,
                factor=math.sqrt(gauges * cells / MAX_WEIGHTS) + 0.05,
            )
        )


def _accepted_without(
    network: Network, weights: Array, progress: Progress, update: tuple[Array, Array] | None = None
) -> Array:
    """The accepted weight without each gauge. The same pass over memory finishes a removal."""
    if len(network) == 1:
        return np.zeros(1, dtype=np.int64)
    room, costs = network.criterion.limit - network.variance, network.removal_costs
    column, row = update or (np.zeros(len(network.inverse)), room)

    def count(part: slice) -> Array:
        state = network.weights, column, row, costs, room, weights
        return _update_and_count(*state, part.start, part.stop)

    with numba_if(network.weights.size > NUMBA_WEIGHTS):
        return np.sum(map_chunks(count, len(room), _CHUNK, progress.quiet()), axis=0)


def _probability_without(
    network: Network, area: Area, gauges: Array, table: Array, progress: Progress
) -> Array:
    scale = _TABLE_SIZE / _TABLE_END
    steps, costs = np.maximum(network.variance, 0) * scale, network.removal_costs * scale

    def total(part: slice) -> Array:
        state = network.weights, gauges, costs, steps, area.weights
        return _sum_probability(*state, table, part.start, part.stop)

    with numba_if(network.weights.size > NUMBA_WEIGHTS):
        return np.sum(map_chunks(total, len(steps), _CHUNK, progress.quiet()), axis=0)


@kernel
def _update_and_count(
    matrix: Array,
    column: Array,
    row: Array,
    costs: Array,
    room: Array,
    weights: Array,
    start: int,
    stop: int,
) -> Array:
    counts, border = np.zeros(len(costs), np.int64), len(matrix) - len(costs)
    subtract_outer(matrix[:border], column, row, start, stop)
    for gauge in range(len(costs)):
        line, factor = matrix[border + gauge], column[border + gauge]
        cost, count = costs[gauge], 0
        for j in lanes(start, stop):
            line[j] -= factor * row[j]
            count += lane_sum(weights[j] * (line[j] * line[j] * cost <= room[j]))
        counts[gauge] = count
    return counts


@kernel
def _sum_probability(
    matrix: Array,
    gauges: Array,
    costs: Array,
    steps: Array,
    weights: Array,
    table: Array,
    start: int,
    stop: int,
) -> Array:
    """pA by linear interpolation in a table, with variances counted in its steps."""
    sums = np.zeros(len(gauges))
    for index, gauge in enumerate(gauges):
        line, cost, total = matrix[len(matrix) - len(costs) + gauge], costs[gauge], 0.0
        for j in lanes(start, stop):
            position = np.minimum(steps[j] + line[j] * line[j] * cost, _TABLE_SIZE)
            node = np.int32(position)
            low = table[np.uint32(node)]
            total += lane_sum(
                weights[j] * (low + (position - node) * (table[np.uint32(node + 1)] - low))
            )
        sums[index] = total
    return sums
