"""kariz:sis"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.messages import tr
from ...engine.simulation import IndicatorSimulation, choose_thresholds
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework.run import Run
from ..report.document import write_report
from ..report.simulation import indicator_report
from . import job


class IndicatorSimulationAlgorithm(KarizAlgorithm):
    NAME = "sis"
    GROUP = "simulation"

    def displayName(self) -> str:
        return tr("Sequential indicator simulation")

    def shortHelpString(self) -> str:
        return tr(
            "Like Gaussian simulation, but with a variogram for each of several thresholds, so "
            "that low and high values can each have their own pattern."
        )

    def declare(self) -> Iterable[Any]:
        yield from job.main_parameters()
        yield p.optional(
            p.text(
                "THRESHOLDS",
                tr("Class thresholds"),
                tr(
                    "Numbers separated by “;”. Unset: the nine deciles. The threshold above is "
                    "added to them."
                ),
            )
        )
        yield p.optional(
            p.text(
                "VARIOGRAM",
                tr("Variogram model"),
                tr(
                    "Empty: fitted. Otherwise one indicator model for all thresholds, or one for "
                    "each, separated by “;”."
                ),
            )
        )
        yield p.advanced(
            p.flag(
                "MEDIAN_MODEL",
                tr("One median model"),
                tr(
                    "Fit the threshold nearest the median only, and use its model for all. It "
                    "suits few samples."
                ),
            )
        )
        yield from job.other_parameters()

    def execute(self, run: Run) -> None:
        models, inputs = run.variograms("VARIOGRAM"), job.SimulationJob(run)
        typed = run.numbers("THRESHOLDS")
        thresholds = choose_thresholds(inputs.data, typed, run.optional_number("THRESHOLD"))
        if outside := sorted(set(typed) - set(thresholds)):
            run.warn(
                tr(
                    "These thresholds do not split the data, and were left out: {values}.",
                    values=", ".join(f"{v:g}" for v in outside),
                )
            )
        run.progress.info("THRESHOLDS = " + "; ".join(f"{value:.10g}" for value in thresholds))
        simulation = IndicatorSimulation(
            inputs.data, thresholds, models, run.flag("MEDIAN_MODEL"), run.progress
        )
        inputs.simulate(simulation)
        write_report(run, indicator_report, inputs, simulation)
