"""The array type, and small array tools that several methods share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from .errors import KarizError
from .messages import tr

MAX_TABLE = 50_000_000  # values: counts, sums and means then take 1.2 GB together

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    Array = np.ndarray


def group_rows(keys: Array) -> tuple[Array, Array]:
    """Number the distinct rows of (n, k) or (n,) `keys` by first appearance.

    Returns each group's first row, and the (n,) group of each row.
    """
    _, first, group = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return first[order], np.argsort(order)[group.ravel()]


def group_places(points: Array) -> tuple[Array, Array]:
    """The same for (n, 2) places in metres, which are one if they agree to 0.1 mm."""
    return group_rows(points.round(4) + 0.0)


def group_means(values: Array, group: Array) -> Array:
    """The mean of `values` (one or two dimensions) over the rows of each group."""
    counts = np.bincount(group)
    sums = np.zeros((len(counts), *values.shape[1:]))
    np.add.at(sums, group, values)
    return (sums.T / counts).T


def group_members(group: Array) -> list[Array]:
    """The rows of each group, for groups numbered from 0."""
    return np.split(np.argsort(group, kind="stable"), np.cumsum(np.bincount(group))[:-1])


def expand_ranges(starts: Array, counts: Array) -> tuple[Array, Array]:
    """Every integer of each range [start, start + count), and the range that it came from.

    >>> [part.tolist() for part in expand_ranges(np.array([7, 2]), np.array([2, 3]))]
    [[7, 8, 2, 3, 4], [0, 0, 1, 1, 1]]
    """
    owner = np.repeat(np.arange(len(counts)), counts)
    offsets = starts - (np.cumsum(counts, dtype=np.int64) - counts)
    return np.arange(len(owner)) + offsets[owner], owner


def tabulate(
    rows: Array, columns: Array, values: Array, shape: tuple[int, int]
) -> tuple[Array, int]:
    """A table of the mean value in each cell, NaN where none; and how many values were repeats."""
    size = int(shape[0]) * int(shape[1])  # as 32-bit integers the product can wrap round
    if size > MAX_TABLE:
        raise KarizError(
            tr(
                "{rows:,} gauges at {columns:,} times are over the limit of {limit:,} values.",
                rows=shape[0],
                columns=shape[1],
                limit=MAX_TABLE,
            )
        )
    known = np.isfinite(values)
    cell = (rows.astype(np.int64) * shape[1] + columns)[known]
    counts = np.bincount(cell, minlength=size)
    sums = np.bincount(cell, values[known], len(counts))
    means = sums / np.where(counts > 0, counts, np.nan)
    return means.reshape(shape), len(cell) - int(np.count_nonzero(counts))


def finite_mean(values: Array) -> float:
    """The mean of the finite values; NaN if there is none."""
    known = values[np.isfinite(values)]
    return float(known.mean()) if len(known) else np.nan


def subset(count: int, most: int) -> Array:
    """All the rows, or always the same random `most` of them, in order."""
    if count <= most:
        return np.arange(count)
    return np.sort(np.random.default_rng(0).choice(count, most, replace=False))
