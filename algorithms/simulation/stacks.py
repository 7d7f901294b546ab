"""Stacks of realisations: their labels, their scores, and the rasters that sum them up."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.simulation import Accuracy, CellSummary, Risk
from ..framework import parameters as p
from ..framework.palettes import HEAT
from ..framework.run import Run
from ..io import styles
from ..io.crs import Crs
from ..io.raster_input import Raster
from ..io.rasters import write_raster
from ..io.results import standard_error_name
from ..io.samples import Located, Samples, gather_samples
from .event import Event
from .origin import Origin


def stack_labels(stacks: Sequence[Raster]) -> list[str]:
    """Temporary stacks all have one name, but their bands say how they were made."""
    methods = [stack.first_band_name[:3] for stack in stacks]
    if len(set(methods) & {"SGS", "SIS"}) == len(stacks):
        return methods
    return [
        f"{number}. {stack.name}" + (f" ({method})" if method in ("SGS", "SIS") else "")
        for number, (stack, method) in enumerate(zip(stacks, methods), start=1)
    ]


def stack_checks(stacks: Sequence[Raster]) -> dict[str, Accuracy]:
    """The scores that the stacks carry, by label."""
    carried = zip(stack_labels(stacks), (Origin.of(stack.metadata).accuracy for stack in stacks))
    return {label: accuracy for label, accuracy in carried if accuracy}


def untried_remedies(stacks: Sequence[Raster]) -> set[str]:
    """The remedies that none of the stacks' simulations used."""
    recipes = (Origin.of(stack.metadata).recipe for stack in stacks)
    return set.intersection(*(recipe.untried if recipe else set() for recipe in recipes))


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


def held_out_checks(
    run: Run, stacks: Sequence[Raster], located: Located, threshold: float | None = None
) -> tuple[dict[str, Accuracy], Samples]:
    """Score each stack, by label, at the held-out points that all of them cover."""
    field = sample_field(run)
    labels = stack_labels(stacks)
    table, points = located.table, located.points
    simulated = [stack.sample(points, located.frame.crs, range(stack.bands)) for stack in stacks]
    covered = {label: values.sum(axis=0) for label, values in zip(labels, simulated)}
    samples = gather_samples(table, points, field, table.numbers(field), covered)
    simulated = [values[:, samples.first_rows] for values in simulated]
    if np.mean(np.ptp(simulated[0], axis=0) == 0) > 0.5:
        run.warn(
            tr(
                "At most points all realisations agree, so these are probably the samples "
                "that were simulated from. Use held-out points."
            )
        )
    scores = [Accuracy.of(values, samples.values, threshold) for values in simulated]
    return dict(zip(labels, scores)), samples


def summary_outputs() -> Iterable[p.Parameter]:
    """The rasters that sum up realisations."""
    yield p.raster_output("MEAN_RASTER", tr("E-type mean"), tr("The mean of the realisations."))
    error_help = tr("The standard deviation of the realisations, in the unit of the samples.")
    yield p.raster_output("ERROR_RASTER", tr("Standard error"), error_help)
    variance_help = tr("The variance of the realisations.")
    yield p.raster_output("VARIANCE_RASTER", tr("Conditional variance"), variance_help, False)
    yield p.raster_output(
        "PROBABILITY_RASTER",
        tr("Probability"),
        tr("The share of the realisations beyond the threshold."),
    )


def write_summaries(
    run: Run, grid: Grid, crs: Crs, summary: CellSummary | Risk, count: int, event: Event
) -> None:
    """Write the rasters of `summary_outputs`, for `count` realisations."""
    mean, variance, what = summary.mean, summary.variance, run.quantity(event.variable, event.unit)
    name = tr("{what}: mean of the realisations", what=what)
    style = styles.shown(styles.stretched(mean, unit=event.unit), name)
    write_raster(run, "MEAN_RASTER", grid, crs, {"mean": mean}, style)
    if count > 1:
        error = np.sqrt(variance)
        style = styles.shown(styles.stretched(error, HEAT, event.unit), standard_error_name(what))
        write_raster(run, "ERROR_RASTER", grid, crs, {"std_error": error}, style)
        name = tr("{what}: variance of the realisations", what=event.variable)
        squared = f"({event.unit})²" if event.unit else ""
        style = styles.shown(styles.stretched(variance, HEAT, squared), name)
        write_raster(run, "VARIANCE_RASTER", grid, crs, {"variance": variance}, style)
    elif run.given("VARIANCE_RASTER") or run.given("ERROR_RASTER"):
        run.warn(
            tr("A variance needs at least 2 realisations, so the variance raster was not made.")
        )
    style = styles.shown(styles.probability(), event.chance, styles.ANSWER)
    write_raster(run, "PROBABILITY_RASTER", grid, crs, {event.formula: summary.probability}, style)
