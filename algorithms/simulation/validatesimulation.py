"""kariz:validatesimulation"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.simulation import Accuracy
from ...engine.simulation.validation import judge_risk
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.raster_input import Raster, read_rasters
from ..io.samples import read_located
from ..io.vectors import Features, write_features
from ..report import maps
from ..report.document import write_report
from .accuracy_report import accuracy_report
from .origin import Origin
from .stacks import held_out_checks, stack_checks, untried_remedies


class ValidateSimulationAlgorithm(KarizAlgorithm):
    NAME = "validatesimulation"
    GROUP = "simulation"

    def displayName(self) -> str:
        return tr("Validate a simulation")

    def shortHelpString(self) -> str:
        return tr(
            "Checks, at points that the simulation did not use, whether its intervals hold the "
            "true values as often as they claim. G near 1 means that they do; with a similar G, "
            "the lower U is the better."
        )

    def declare(self) -> Iterable[Any]:
        yield p.raster("STACK", tr("Realisations"), tr("The stack of a simulation."))
        yield p.optional(
            p.raster("SECOND_STACK", tr("Second stack"), tr("Another simulation, to compare with."))
        )
        points_help = tr(
            "True values that the simulation did not use. Unset: the scores that each simulation "
            "got by leaving out its own samples."
        )
        yield p.optional(p.layer("INPUT", tr("Held-out points"), points_help, p.POINTS))
        yield from (p.optional(standard.value_field()), standard.unit(), standard.missing())
        yield p.vector_output(
            "OUTPUT",
            tr("Accuracy plot"),
            tr("For each probability, the share of true values held and the mean width."),
            p.TABLE,
        )
        yield standard.report()
        yield from (
            p.number_output("G", tr("Goodness, G")),
            p.number_output("U", tr("Uncertainty, U")),
        )
        yield from (
            p.number_output("G2", tr("G of the second stack")),
            p.number_output("U2", tr("U of the second stack")),
        )
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        stacks = read_rasters(run, "STACK") + read_rasters(run, "SECOND_STACK")
        origin = Origin.of(stacks[0].metadata)
        what = run.quantity(origin.variable or run.text("FIELD") or None, run.unit or origin.unit)
        run.title = tr("{what}: accuracy of the simulation", what=what)
        results, points = _at_points(run, stacks, what) if run.given("INPUT") else _carried(stacks)
        columns = {"p": next((own.probability for own in results.values()), np.zeros(0))}
        run.results.update(G=None, U=None)
        for suffix, result in zip(("", "2"), results.values()):
            columns.update({f"held{suffix}": result.held, f"width{suffix}": result.width})
            run.set_numbers(**{f"G{suffix}": result.goodness, f"U{suffix}": result.uncertainty})
        run.set_verdict(judge_risk(list(results.values()), None, untried_remedies(stacks)))
        write_features(run, "OUTPUT", Features(), columns, styles.shown(None, run.title))
        write_report(run, accuracy_report, results, run.unit or origin.unit, points)


def _carried(stacks: Sequence[Raster]) -> tuple[dict[str, Accuracy], maps.Piece | None]:
    """The stacks' own scores; none if their samples were too few or too alike to be checked."""
    results = stack_checks(stacks)
    if len(results) < len(stacks) and not all(Origin.of(own.metadata).recipe for own in stacks):
        raise KarizError(tr("A stack carries no scores of its own. Give held-out points."))
    return results, None


def _at_points(
    run: Run, stacks: Sequence[Raster], what: str
) -> tuple[dict[str, Accuracy], maps.Piece | None]:
    located = read_located(run)
    run.crs = located.frame.crs
    results, samples = held_out_checks(run, stacks, located)
    return results, maps.Points(samples.points, samples.values, what)
