"""Write a kernel's innermost loop once, and have it quick with or without numba.

In `for j in lanes(start, stop)`, `j` is each index in turn when compiled, and one slice over all
of them in plain Python, where the loop body then runs as whole-array NumPy.
"""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from .arrays import Array
from .jit import CompiledLoop, numba_active

_NUMPY_LANES = 16384  # enough to hide the cost of a call, while temporaries stay in the L2 cache


def lane_width(compiled: int) -> int:
    """How many lanes to take at once: few that stay in cache if compiled, or many for NumPy."""
    return compiled if numba_active() else _NUMPY_LANES


def _in_numpy(plain: Callable[..., Any]) -> Callable[[Callable[..., Any]], CompiledLoop]:
    def decorate(function: Callable[..., Any]) -> CompiledLoop:
        primitive = CompiledLoop(function)
        primitive.plain = plain
        return primitive

    return decorate


@_in_numpy(lambda start, stop: (slice(start, stop),))
def lanes(start: int, stop: int) -> Any:
    """The indices from `start` to `stop`; neither may be negative."""
    return range(np.uint64(start), np.uint64(stop))  # unsigned: no wrap-around test, so SIMD


def _add_by_count(totals: Array, index: Array, value: Any) -> None:
    if np.ndim(value):
        totals += np.bincount(index, value, len(totals))
    else:
        totals += value * np.bincount(index, minlength=len(totals))


@_in_numpy(_add_by_count)
def lane_add(totals: Array, index: Any, value: Any) -> None:
    """`totals[index] += value`, where lanes may share an index."""
    totals[index] += value


@_in_numpy(np.add.reduce)
def lane_sum(value: Any) -> Any:
    """The sum over the lanes at hand: use it as `total += lane_sum(...)`."""
    return value
