"""Point variograms averaged over pairs of catchments.

Two cells count as √(d² + k·(s₁² + s₂²)) apart, with d between their centroids and s² their
spreads. That stands in for the integral over the cells, and keeps the matrix positive definite.
The bit pattern of the squared distance is a logarithmic index into a table, so the loops take
neither roots nor logarithms.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import replace

import numpy as np

from ..kriging.supports import shares_of
from ..runtime.arrays import Array
from ..runtime.jit import kernel, numba_active, numba_if
from ..runtime.lanes import lane_add, lanes
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import chunks, in_threads
from ..variogram.model import Structure, Variogram
from .discretisation import DiscreteCatchment

SQUARE_KM = 1e6
SPREAD = 0.66  # between ½, exact for distant cells, and 0.82, exact for a cell with itself
_LOWEST, _OCTAVES = 2.0**-24, 78  # squared distances, from 0.25 mm to beyond the globe
_FINE, _COARSE = 52 - 10, 52 - 3  # 1,024 and 8 nodes an octave
_FIRST_BITS = int(np.float64(_LOWEST).view(np.int64))
_PAIRS_FOR_NUMBA = 60_000  # fewer take NumPy about as long as numba takes to load
_TILE, _PRODUCTS_AT_ONCE = 512, 24_000  # what stays in the cache, with and without numba


def integrals_for(gauges: int, targets: int) -> AbstractContextManager[None]:
    """Make a context in which numba is loaded only if so many catchments repay it."""
    return numba_if(gauges * (gauges + targets) > _PAIRS_FOR_NUMBA)


class Regulariser:
    """The generalised covariances between catchments that one point model gives."""

    def __init__(self, model: Variogram) -> None:
        self._nugget = model.nugget - model.error
        groups: dict[tuple[float, float], list[Structure]] = {}
        for structure in model.continuous.structures:
            groups.setdefault((structure.azimuth, structure.ratio), []).append(structure)
        lags = _node_lags(np.arange(_OCTAVES << 10) + 0.5, _FINE)
        self._tables = [(alike[0], Variogram(tuple(alike))(lags)) for alike in groups.values()]

    def covariances(
        self, one: DiscreteCatchment, others: Sequence[DiscreteCatchment], quick: bool = False
    ) -> Array:
        """The nugget's share by overlap, minus the mean semivariance of the rest.

        `quick` sees `one` through its coarse cells from afar. That suits a target, but not the
        gauges' own matrix, which must stay exactly positive definite.
        """
        cells, starts = _stacked([other.cells for other in others])
        total = np.zeros(len(others))
        mean_from = _mean_by_loops if numba_active() else _mean_by_products
        for axes, table in self._tables:
            fine, places = _prepared(one.cells, axes), _prepared(cells, axes)
            far = _is_far(places, fine) & quick
            means = np.empty(len(far))
            for source, which in ((fine, ~far), (_prepared(one.coarse, axes), far)):
                means[which] = mean_from(source, places.compress(which, axis=1), table)
            total -= np.add.reduceat(means * cells[3], starts)
        return total + self._nugget * nugget_covariances(one, others) if self._nugget else total

    def fill(
        self,
        matrix: Array,
        supports: Sequence[DiscreteCatchment],
        wanted: Array,
        progress: Progress = SILENT,
    ) -> None:
        """Put the covariances of the `wanted` pairs into a symmetric matrix."""
        upper = np.triu(wanted)

        def fill_row(row: int) -> None:
            for columns in np.array_split(np.flatnonzero(upper[row]), 1 + upper[row].sum() // 64):
                progress.check()
                values = self.covariances(supports[row], [supports[column] for column in columns])
                matrix[row, columns] = matrix[columns, row] = values

        list(in_threads(fill_row, np.flatnonzero(upper.any(axis=1)).tolist(), progress))


def nugget_covariances(one: DiscreteCatchment, others: Sequence[DiscreteCatchment]) -> Array:
    """|A∩B| / (|A|·|B|), with areas in km²: the covariance that a unit point nugget gives."""
    return SQUARE_KM * one.overlaps(others) / one.area / [other.area for other in others]


class PairHistograms:
    """Each pair of catchments reduced once to a histogram of distances.

    The regularised semivariances of any isotropic structure are then one matrix product.
    """

    def __init__(
        self,
        supports: Sequence[DiscreteCatchment],
        blocks: Sequence[Array],
        progress: Progress = SILENT,
    ) -> None:
        parts = [
            _block_histograms([supports[row] for row in rows], share)
            for rows, share in zip(blocks, shares_of(progress, len(blocks)))
        ]
        used = np.flatnonzero(np.any([part[0].any(axis=0) for part in parts], axis=0))
        self._histograms = np.concatenate([part[0][:, used] for part in parts])
        self._nugget = np.concatenate([part[1] for part in parts])
        self._lags = _node_lags(used, _COARSE)

    def __call__(self, structure: Structure) -> Array:
        """The semivariance of each pair, in the order of `block_pairs`."""
        if structure.kind == "nugget":
            return structure.amplitude * self._nugget
        if structure.kind == "error":
            return np.full(len(self._nugget), structure.amplitude)
        return self._histograms @ replace(structure, ratio=1.0)(self._lags)


def _block_histograms(
    supports: Sequence[DiscreteCatchment], progress: Progress
) -> tuple[Array, Array]:
    """For each pair, its histogram less half of each member's own; and its nugget term."""
    nodes = (_OCTAVES << 3) + 1

    def from_row(row: int) -> tuple[Array, Array]:
        one, others = supports[row], supports[row:]
        cells, starts = _stacked([other.medium for other in others])
        offsets = np.repeat(np.arange(len(others)) * nodes, np.diff(starts, append=cells.shape[1]))
        counts = np.zeros(len(others) * nodes)
        _count_distances(_prepared(one.medium), _prepared(cells), offsets, counts)
        return counts.reshape(-1, nodes), nugget_covariances(one, others)

    def regularised(rows: Sequence[Array]) -> Array:
        halves = np.array([row[0] for row in rows]) / 2
        return np.concatenate([r[1:] - (halves[i] + halves[i + 1 :]) for i, r in enumerate(rows)])

    histograms, nuggets = zip(*in_threads(from_row, range(len(supports)), progress))
    return regularised(histograms), -regularised(nuggets)


def _stacked(cells: Sequence[Array]) -> tuple[Array, Array]:
    sizes = np.array([part.shape[1] for part in cells])
    return np.concatenate(cells, axis=1), sizes.cumsum() - sizes


def _prepared(cells: Array, axes: Structure | None = None) -> Array:
    """Cells in the structure's isotropic axes, with the term that they add to d²."""
    prepared = cells.copy()
    if axes is not None and axes.ratio < 1:
        prepared[:2] = axes.isotropic_coordinates(cells[:2].T).T
        prepared[2] *= (1 + axes.ratio**-2) / 2
    prepared[2] = SPREAD * prepared[2] + _LOWEST
    return prepared


def _is_far(places: Array, cells: Array) -> Array:
    """Whether each place is more than twice as far from the centroid as any of the cells."""
    east, north = cells[:2] @ cells[3]
    inner, outer = ((c[0] - east) ** 2 + (c[1] - north) ** 2 for c in (cells, places))
    return outer > 4 * inner.max()


def _node_lags(nodes: Array, shift: int) -> Array:
    bits = (nodes * 2**shift).astype(np.int64) + _FIRST_BITS
    return np.sqrt(bits.view(np.float64))


@kernel
def _fill_bits(one: Array, cell: int, cells: Array, start: int, stop: int, out: Array) -> None:
    """The bit patterns of the squared distances from one cell, above those of the lowest.

    A float is its exponent followed by 52 bits of fraction, so its pattern grows like a logarithm.
    For 1.5 × 2³ times the lowest it is 3.5 × 2⁵², and shifted by `_FINE` that is node 3.5 × 1,024.
    """
    x, y, spread = cells[0], cells[1], cells[2]
    east, north, size = one[0, cell], one[1, cell], one[2, cell]
    for j in lanes(start, stop):
        square = (x[j] - east) ** 2 + (y[j] - north) ** 2 + (spread[j] + size)
        out[j] = np.float64(np.minimum(square, 2.0**53)).view(np.int64) - _FIRST_BITS


def _mean_by_products(one: Array, cells: Array, table: Array) -> Array:
    """The mean semivariance from each of `cells` to the catchment `one`, in plain NumPy.

    About the catchment's centroid, |a − b|² = |a|² − 2 a·b + |b|² is one matrix product.
    """
    centre = one[:2] @ one[3, :, None]
    near, far = one[:2] - centre, cells[:2] - centre
    left = np.vstack([-2 * near, np.square(near).sum(axis=0) + one[2], np.ones(one.shape[1])]).T
    right = np.vstack([far, np.ones(cells.shape[1]), np.square(far).sum(axis=0) + cells[2]])
    means = np.empty(cells.shape[1])
    for tile in chunks(len(means), _PRODUCTS_AT_ONCE // len(left)):
        nodes = (left @ right[:, tile]).view(np.int64)
        nodes >>= _FINE
        nodes -= _FIRST_BITS >> _FINE
        means[tile] = one[3] @ table.take(nodes, mode="clip")
    return means


@kernel
def _mean_by_loops(one: Array, cells: Array, table: Array) -> Array:
    """The same for numba."""
    count = cells.shape[1]
    means, bits = np.zeros(count), np.empty(count, np.uint64)
    for start in range(0, count, _TILE):
        stop = min(start + _TILE, count)
        for cell in range(one.shape[1]):
            _fill_bits(one, cell, cells, start, stop, bits)
            weight = one[3, cell]
            for j in lanes(start, stop):
                means[j] += weight * table[bits[j] >> np.uint64(_FINE)]
    return means


@kernel
def _count_distances(one: Array, cells: Array, offsets: Array, counts: Array) -> None:
    """Share each pair of cells linearly between the two nodes round its distance."""
    count = cells.shape[1]
    bits = np.empty(count, np.int64)
    for cell in range(one.shape[1]):
        _fill_bits(one, cell, cells, 0, count, bits)
        for j in lanes(0, count):
            node = offsets[j] + (bits[j] >> _COARSE)
            weight = one[3, cell] * cells[3, j]
            upper = weight * (bits[j] & (2**_COARSE - 1)) * 0.5**_COARSE
            lane_add(counts, node, weight - upper)
            lane_add(counts, node + 1, upper)
