"""What Gaussian and indicator simulation share: their parameters, and drawing the stack."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager
from typing import Any, Callable

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr, translated
from ...engine.simulation import (
    Accuracy,
    CellSummary,
    Conditioning,
    ResidualSimulation,
    Schedule,
    ZoneAreas,
    cross_validate,
)
from ...engine.simulation.reproduction import Reproduction
from ...engine.simulation.residual import Method
from ...engine.simulation.sequential import MAX_CELLS
from ...engine.simulation.summaries import at_risk
from ...engine.simulation.validation import judge_risk
from ...engine.statistics.constancy import warn_if_constant
from ...engine.variogram import format_model
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.grids import read_grid
from ..io.rasters import MAX_BANDS, RasterWriter, open_output
from ..io.samples import gather_samples, read_located
from ..kriging.effects_report import effect_sentences
from ..kriging.parameters import variable_parameter
from ..report.document import write_report
from .drift import DriftInputs, covariates_parameter, drift_parameters
from .event import Event, side_parameter, warn_if_outside
from .origin import Origin, Recipe
from .report import Drawn, simulation_report
from .stacks import summary_outputs, write_summaries


def main_parameters() -> Iterable[p.Parameter]:
    """The samples, the event, the grid, and how much to simulate."""
    yield from (*standard.samples(), standard.unit())
    threshold_help = tr(
        "The probability map is the chance of being beyond it. Unset: the median of the samples."
    )
    yield from (p.number("THRESHOLD", tr("Threshold"), threshold_help), side_parameter())
    boundary, extent, cell_size = standard.grid()
    yield from (boundary, covariates_parameter(), cell_size)
    yield p.integer(
        "REALIZATIONS",
        tr("Realisations"),
        tr("How many equally likely maps to draw."),
        200,
        1,
        1_000_000,
    )
    yield from map(p.advanced, (extent, standard.seed(), variable_parameter()))
    yield from drift_parameters()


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
    """One run. Its inputs are read and checked before any long work."""

    def __init__(self, run: Run, given_model: bool) -> None:
        self.run = run
        self._name = run.algorithm.name().upper()
        located = read_located(run)
        run.crs = self._crs = located.frame.crs
        run.variable = translated(run.text("VARIABLE").strip())
        self._grid = read_grid(run, located.frame, MAX_CELLS)
        self._drift = DriftInputs(run, self._crs, given_model)
        table, points, field = located.table, located.points, run.text("FIELD")
        covariates = self._drift.sampled(points)
        self._samples = samples = gather_samples(
            table, points, field, table.numbers(field), covariates
        )
        warn_if_constant(samples.values, run.progress)
        with naming(table.place(field)):
            size, low, high = map(
                run.optional_number, ("DECLUSTER_SIZE", "LOWER_BOUND", "UPPER_BOUND")
            )
            extend = run.flag("EXTEND_TAILS")
            self.data = Conditioning.of(samples.points, samples.values, size, low, high, extend)
        threshold = run.optional_number("THRESHOLD")
        threshold = float(np.median(samples.values)) if threshold is None else threshold
        above = run.choice("SIDE", (False, True))
        self._event = Event(run.variable or field, run.unit, threshold, above)
        warn_if_outside(run, threshold, samples.values)
        run.title = f"{self._event.chance}, {self._name}"
        self._schedule = _read_schedule(run)

    def simulate(self, method_for: Callable[[Conditioning], Method]) -> None:
        """Fit, cross-validate, draw and write. `method_for` gets the samples or their residuals."""
        run, schedule, event = self.run, self._schedule, self._event
        with naming(self._samples.table.place(run.text("FIELD"))):
            model, drift = self._drift.fit(self.data, self._samples.columns)
        for sentence in effect_sentences(drift.effects, drift.trend, run.unit):
            run.progress.info(sentence)
        progress = run.progress.part(0.2, 0.9)
        simulation: Method | ResidualSimulation
        if model:
            self._grid, covariates = self._drift.on_cells(model, self._grid)
            simulation = ResidualSimulation(model, method_for)
            method = simulation.residual
            drawn = simulation.realisations(self._grid, schedule, progress, covariates)
        else:
            simulation = method = method_for(self.data)
            drawn = method.realisations(self._grid, schedule, progress)
        run.set_model(*method.models)
        run.progress.info(tr("The probability map is {event}.", event=event.formula))
        neighbors = method.neighbor_count(schedule)
        run.progress.info(f"NEIGHBORS = {neighbors}")
        middle = format_model(method.models[len(method.models) // 2], 3)
        count = len(self.data.values)
        recipe = Recipe(self._name, count, neighbors, method.averaged, middle, drift)
        accuracy = cross_validate(
            simulation, neighbors, run.progress.part(0.05, 0.2), event.threshold
        )
        run.set_numbers(G=accuracy.goodness if accuracy else np.nan)
        forecasts = accuracy.forecasts if accuracy and run.given("THRESHOLD") else None
        run.set_verdict(judge_risk([accuracy] if accuracy else [], forecasts, recipe.untried))
        self._write(drawn, method, recipe, accuracy)

    def _write(
        self, drawn: Iterable[Array], method: Method, recipe: Recipe, accuracy: Accuracy | None
    ) -> None:
        run, data, grid, event = self.run, self.data, self._grid, self._event
        count = self._schedule.count
        summary = CellSummary(grid.count, event.threshold, event.above)
        checks = None
        if run.given("REPORT"):
            model = None if recipe.drift.scale else method.models[len(method.models) // 2]
            scores = getattr(method, "scores", None)
            checks = Reproduction(data, grid, count, model, scores, run.progress.quiet())
        with self._open_stack() as stack:
            if stack:
                stack.set_metadata(Origin(event.variable, run.unit, accuracy, recipe).metadata())
            for index, values in enumerate(drawn):
                run.progress.check()
                summary.add(values)
                if stack:
                    stack.write(index, values, run.progress)
                if checks:
                    checks.add(values)
        write_summaries(run, grid, self._crs, summary, count, event)
        if checks:
            areas = ZoneAreas.of(np.array([summary.counts_at_risk]), [grid.count], grid.cell_size)
            beyond = at_risk(data.values, event.threshold, event.above)
            result = Drawn(
                data, beyond, grid, event, method, recipe, summary, checks, accuracy, areas
            )
            write_report(run, simulation_report, result)

    def _open_stack(self) -> AbstractContextManager[RasterWriter | None]:
        run, schedule, method = self.run, self._schedule, self._name
        names = [
            f"{method} realisation {schedule.first + index}"
            for index in range(schedule.count * run.given("OUTPUT_STACK"))
        ]
        name = tr("{what}: realisations, {method}", what=run.quantity(), method=method)
        style = styles.shown(styles.stretched(self.data.values, unit=run.unit), name)
        return open_output(run, "OUTPUT_STACK", self._grid, self._crs, names, style)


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
