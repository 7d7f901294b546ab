"""The array type, and small array tools that several methods share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    Array = np.ndarray


def group_rows(keys: Array) -> tuple[Array, Array]:
    """Number the distinct rows of `keys` by first appearance.

    Returns each group's first row, and each row's group.
    """
    _, first, group = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return first[order], np.argsort(order)[group.ravel()]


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
    """Every integer of each range [start, start + count), and the range that it came from."""
    owner = np.repeat(np.arange(len(counts)), counts)
    offsets = starts - (np.cumsum(counts) - counts)
    return np.arange(len(owner)) + offsets[owner], owner
