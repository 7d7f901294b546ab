"""Kriging of many targets from all the data, a tile of targets at a time.

A variance costs n² products. But within a small tile, whatever the far data contribute is a smooth
function of place, so it is computed at a few Chebyshev nodes and interpolated. With z the target's
covariances and drift terms, split into near and far parts, and G the precision of the data:

    z·G·z = near·G·near + 2·near·(G·far) + far·G·far

The first term is exact, and G·far and far·G·far are interpolated. Each tile is checked against the
exact result where interpolation errs most, and is kriged exactly if it misses.
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, group_members
from ..runtime.threads import chunks
from ..statistics.estimates import Estimates
from .data import StackedData
from .predictor import Predictor

TOLERANCE = 1e-7
"""Of the data's variance, or standard deviation: about the precision of a raster's cells."""
_ORDERS = (10, 14)  # nodes along a side; each two more gain a factor of about 20
_PROBES = np.array([(x, y) for x in (-1.0, 0, 1) for y in (-1.0, 0, 1) if x or y])
_NEAR_AREA = 5 + math.pi  # in tiles: the data within one side's length of a tile are near
# Costs, in products of a large matrix multiplication.
_COVARIANCE_COST, _TARGET_COST, _TILE_COST = 100, 3000, 1.5e7
_TARGETS_AT_ONCE = 1024  # their terms then stay in the L2 cache


@dataclass(frozen=True)
class _Expansion:
    """One tile: the near data, and what multiplies [polynomials, near covariances, drift]."""

    centre: Array
    half: Array
    order: int
    near: Array
    matrix: Array


class Tiles:
    """`groups` lists the targets of each tile. It is empty where tiles would not pay."""

    def __init__(self, data: StackedData, predictor: Predictor, targets: Array) -> None:
        self._data, self._predictor = data, predictor
        self.groups: list[Array] = []
        structures = [part for model in data.model.models[0] for part in model.structures]
        share = _best_share(len(data.points), len(targets))
        # The spherical model has a kink at its range, which no polynomial follows.
        if not share or data.options.metric or any(s.kind == "spherical" for s in structures):
            return
        narrowest = min(structures, key=lambda structure: structure.ratio)
        self._axes = narrowest.isotropic_coordinates(np.eye(2))
        self._back, self._places = np.linalg.inv(self._axes), data.points @ self._axes
        self.groups = _squares(targets @ self._axes, share)
        factor = np.vstack([predictor.factor, -predictor.drift_factor])
        self._gram = (factor if predictor.signs is None else factor * predictor.signs) @ factor.T
        self._terms = np.vstack([predictor.data_terms, predictor.drift_terms])
        variance = -data.covariance(np.arange(data.primary_count)[:: 1 + data.primary_count // 30])
        size = variance.mean() + data.sill
        self._limits = TOLERANCE * np.array([[math.sqrt(size)], [size], [size]])

    def krige(self, targets: Array, drift: Array) -> Estimates:
        """Estimates of the centred values at the (m, 2) targets of one tile, with (m, p) drift."""
        if not self.groups:
            return self._directly(targets, drift)
        places = targets @ self._axes
        low, high = (np.array([end(places[:, 0]), end(places[:, 1])]) for end in (np.min, np.max))
        centre, half = (low + high) / 2, np.maximum((high - low) / 2, 1e-6)
        outside = self._places - np.minimum(np.maximum(self._places, low), high)
        near = np.flatnonzero(np.hypot(*outside.T) <= 2 * half.max())
        method = self._exact
        for order in _ORDERS:
            if _cost(len(self._places), len(near), len(targets), order) > _exact_cost(len(outside)):
                break
            expansion = self._expand(centre, half, order, near)
            if self._holds(expansion, drift[:1]):
                method = functools.partial(self._interpolated, expansion)
                break
        parts = chunks(len(targets), _TARGETS_AT_ONCE)
        estimate, variance, lagrange = np.hstack([method(targets[p], drift[p]) for p in parts])
        return Estimates(estimate, np.maximum(variance, 0.0), lagrange=lagrange)

    def _expand(self, centre: Array, half: Array, order: int, near: Array) -> _Expansion:
        nodes, to_coefficients = _nodes(order)
        count = len(self._places)
        far = self._data.cross((centre + half * nodes) @ self._back, np.arange(count))
        far[:, near] = 0.0
        weighted = far @ self._gram[:count]
        exact = np.concatenate([near, np.arange(count, len(self._gram))])
        squares = np.einsum("ij,ij->i", far, weighted[:, :count])
        smooth = np.column_stack([2 * weighted[:, exact], squares, far @ self._terms[:count]])
        rough = [self._gram[exact][:, exact], np.zeros(len(exact)), self._terms[exact]]
        matrix = np.vstack([to_coefficients @ smooth, np.column_stack(rough)])
        return _Expansion(centre, half, order, near, matrix)

    def _holds(self, expansion: _Expansion, drift: Array) -> bool:
        probes = (expansion.centre + expansion.half * _PROBES) @ self._back
        drift = drift.repeat(len(probes), axis=0)
        errors = self._interpolated(expansion, probes, drift) - self._exact(probes, drift)
        return bool((np.abs(errors) <= self._limits).all())

    def _interpolated(self, tile: _Expansion, targets: Array, drift: Array) -> Array:
        """(3, m): estimates, variances and Lagrange terms."""
        smooth, rough = tile.order**2, len(tile.near) + drift.shape[1]
        x, y = _chebyshev(((targets @ self._axes - tile.centre) / tile.half).T, tile.order)
        inputs = np.empty((smooth + rough, len(targets)))
        np.multiply(x[:, None], y, out=inputs[:smooth].reshape(tile.order, tile.order, -1))
        inputs[smooth : smooth + len(tile.near)] = self._data.cross(targets, tile.near).T
        inputs[smooth + len(tile.near) :] = drift.T
        outputs = tile.matrix.T @ inputs
        squares = np.einsum("ij,ij->j", outputs[:rough], inputs[smooth:]) + outputs[rough]
        of_drift, lagrange = (outputs[rough + 2 :].reshape(2, *drift.T.shape) * drift.T).sum(axis=1)
        return np.array([outputs[rough + 1], self._data.sill + of_drift - squares, lagrange])

    def _exact(self, targets: Array, drift: Array) -> Array:
        found = self._directly(targets, drift)
        return np.array([found.estimate, found.variance, found.lagrange])

    def _directly(self, targets: Array, drift: Array) -> Estimates:
        data, near = self._data, self._data.within_reach(targets)
        cross = data.cross(targets, np.arange(len(data.points)) if near is None else near)
        return self._predictor(cross, drift, data.sill, near)


def _exact_cost(data: int) -> float:
    return data * (data / 2 + _COVARIANCE_COST)


def _cost(data: int, near: float, targets: float, order: int) -> float:
    """For each target of a tile."""
    shared = order**2 * data * (data + _COVARIANCE_COST) + _TILE_COST
    return shared / targets + near * (near + order**2 + _COVARIANCE_COST) + _TARGET_COST


def _best_share(data: int, targets: int) -> float:
    """The share of the targets that a tile should hold; 0 if that would save little."""

    def cost(share: float) -> float:
        return _cost(data, _NEAR_AREA * share * data, max(share * targets, 1), _ORDERS[0])

    best = min((0.8**power for power in range(10, 40)), key=cost)
    return best if cost(best) < 0.6 * _exact_cost(data) else 0.0


def _squares(places: Array, share: float) -> list[Array]:
    """The places in each of the equal tiles, about square, that hold that share of them."""
    x, y = (axis - axis.min() for axis in places.T)
    width, height = max(x.max(), 1e-6), max(y.max(), 1e-6)

    def tile_of(columns: int, rows: int) -> Array:
        across, up = x * (columns / width * (1 - 1e-9)), y * (rows / height * (1 - 1e-9))
        return up.astype(np.intp) * columns + across.astype(np.intp)

    filled = np.count_nonzero(np.bincount(tile_of(32, 32))) / 32**2
    side = max(math.sqrt(share * filled * width * height), share * max(width, height))
    tiles = tile_of(max(round(width / side), 1), max(round(height / side), 1))
    small = np.uint16 if tiles.max() < 2**16 else np.intp  # NumPy sorts those in linear time
    return [members for members in group_members(tiles.astype(small)) if len(members)]


def _chebyshev(places: Array, order: int) -> Array:
    """The (axes, order, m) Chebyshev polynomials at (axes, m) places from −1 to 1."""
    terms, doubled = np.empty((order, *places.shape)), np.ascontiguousarray(2 * places)
    terms[0], terms[1] = 1.0, places
    for degree in range(2, order):
        np.multiply(doubled, terms[degree - 1], out=terms[degree])
        terms[degree] -= terms[degree - 2]
    return terms.swapaxes(0, 1)


@functools.cache
def _nodes(order: int) -> tuple[Array, Array]:
    """The (order², 2) nodes of the square from −1 to 1, and the matrix from values to terms."""
    line = np.cos((np.arange(order) + 0.5) * np.pi / order)
    inverse = np.linalg.inv(_chebyshev(line[None], order)[0].T)
    return np.column_stack([line.repeat(order), np.tile(line, order)]), np.kron(inverse, inverse)
