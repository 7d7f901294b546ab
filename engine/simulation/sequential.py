"""What Gaussian and indicator simulation share: paths, random numbers and batches."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.grid import Grid
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.jit import numba_active
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import chunks, in_threads
from ..variogram.model import Variogram
from .path import Layout, Plan

MAX_CELLS = 5_000_000
MAX_WEIGHTS = 400_000_000


@dataclass(frozen=True)
class Schedule:
    """Realisation n is the same in any run with that seed, whatever `first` and `count`."""

    count: int = 200
    seed: int = 1
    first: int = 1
    neighbors: int = 16
    shared_path: bool = True

    def random(self, stream: int, number: int) -> np.random.Generator:
        """An independent stream of random numbers for one realisation."""
        return np.random.default_rng([self.seed, stream, number])


class Simulation:
    """A subclass says how samples are coded, how a cell is drawn, and how codes become values.

    Weights depend on the path alone, so realisations that share one are drawn side by side, as
    the columns of one array.
    """

    def __init__(
        self, points: Array, values: Array, codes: Array, models: Sequence[Variogram]
    ) -> None:
        self.points, self.values, self._codes = points, values, codes
        self.models = [unit_sill(model) for model in models]

    def realisations(
        self, grid: Grid, schedule: Schedule, progress: Progress = SILENT
    ) -> Iterator[Array]:
        """Each realisation in turn, as one 32-bit value per cell inside."""
        _check_size(grid.count, len(self.models) * schedule.neighbors)
        layout = Layout.of(self.points, grid)
        numbers = range(schedule.first, schedule.first + schedule.count)

        def plan_for(number: int, watcher: Progress) -> Plan:
            path = layout.path(schedule.random(0, number))
            return Plan.of(layout, path, self.models, schedule.neighbors, watcher)

        shared = plan_for(0, progress.part(0, 0.3)) if schedule.shared_path else None

        def draw(part: slice) -> Array:
            plan = shared or plan_for(numbers[part.start], progress.quiet())
            streams = [schedule.random(1, number) for number in numbers[part]]
            return self._batch(layout, plan, streams, progress)

        width = (
            max(min(10_000_000 // grid.count, 64 if numba_active() else 256), 4) if shared else 1
        )
        width = math.ceil(len(numbers) / math.ceil(len(numbers) / width))  # equal batches
        pooled = numba_active() and shared is not None and grid.count < 2_000_000
        for batch in in_threads(draw, chunks(len(numbers), width), progress.part(0.3, 1), pooled):
            yield from batch

    def _batch(
        self, layout: Layout, plan: Plan, streams: Sequence[np.random.Generator], progress: Progress
    ) -> Array:
        first, cells = len(self._codes), len(plan.path)
        codes = np.empty((first + cells, len(streams)), dtype=np.float32)
        codes[:first] = self._codes[:, None]
        step = 20_000 if numba_active() else 200
        for part in chunks(cells, step):
            progress.check()
            noise = np.array([self._noise(stream, part.stop - part.start) for stream in streams])
            codes[first + part.start : first + part.stop] = noise.T
            self._draw(codes, plan, first, part)
        batch = np.empty((len(streams), len(layout.centres)), dtype=np.float32)
        source = np.zeros(len(layout.centres), dtype=np.intp)
        source[plan.path] = first + np.arange(cells)
        for part in chunks(len(source), 2048):
            progress.check()
            batch[:, part] = self._decode(codes.take(source[part], axis=0)).T
        batch[:, layout.held_cells] = self.values[layout.held_samples]
        return batch

    def _noise(self, stream: np.random.Generator, count: int) -> Array:
        raise NotImplementedError

    def _draw(self, codes: Array, plan: Plan, first: int, part: slice) -> None:
        """Replace the noise of a stretch of the path by its codes."""
        raise NotImplementedError

    def _decode(self, codes: Array) -> Array:
        raise NotImplementedError


def unit_sill(model: Variogram) -> Variogram:
    """The model scaled to a sill of 1. The model of constant data becomes a pure nugget."""
    if math.isinf(model.sill):
        raise KarizError(tr("Simulation needs a variogram with a sill. Use another model."))
    return model.scaled(1 / model.sill) if model.sill > 0 else Variogram.of(nugget=1.0)


def _check_size(cells: int, weights: int) -> None:
    if cells * weights > MAX_WEIGHTS:
        raise KarizError(
            tr(
                "With these thresholds and neighbours at most {limit:,} cells fit in memory, and "
                "the grid has {cells:,}. Use larger cells.",
                limit=MAX_WEIGHTS // weights,
                cells=cells,
            )
        )
