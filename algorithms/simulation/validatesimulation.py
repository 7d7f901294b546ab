"""kariz:validatesimulation"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.runtime.messages import tr
from ...engine.simulation import Accuracy
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.raster_input import Raster, read_rasters
from ..io.samples import gather_samples, read_located
from ..io.vectors import Features, write_features
from ..report.document import write_report
from ..report.risk import accuracy_report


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
        yield p.layer(
            "INPUT",
            tr("Held-out points"),
            tr("True values that the simulation did not use."),
            p.POINTS,
        )
        yield from (standard.value_field(), standard.missing())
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

    def execute(self, run: Run) -> None:
        stacks = read_rasters(run, "STACK") + read_rasters(run, "SECOND_STACK")
        located, field = read_located(run), run.text("FIELD")
        table, crs = located.table, located.frame.crs
        simulated = [stack.sample(located.points, crs, range(stack.bands)) for stack in stacks]
        labels = [_label(number, stack) for number, stack in enumerate(stacks, start=1)]
        covered = {label: values.sum(axis=0) for label, values in zip(labels, simulated)}
        samples = gather_samples(table, located.points, field, table.numbers(field), covered)
        results = [
            Accuracy.of(values[:, samples.first_rows], samples.values) for values in simulated
        ]
        if np.mean(np.ptp(simulated[0][:, samples.first_rows], axis=0) == 0) > 0.5:
            run.warn(
                tr(
                    "At most points all realisations agree, so these are probably the samples "
                    "that were simulated from. Use held-out points."
                )
            )
        columns = {"p": results[0].probability}
        for suffix, result in zip(("", "2"), results):
            columns.update({f"held{suffix}": result.held, f"width{suffix}": result.width})
            run.set_numbers(**{f"G{suffix}": result.goodness, f"U{suffix}": result.uncertainty})
        write_features(run, "OUTPUT", Features(), columns)
        write_report(run, accuracy_report, labels, results, len(samples.values))


def _label(number: int, stack: Raster) -> str:
    """Temporary stacks all have one name, but their bands say how they were made."""
    method = stack.first_band_name[:3]
    return f"{number}. {stack.name}" + (f" ({method})" if method in ("SGS", "SIS") else "")
