"""What Gaussian and indicator simulation share: paths, random numbers and batches."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..geometry.grid import Grid
from ..runtime.arrays import Array
from ..runtime.checks import check_least, check_number, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import chunks, in_threads, thread_count
from ..variogram.model import Variogram
from .path import PathPlanner, RandomPath
from .weights import PatternWeights, Stretch

MAX_CELLS = 5_000_000
MAX_LINKS = 400_000_000
"""Cells times neighbours: 1.6 GB of row numbers."""
BATCH = 20
"""Realisations that share a variogram, and so their weights. The default 200 get ten."""
_HELD_VALUES = 120_000_000
"""How many numbers the batches in flight, or the weights kept for them, may hold."""
_STEP_VALUES = 120_000
"""How many neighbours' values one step gathers, so that they stay in the processor's cache."""
_PATHS, _NOISE, _MODELS, _HISTOGRAMS, DRIFTS = range(5)
"""The streams of random numbers."""


@dataclass(frozen=True)
class Schedule:
    """Which realisations to draw. Number n is the same in any run with that seed.

    With `neighbors` unset, their number follows from the model.
    """

    count: int = 200
    seed: int = 1
    first: int = 1
    neighbors: int | None = None
    shared_path: bool = True

    def __post_init__(self) -> None:
        for name, least in (("count", 1), ("seed", 0), ("first", 1)):
            check_number(name, getattr(self, name), least)
        if self.neighbors is not None:
            check_number("neighbors", self.neighbors, 1)

    def random(self, stream: int, number: int) -> np.random.Generator:
        """An independent stream of random numbers for one realisation."""
        return np.random.default_rng([self.seed, stream, number])

    def batches(self, width: int) -> list[Turn]:
        """The batches that hold the realisations, counted from realisation 1."""
        start, stop = self.first - 1, self.first - 1 + self.count
        return [
            Turn(
                self,
                index,
                width,
                slice(max(start - index * width, 0), min(stop - index * width, width)),
            )
            for index in range(start // width, math.ceil(stop / width))
        ]


@dataclass(frozen=True)
class Turn:
    """Realisations that are drawn side by side, each in a lane.

    A batch is always computed at its full width, so that rounding does not depend on which of its
    lanes are `wanted`.
    """

    schedule: Schedule
    index: int
    width: int
    wanted: slice

    @property
    def position(self) -> float:
        """A number in [0, 1) that picks the model. Golden steps spread any run of them evenly."""
        start = self.schedule.random(_MODELS, 0).random()
        return (start + self.index * (math.sqrt(5) - 1) / 2) % 1

    def streams(self, stream: int = _HISTOGRAMS) -> list[np.random.Generator]:
        """Random numbers for each wanted lane."""
        first = self.index * self.width + 1
        return [
            self.schedule.random(stream, first + lane) for lane in range(self.width)[self.wanted]
        ]


class Drawer:
    """Draws the cells of one batch, with its `models` and from its (samples, lanes) `codes`."""

    models: Sequence[Variogram]
    codes: Array

    def noise(self, stream: np.random.Generator, count: int) -> Array:
        """The random numbers of one lane."""
        raise NotImplementedError

    def draw(self, near: Array, solved: PatternWeights, pattern: Array, cells: Array) -> None:
        """Turn the (cells, lanes) noise into codes, given the (cells, k, lanes) of neighbours."""
        raise NotImplementedError

    def decode(self, index: int, codes: Array) -> Array:
        """The values for the codes of one wanted lane, counted among those."""
        raise NotImplementedError


class Simulation:
    """Sequential simulation along a random path. A subclass gives each batch's `Drawer`.

    `models` have a sill of 1. Where `averaged`, they are only the most likely ones: each batch
    draws its own.
    """

    averaged = False

    def __init__(self, points: Array, values: Array, models: Sequence[Variogram]) -> None:
        self.points, self.values = points, values
        self.models = [unit_sill(model) for model in models]

    def neighbor_count(self, schedule: Schedule) -> int:
        """The schedule's neighbours or, if unset, 16 to 48 by the models' nugget.

        A nugget weakens the screening by near cells, so that too few neighbours pull the map
        towards the mean. The loss goes with the ratio of nugget to structure, over their number.
        """
        if schedule.neighbors is not None:
            return schedule.neighbors
        nuggets = [model.nugget for model in self._typical_models() if model.nugget < 1]
        share = float(np.mean(nuggets or 0))
        return min(8 * round(2 + 8 * share / (1 - share)), 48)

    def realisations(
        self, grid: Grid, schedule: Schedule, progress: Progress = SILENT
    ) -> Iterator[Array]:
        """Each realisation in turn, as (cells inside,) 32-bit values in the samples' unit."""
        count = self.neighbor_count(schedule)
        _check_size(grid.count, count)
        layout = PathPlanner(self.points, grid)

        def stretches_for(number: int, watcher: Progress) -> list[Stretch]:
            path = layout.path(schedule.random(_PATHS, number), count, watcher)
            return Stretch.all_of(path, watcher)

        turns = schedule.batches(BATCH if schedule.shared_path else 1)
        shared = stretches_for(0, progress.part(0, 0.1)) if schedule.shared_path else None
        kept = self._kept_weights(shared, progress.part(0.1, 0.2)) if shared else None
        factors = self._noise_factors(grid.centres, progress.quiet())
        held = grid.count * (BATCH if schedule.shared_path else count)
        pooled = held * min(len(turns), 2 * thread_count() + 1) <= _HELD_VALUES

        def draw(turn: Turn) -> Array:
            stretches = (
                stretches_for(turn.index + 1, progress.quiet()) if shared is None else shared
            )
            drawer = self._drawer(turn)
            solved = kept or _solved(stretches, drawer.models, progress.quiet(), not pooled)
            batch = _batch(drawer, turn, zip(stretches, solved), grid.count, factors, progress)
            batch[:, layout.held_cells] = self.values[layout.held_samples]
            return batch

        for batch in in_threads(draw, turns, progress.part(0.2, 1), pooled):
            yield from batch

    def at_points(self, targets: Any, schedule: Schedule, progress: Progress = SILENT) -> Array:
        """(realisations, m) values at (m, 2) places in metres, each given the samples alone."""
        targets = check_points("targets", targets)
        check_least("samples", self.points, 1)
        path = RandomPath.apart(self.points, targets, self.neighbor_count(schedule))
        stretches, batches = Stretch.all_of(path, progress), []
        factors = self._noise_factors(lambda: targets, progress)
        for turn in schedule.batches(BATCH):
            drawer = self._drawer(turn)
            solved = _solved(stretches, drawer.models, progress.quiet(), False)
            batches.append(
                _batch(drawer, turn, zip(stretches, solved), len(targets), factors, progress)
            )
        return np.vstack(batches)

    def _kept_weights(
        self, stretches: list[Stretch], progress: Progress
    ) -> list[PatternWeights] | None:
        """The weights for all batches, if they have the same models and there is room."""
        links = sum(len(part.examples) for part in stretches) * stretches[0].path.neighbors.shape[1]
        if self.averaged or links * len(self.models) > _HELD_VALUES:
            return None
        return list(_solved(stretches, self._drawer(Schedule().batches(1)[0]).models, progress))

    def _noise_factors(self, places: Callable[[], Array], progress: Progress) -> Array | None:
        """A factor on the noise at each of the places, if it is not 1 everywhere."""
        return None

    def _typical_models(self) -> Sequence[Variogram]:
        return self.models

    def _drawer(self, turn: Turn) -> Drawer:
        raise NotImplementedError


def _solved(
    stretches: list[Stretch], models: Sequence[Variogram], progress: Progress, pooled: bool = True
) -> Iterator[PatternWeights]:
    return in_threads(lambda part: part.solve(models, progress), stretches, progress, pooled)


def _batch(
    drawer: Drawer,
    turn: Turn,
    solved: Iterable[tuple[Stretch, PatternWeights]],
    size: int,
    factors: Array | None,
    progress: Progress,
) -> Array:
    """The (wanted lanes, size) values. Cells that are not on the path are left for the caller."""
    first, streams = len(drawer.codes), turn.streams(_NOISE)
    codes = np.zeros((first + size + 1, turn.width), dtype=np.float32)  # the last row pads
    codes[:first] = drawer.codes
    source = np.full(size, -1)
    for stretch, weights in solved:
        path, rows = stretch.path, np.arange(stretch.cells.start, stretch.cells.stop) + first
        source[path.cells[stretch.cells]] = rows
        cells, neighbors = codes[first:][stretch.cells], path.neighbors[stretch.cells]
        cells[:, turn.wanted] = np.transpose(
            [drawer.noise(stream, len(rows)) for stream in streams]
        )
        if factors is not None:
            cells *= factors[path.cells[stretch.cells], None]
        for step in stretch.steps(_STEP_VALUES // (neighbors.shape[1] * turn.width)):
            progress.check()
            near = codes.take(neighbors[step], axis=0)
            drawer.draw(near, weights, stretch.pattern[step], cells[step])
    batch = np.empty((len(streams), size), dtype=np.float32)
    for part in chunks(size, 4096):
        progress.check()
        batch[:, part] = codes.take(source[part], axis=0)[:, turn.wanted].T
    for index, lane in enumerate(batch):
        progress.check()
        lane[:] = drawer.decode(index, lane)
    return batch


def unit_sill(model: Variogram) -> Variogram:
    """The model scaled to a sill of 1. The model of constant data becomes a pure nugget."""
    if math.isinf(model.sill):
        raise KarizError(tr("Simulation needs a variogram with a sill. Use another model."))
    return model.scaled(1 / model.sill) if model.sill > 0 else Variogram.of(nugget=1.0)


def _check_size(cells: int, neighbors: int) -> None:
    if cells * neighbors > MAX_LINKS:
        raise KarizError(
            tr(
                "With {count} neighbours at most {limit:,} cells fit in memory, and the grid has "
                "{cells:,}. Use larger cells.",
                count=neighbors,
                limit=MAX_LINKS // neighbors,
                cells=cells,
            )
        )
