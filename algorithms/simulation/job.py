"""What Gaussian and indicator simulation share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.simulation import CellSummary, Conditioning, Risk, Schedule
from ...engine.simulation.sequential import MAX_CELLS, Simulation
from ...engine.simulation.summaries import Reproduction
from ...engine.statistics.constancy import warn_if_constant
from ...engine.variogram import Lags
from ..framework import parameters as p
from ..framework import standard
from ..framework.palettes import HEAT
from ..framework.run import Run
from ..io import styles
from ..io.crs import Crs
from ..io.grids import read_grid
from ..io.rasters import MAX_BANDS, open_output, write_raster
from ..io.samples import read_located, read_samples


def main_parameters() -> Iterable[p.Parameter]:
    """The samples, the grid, and how much to simulate."""
    yield from (*standard.samples(), *standard.grid())
    yield p.number(
        "THRESHOLD",
        tr("Threshold"),
        tr(
            "The probability map is the chance of being at or below it. Unset: the median of the "
            "samples."
        ),
    )
    yield p.integer(
        "REALIZATIONS",
        tr("Realisations"),
        tr("How many equally likely maps to draw."),
        200,
        1,
        1_000_000,
    )
    yield standard.seed()


def other_parameters() -> Iterable[Any]:
    """The rarely used parameters, and the outputs."""
    yield p.advanced(
        p.number(
            "DECLUSTER_SIZE",
            tr("Declustering cell size (m)"),
            tr("Crowded samples count for less in the histogram. Unset: automatic; 0: off."),
            minimum=0,
        )
    )
    yield p.advanced(
        p.number(
            "LOWER_BOUND",
            tr("Lower bound"),
            tr("The least value that can be drawn. Unset: the smallest sample."),
        )
    )
    yield p.advanced(
        p.number(
            "UPPER_BOUND",
            tr("Upper bound"),
            tr("The greatest value that can be drawn. Unset: the largest sample."),
        )
    )
    yield p.advanced(
        p.integer(
            "NEIGHBORS",
            tr("Neighbours"),
            tr("How many samples and earlier cells inform each cell."),
            16,
            1,
            64,
        )
    )
    yield p.advanced(
        p.choice(
            "PATH",
            tr("Path"),
            tr("A new path for each realisation is far slower, and hardly changes the summaries."),
            [tr("Shared by all realisations"), tr("New for each realisation")],
        )
    )
    yield p.advanced(
        p.integer(
            "FIRST_REALIZATION",
            tr("First realisation"),
            tr("Splits a large run: 1 to 100 and 101 to 200 together equal 1 to 200."),
            1,
            1,
        )
    )
    yield standard.missing()
    yield p.raster_output(
        "OUTPUT_STACK",
        tr("Realisations"),
        tr("A band for each realisation, for risk maps and validation."),
    )
    yield from (*summary_outputs(), standard.report(), standard.model_output())


def summary_outputs() -> Iterable[p.Parameter]:
    """The three rasters that sum up realisations."""
    yield p.raster_output("MEAN_RASTER", tr("E-type mean"), tr("The mean of the realisations."))
    yield p.raster_output(
        "VARIANCE_RASTER", tr("Conditional variance"), tr("The variance of the realisations.")
    )
    yield p.raster_output(
        "PROBABILITY_RASTER",
        tr("Probability"),
        tr("The share of the realisations beyond the threshold."),
    )


def write_summaries(
    run: Run, grid: Grid, crs: Crs, summary: CellSummary | Risk, count: int, event: str
) -> None:
    """The three rasters, for `count` realisations."""
    mean, variance = summary.mean, summary.variance
    write_raster(run, "MEAN_RASTER", grid, crs, {"mean": mean}, styles.stretched(mean))
    if count > 1:
        write_raster(
            run,
            "VARIANCE_RASTER",
            grid,
            crs,
            {"variance": variance},
            styles.stretched(variance, HEAT),
        )
    elif run.given("VARIANCE_RASTER"):
        run.warn(
            tr("A variance needs at least 2 realisations, so the variance raster was not made.")
        )
    write_raster(
        run, "PROBABILITY_RASTER", grid, crs, {event: summary.probability}, styles.ramp(0, 1, HEAT)
    )


def event_name(threshold: float, above: bool = False) -> str:
    """What a probability is the chance of."""
    return f"P(Z {'>' if above else '≤'} {threshold:g})"


class SimulationJob:
    """The inputs of one run, and its summaries as they grow."""

    def __init__(self, run: Run) -> None:
        self.run, located = run, read_located(run)
        self.crs, self.grid = located.frame.crs, read_grid(run, located.frame, MAX_CELLS)
        samples = read_samples(located, run.text("FIELD"))
        warn_if_constant(samples.values, run.progress)
        with naming(samples.table.place(run.text("FIELD"))):
            options = map(run.optional_number, ("DECLUSTER_SIZE", "LOWER_BOUND", "UPPER_BOUND"))
            self.data = Conditioning.of(samples.points, samples.values, *options)
        threshold = run.optional_number("THRESHOLD")
        self.threshold = float(np.median(samples.values)) if threshold is None else threshold
        self.schedule = Schedule(
            count=run.integer("REALIZATIONS"),
            seed=run.integer("SEED"),
            first=run.integer("FIRST_REALIZATION"),
            neighbors=run.integer("NEIGHBORS"),
            shared_path=run.choice("PATH", (True, False)),
        )
        if run.given("OUTPUT_STACK") and self.schedule.count > MAX_BANDS:
            raise KarizError(
                tr(
                    "A stack holds at most {limit:,} realisations. Split the run, or turn the "
                    "stack off.",
                    limit=MAX_BANDS,
                )
            )
        self.summary = CellSummary(self.grid.count, self.threshold)
        self.reproduction = Reproduction(self.grid, Lags.choose(samples.points).cutoff)
        self.example: Array = np.zeros(0)

    def simulate(self, simulation: Simulation) -> None:
        """Draw the realisations, and write every output but the report."""
        run, schedule, reported = self.run, self.schedule, self.run.given("REPORT")
        run.set_model(*simulation.models)
        run.progress.info(tr("The probability map is {event}.", event=event_name(self.threshold)))
        names = [
            f"{run.algorithm.name().upper()} realisation {schedule.first + index}"
            for index in range(schedule.count * run.given("OUTPUT_STACK"))
        ]
        with open_output(
            run, "OUTPUT_STACK", self.grid, self.crs, names, styles.stretched(self.data.values)
        ) as stack:
            for index, values in enumerate(
                simulation.realisations(self.grid, schedule, run.progress.part(0, 0.9))
            ):
                run.progress.check()
                self.summary.add(values)
                if stack:
                    stack.write(index, values, run.progress)
                if reported:
                    self.reproduction.add(values)
                    self.example = self.example if index else values.copy()
        write_summaries(
            run, self.grid, self.crs, self.summary, schedule.count, event_name(self.threshold)
        )
