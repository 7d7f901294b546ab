"""What a stack of realisations says about itself, and the rasters that sum one up."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass

import numpy as np

from ...engine.geometry.grid import Grid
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
from .risk_report import Event

_KEY = "KARIZ_SIMULATION"
_CURVES = ("probability", "held", "width")


@dataclass(frozen=True)
class Origin:
    """The variable of a stack, and how its simulation did at samples that were left out."""

    variable: str = ""
    unit: str = ""
    accuracy: Accuracy | None = None

    @classmethod
    def of(cls, stack: Raster) -> Origin:
        """Empty for a stack that does not say, such as one from other software."""
        try:
            saved = json.loads(stack.metadata[_KEY])
            if scores := saved["accuracy"]:
                curves = {name: np.array(scores[name], dtype=float) for name in _CURVES}
                scores = Accuracy(**{**scores, **curves})
            return cls(str(saved["variable"]), str(saved["unit"]), scores)
        except (KeyError, TypeError, ValueError):
            return cls()

    def metadata(self) -> dict[str, str]:
        """What `of` reads."""
        return {_KEY: json.dumps(asdict(self), default=np.ndarray.tolist)}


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
    carried = zip(stack_labels(stacks), (Origin.of(stack).accuracy for stack in stacks))
    return {label: accuracy for label, accuracy in carried if accuracy}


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
