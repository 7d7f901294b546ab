"""What Gaussian and indicator simulation share: their parameters, and drawing the stack."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.simulation import CellSummary, Conditioning, Schedule, ZoneAreas, cross_validate
from ...engine.simulation.reproduction import Reproduction
from ...engine.simulation.sequential import MAX_CELLS
from ...engine.simulation.validation import Method, judge
from ...engine.statistics.constancy import warn_if_constant
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.grids import read_grid
from ..io.rasters import MAX_BANDS, RasterWriter, open_output
from ..io.samples import read_located, read_samples
from .report import Drawn
from .risk_report import Event
from .stacks import Origin, summary_outputs, write_summaries


def main_parameters() -> Iterable[p.Parameter]:
    """The samples, the grid, and how much to simulate."""
    yield from (*standard.samples(), standard.unit(), *standard.grid())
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


def decluster_parameter() -> p.Parameter:
    """`DECLUSTER_SIZE`."""
    help_text = tr("Crowded samples count for less in the histogram. Unset: automatic; 0: off.")
    label = tr("Declustering cell size (m)")
    return p.advanced(p.number("DECLUSTER_SIZE", label, help_text, minimum=0))


def other_parameters() -> Iterable[Any]:
    """The rarely used parameters, and the outputs."""
    yield decluster_parameter()
    for name, label, help_text in (
        ("LOWER_BOUND", tr("Lower bound"), tr("The least value that can be drawn.")),
        ("UPPER_BOUND", tr("Upper bound"), tr("The greatest value that can be drawn.")),
    ):
        yield p.advanced(p.number(name, label, help_text))
    tails_help = tr(
        "With no bound set, values can pass the most extreme samples; data that are never "
        "negative stay so. Off: they end at those samples."
    )
    yield p.advanced(p.flag("EXTEND_TAILS", tr("Extend the tails"), tails_help, True))
    neighbors_help = tr(
        "How many samples and earlier cells inform each cell. Unset: 16 to 48, more for a larger "
        "nugget."
    )
    yield p.advanced(p.integer("NEIGHBORS", tr("Neighbours"), neighbors_help, None, 1, 64))
    yield standard.average_models()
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
    yield from (p.number_output("G", tr("Goodness, G")), standard.verdict_output())


class Drawing:
    """The inputs of one run, read and checked before any long work."""

    def __init__(self, run: Run) -> None:
        self.run, located, field = run, read_located(run), run.text("FIELD")
        self._crs, self._grid = located.frame.crs, read_grid(run, located.frame, MAX_CELLS)
        samples = read_samples(located, field)
        warn_if_constant(samples.values, run.progress)
        with naming(samples.table.place(field)):
            size, low, high = map(
                run.optional_number, ("DECLUSTER_SIZE", "LOWER_BOUND", "UPPER_BOUND")
            )
            extend = run.flag("EXTEND_TAILS")
            self.data = Conditioning.of(samples.points, samples.values, size, low, high, extend)
        threshold = run.optional_number("THRESHOLD")
        threshold = float(np.median(samples.values)) if threshold is None else threshold
        self._event = Event(field, run.unit, threshold)
        warn_if_outside(run, threshold, samples.values)
        method = run.algorithm.name().upper()
        run.crs, run.title = self._crs, f"{self._event.chance}, {method}"
        self._schedule = _read_schedule(run)

    def draw(self, simulation: Method) -> Drawn | None:
        """Cross-validate, draw, and write the layers. Return what a report needs, if wanted."""
        run, schedule, grid = self.run, self._schedule, self._grid
        run.set_model(*simulation.models)
        run.progress.info(tr("The probability map is {event}.", event=self._event.formula))
        neighbors = simulation.neighbor_count(schedule)
        run.progress.info(f"NEIGHBORS = {neighbors}")
        accuracy = cross_validate(simulation, neighbors, run.progress.part(0.05, 0.2))
        run.set_numbers(G=accuracy.goodness if accuracy else np.nan)
        run.set_verdict(judge(accuracy))
        summary = CellSummary(grid.count, self._event.threshold)
        checks = None
        if run.given("REPORT"):
            model = simulation.models[len(simulation.models) // 2]
            scores = getattr(simulation, "scores", None)
            quiet = run.progress.quiet()
            checks = Reproduction(self.data, grid, schedule.count, model, scores, quiet)
        with self._open_stack() as stack:
            if stack:
                stack.set_metadata(Origin(self._event.variable, run.unit, accuracy).metadata())
            drawn = simulation.realisations(grid, schedule, run.progress.part(0.2, 0.9))
            for index, values in enumerate(drawn):
                run.progress.check()
                summary.add(values)
                if stack:
                    stack.write(index, values, run.progress)
                if checks:
                    checks.add(values)
        write_summaries(run, grid, self._crs, summary, schedule.count, self._event)
        if checks is None:
            return None
        areas = ZoneAreas.of(np.array([summary.counts_below]), [grid.count], grid.cell_size)
        return Drawn(self.data, grid, self._event, summary, checks, accuracy, neighbors, areas)

    def _open_stack(self) -> AbstractContextManager[RasterWriter | None]:
        run, schedule, method = self.run, self._schedule, self.run.algorithm.name().upper()
        names = [
            f"{method} realisation {schedule.first + index}"
            for index in range(schedule.count * run.given("OUTPUT_STACK"))
        ]
        name = tr("{what}: realisations, {method}", what=run.quantity(), method=method)
        style = styles.shown(styles.stretched(self.data.values, unit=run.unit), name)
        return open_output(run, "OUTPUT_STACK", self._grid, self._crs, names, style)


def warn_if_outside(run: Run, threshold: float, values: Array) -> None:
    """Beyond the samples, a probability rests on the assumed tail."""
    if not values.min() <= threshold <= values.max():
        run.warn(
            tr(
                "The threshold {threshold:g} lies outside the samples, which run from {low:g} to "
                "{high:g}. Its probabilities rest on an assumed tail, not on data. Check its unit.",
                threshold=threshold,
                low=values.min(),
                high=values.max(),
            )
        )


def sample_field(run: Run) -> str:
    """`FIELD`, which is optional only while no samples are given."""
    if not run.given("FIELD"):
        raise KarizError(
            tr(
                "Samples were given, so {field} is needed too. Choose it, or leave them out.",
                field=run.label("FIELD"),
            )
        )
    return run.text("FIELD")


def _read_schedule(run: Run) -> Schedule:
    if run.given("OUTPUT_STACK") and run.integer("REALIZATIONS") > MAX_BANDS:
        raise KarizError(
            tr(
                "A stack holds at most {limit:,} realisations. Split the run, or turn the "
                "stack off.",
                limit=MAX_BANDS,
            )
        )
    return Schedule(
        count=run.integer("REALIZATIONS"),
        seed=run.integer("SEED"),
        first=run.integer("FIRST_REALIZATION"),
        neighbors=run.optional_integer("NEIGHBORS"),
        shared_path=run.choice("PATH", (True, False)),
    )
