"""Work in chunks on a thread pool, with a cancel point between chunks.

numba's own `parallel=True` is not used: it aborts QGIS when two algorithms run at once.
"""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from typing import Callable, TypeVar

from .blas import blas_limit
from .progress import SILENT, Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_THREADS = 16  # beyond this the kernels wait for memory, and the rest for the GIL
_limit: ContextVar[int | None] = ContextVar("limit", default=None)


def thread_count() -> int:
    """`KARIZ_THREADS` if it is set, or else the usable cores; but no more than `thread_limit`."""
    setting = os.environ.get("KARIZ_THREADS", "")
    wanted = int(setting) if setting.isdecimal() else 0
    usable = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else ()
    count = wanted or min(len(usable) or os.cpu_count() or 1, _MOST_THREADS)
    return min(count, _limit.get() or count)


@contextmanager
def thread_limit(most: int | None) -> Iterator[None]:
    """Let the work that this thread starts use at most so many threads. None sets no limit.

    >>> with thread_limit(1):
    ...     thread_count()
    1
    """
    token = _limit.set(most)
    try:
        with blas_limit(thread_count()):
            yield
    finally:
        _limit.reset(token)


def chunks(count: int, size: int) -> list[slice]:
    """Slices of at most `size` that cover range(count), whatever the number of threads."""
    size = max(size, 1)
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


def in_threads(
    work: Callable[[Item], Result],
    items: Sequence[Item],
    progress: Progress = SILENT,
    pooled: bool = True,
) -> Iterator[Result]:
    """Yield `work(item)` in order, with only a few results in memory at a time.

    Work that is mostly large matrix products is quicker not `pooled`: BLAS has its own threads.
    """
    workers = min(thread_count(), len(items)) if pooled else 1
    results = _pooled(work, items, workers, progress) if workers > 1 else map(work, items)
    progress.check()
    for done, result in enumerate(results, start=1):
        progress.update(done / len(items))
        yield result


def map_chunks(
    work: Callable[[slice], Result],
    count: int,
    size: int,
    progress: Progress = SILENT,
    pooled: bool = True,
) -> list[Result]:
    """Run `work` on each chunk of range(count), and list the results in order."""
    return list(in_threads(work, chunks(count, size), progress, pooled))


def _pooled(
    work: Callable[[Item], Result], items: Sequence[Item], workers: int, progress: Progress
) -> Iterator[Result]:
    def guarded(item: Item) -> Result:
        _limit.set(1)  # work that is itself in chunks must not start a pool in each thread
        progress.check()
        return work(item)

    pending: deque[Future[Result]] = deque()
    with blas_limit(1), ThreadPoolExecutor(workers, thread_name_prefix="kariz") as pool:
        for item in items:
            pending.append(pool.submit(copy_context().run, guarded, item))
            if len(pending) > 2 * workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
