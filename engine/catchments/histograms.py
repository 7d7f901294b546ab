"""Pairs of catchments as histograms of distance, on which hundreds of models can be tried.

A pair's mean semivariance is its histogram times the model at the histogram's nodes. Anisotropy
changes the distances themselves, so each of a few fixed `AXES` has histograms of its own.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, expand_ranges
from ..runtime.jit import kernel
from ..runtime.lanes import lane_add, lanes
from ..variogram.model import Structure
from .discretisation import DiscreteCatchment
from .regularise import SPREAD

AZIMUTH_STEP, RATIOS = 30.0, (0.6, 0.35)
_SMALL = 0.25
"""A catchment whose radius is under this share of the pair's size is seen through four points."""
_SHIFT = 52 - 2
"""Keeps a float's exponent and two bits: 4 nodes an octave, at 1, 1.25, 1.5, 1.75, 2, 2.5, …"""
_OCTAVES = 32  # of squared distance: from the gauged area's width / 4,096 to 16 times that width
NODES = 4 * _OCTAVES + 2
_ONE = int(np.float64(1.0).view(np.int64))

Axes = tuple[float, float]
"""An azimuth in degrees, and a ratio."""


def nearest_axes(azimuth: float, ratio: float) -> Axes:
    """The anisotropy that has histograms and is most like this one."""
    if ratio == 1:
        return 0.0, 1.0
    rounded = round(azimuth / AZIMUTH_STEP) * AZIMUTH_STEP % 180
    return rounded, min(RATIOS, key=lambda option: abs(math.log(option / ratio)))


@dataclass(frozen=True)
class CoarseCells:
    """Catchments as their coarse cells and as four points, all in one (4, cells) array."""

    cells: Array
    starts: Array
    """(catchments, 2): where the coarse cells start, and where the four points do."""
    counts: Array
    signatures: Array

    @classmethod
    def of(cls, supports: Sequence[DiscreteCatchment]) -> CoarseCells:
        """Gather the coarse cells of catchments that share a lattice."""
        pieces = [piece for s in supports for piece in (s.coarse, _four_points(s.coarse))]
        counts = np.array([piece.shape[1] for piece in pieces])
        starts = (counts.cumsum() - counts).reshape(-1, 2)
        signatures = np.array([support.signature for support in supports])
        return cls(np.concatenate(pieces, axis=1), starts, counts.reshape(-1, 2), signatures)


class CellPairs:
    """The pairs of cells of some pairs of catchments. `width` is the gauged area's, in metres."""

    def __init__(self, coarse: CoarseCells, first: Array, second: Array, width: float) -> None:
        self._count, self._unit = len(first), width / 4096
        one, other = coarse.signatures[first].T, coarse.signatures[second].T
        apart = np.hypot(*(one - other)[:2])
        at_first = first, (one[2] < _SMALL * np.hypot(apart, other[2])).astype(int)
        at_second = second, (other[2] < _SMALL * np.hypot(apart, one[2])).astype(int)
        cells, pairs = expand_ranges(coarse.starts[at_first], coarse.counts[at_first])
        partners, entry = expand_ranges(
            coarse.starts[at_second][pairs], coarse.counts[at_second][pairs]
        )
        left, right = coarse.cells.take(cells[entry], 1), coarse.cells.take(partners, 1)
        self._east, self._north = (left[:2] - right[:2]) / self._unit
        self._spread = (left[2] + right[2]) * (SPREAD / self._unit**2)
        self._weights, self._offsets = left[3] * right[3], pairs[entry] * NODES

    def histograms(self, axes: Axes) -> Array:
        """(pairs, NODES), each row summing to 1."""
        turned = Structure("linear", 1.0, azimuth=axes[0], ratio=axes[1])
        stretch = turned.isotropic_coordinates(np.eye(2))
        counts = np.zeros(self._count * NODES)
        geometry = self._east, self._north, self._spread
        _count(*geometry, stretch @ stretch.T, self._weights, self._offsets, counts)
        return counts.reshape(-1, NODES)


def node_lags(width: float) -> Array:
    """The (NODES,) distances of the histograms, in metres."""
    octave, quarter = np.divmod(np.arange(NODES), 4)
    return np.sqrt((1 + quarter / 4) * 2.0**octave) * (width / 4096)


def _four_points(cells: Array) -> Array:
    """Four equal cells with the same centroid and the same second moments."""
    weight = cells[3]
    centre = cells[:2] @ weight
    offsets = cells[:2] - centre[:, None]
    variances, axes = np.linalg.eigh(offsets * weight @ offsets.T)
    arms = axes * np.sqrt(2 * np.maximum(variances, 0))
    places = centre[:, None] + np.hstack([arms, -arms])
    return np.vstack([places, np.full(4, cells[2] @ weight), np.full(4, 0.25)])


@kernel
def _count(
    east: Array,
    north: Array,
    spread: Array,
    form: Array,
    weights: Array,
    offsets: Array,
    counts: Array,
) -> None:
    """Share each pair of cells between the two nodes round its squared distance."""
    along, mixed, across = form[0, 0], 2 * form[0, 1], form[1, 1]
    for j in lanes(0, len(east)):
        square = east[j] * (along * east[j] + mixed * north[j]) + across * north[j] ** 2
        square = np.minimum(square + spread[j] * ((along + across) / 2) + 1.0, 2.0**_OCTAVES)
        bits = np.float64(square).view(np.int64) - _ONE
        node = offsets[j] + (bits >> _SHIFT)
        upper = weights[j] * (bits & (2**_SHIFT - 1)) * 0.5**_SHIFT
        lane_add(counts, node, weights[j] - upper)
        lane_add(counts, node + 1, upper)
