"""The pass through which each pit overflows.

Every pit has a basin, and all that drains off the DEM is basin 0. Water leaves each basin along
the minimum spanning tree of the passes between them (Cordonnier, Bovy and Braun 2019).

A pass is one 64-bit key, so that comparing keys compares heights and never ties: its height fills
the upper half, and the lower half is 4 × its first cell + which of `_FORWARD` leads to the second.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.jit import kernel, numba_active
from ..runtime.progress import Progress
from ..runtime.science import csgraph, sparse
from .cells import OPPOSITE, STRIP, DemCells, jump_to_ends, stretches

_FORWARD = np.array([1, 7, 3, 5], dtype=np.uint8)  # the directions to later cells
_NO_PASS = np.iinfo(np.int64).max
Passes = tuple[Array, Array, Array]
"""The basins on the two sides of some passes, and their keys."""


@dataclass(frozen=True)
class Spills:
    """Each pit's basin overflows from `cell` in `direction`. `level` (m) is by basin, from 0."""

    cell: Array
    direction: Array
    level: Array


def find_spills(
    heights: Array, basin: Array, count: int, cells: DemCells, progress: Progress
) -> Spills:
    """Where basins 1 to `count` overflow, given each cell's height and basin, flattened."""
    passes = [
        _passes_from(part, heights, basin, cells.offsets)
        for part in stretches(len(basin) - cells.shape[1] - 1, progress.part(0, 0.4), 2 * STRIP)
    ]
    keys = _spanning_tree(passes, basin, count + 1, cells.offsets, progress.part(0.4, 1))
    first, second = _sides(keys, cells.offsets)
    tree = sparse.csr_matrix((np.ones(count), (basin[first], basin[second])), (count + 1,) * 2)
    parent = csgraph.breadth_first_order(tree, 0, directed=False)[1].clip(0)
    forward = (parent[basin[first]] == basin[second]) & (basin[first] > 0)
    cell, direction = np.where(forward, first, second), _FORWARD[keys & 3]
    level = np.full(count + 1, -np.inf, dtype=np.float32)
    level[basin[cell]] = np.fmax(heights[first], heights[second])
    while parent.any():  # a lake stands as high as the highest pass on its way out
        progress.check()
        level, parent = np.maximum(level, level[parent]), parent[parent]
    return Spills(cell, np.where(forward, direction, OPPOSITE[direction]), level)


def _passes_from(part: slice, heights: Array, basin: Array, offsets: Array) -> Passes:
    """Every pair of neighbours in different basins whose first cell is in `part`."""
    found = []
    for index, offset in enumerate(offsets[_FORWARD]):
        later = slice(part.start + offset, part.stop + offset)
        at = np.flatnonzero(basin[part] != basin[later])
        bits = np.fmax(heights[part].take(at), heights[later].take(at)).view(np.int32)
        bits ^= (bits >> 31) & 0x7FFFFFFF  # as integers, negative floats run backwards
        keys = (bits.astype(np.int64) << 32) + (4 * at + (4 * part.start + index))
        found.append((basin[part].take(at), basin[later].take(at), keys))
    first, second, keys = map(np.concatenate, zip(*found))
    return first, second, keys


def _sides(keys: Array, offsets: Array) -> tuple[Array, Array]:
    first = (keys & 0xFFFFFFFF) >> 2
    return first, first + offsets[_FORWARD][keys & 3]


def _spanning_tree(
    passes: list[Passes], basin: Array, count: int, offsets: Array, progress: Progress
) -> Array:
    """Borůvka's method: each group of basins joins the one over its lowest pass, until one is left.

    Returns the keys of the passes taken, and uses up the list.
    """
    group, taken = np.arange(count, dtype=np.int32), [np.zeros(0, dtype=np.int64)]
    renamed = group
    while count > 1:
        progress.update(1 - 0.5 ** (len(taken) - 1))
        lowest = np.full(count, _NO_PASS)
        for index, part in enumerate(passes):
            progress.check()
            passes[index] = _keep_between(part, renamed, lowest)
        first, second = (group[basin[side]] for side in _sides(lowest, offsets))
        itself = np.arange(count, dtype=np.int32)
        partner = np.where(first == itself, second, first)
        leads = (partner[partner] == itself) & (itself < partner)  # both chose the same pass
        partner[leads] = itself[leads]
        taken.append(lowest[~leads])
        jump_to_ends(partner, progress)
        renamed = (np.cumsum(leads, dtype=np.int32) - 1)[partner]
        group, count = renamed[group], int(np.count_nonzero(leads))
    return np.concatenate(taken)


def _keep_between(passes: Passes, renamed: Array, lowest: Array) -> Passes:
    """Rename the groups, drop the passes inside one, and lower each group's `lowest` key."""
    first, second, keys = passes
    if numba_active():
        kept = _compact(first, second, keys, renamed, lowest)
        return first[:kept], second[:kept], keys[:kept]
    first, second = renamed.take(first), renamed.take(second)
    between = first != second
    first, second, keys = first[between], second[between], keys[between]
    np.minimum.at(lowest, first, keys)
    np.minimum.at(lowest, second, keys)
    return first, second, keys


@kernel
def _compact(first: Array, second: Array, keys: Array, renamed: Array, lowest: Array) -> int:
    kept = 0
    for index in range(len(keys)):
        one, other, key = renamed[first[index]], renamed[second[index]], keys[index]
        if one != other:
            first[kept], second[kept], keys[kept] = one, other, key
            lowest[one], lowest[other] = min(lowest[one], key), min(lowest[other], key)
            kept += 1
    return kept
