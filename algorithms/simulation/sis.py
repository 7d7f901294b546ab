"""kariz:sis"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.messages import tr
from ...engine.simulation import IndicatorSimulation, choose_thresholds
from ...engine.variogram.files import INDICATOR
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework.run import Run
from ..io.models import model_parameters, read_saved_models
from ..report.document import write_report
from . import drawing
from .report import indicator_report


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
        yield from drawing.main_parameters()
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
        model_help = tr(
            "Empty: fitted. Otherwise one indicator model for all thresholds, or one for each, "
            "separated by “;”."
        )
        yield from model_parameters(p.text("VARIOGRAM", tr("Variogram model"), model_help))
        yield p.advanced(
            p.flag(
                "MEDIAN_MODEL",
                tr("One median model"),
                tr("Use the model of the median for all the thresholds."),
            )
        )
        separate_help = tr(
            "Fit each threshold on its own, by least squares, and take those models as known. "
            "Off: they are fitted together, and vary smoothly."
        )
        yield p.advanced(p.flag("SEPARATE_MODELS", tr("Fit the thresholds apart"), separate_help))
        yield from drawing.other_parameters()

    def execute(self, run: Run) -> None:
        models = [saved.model for saved in read_saved_models(run, INDICATOR)]
        inputs = drawing.Drawing(run)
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
            inputs.data,
            thresholds,
            models,
            run.flag("MEDIAN_MODEL"),
            run.progress.part(0, 0.05),
            run.flag("AVERAGE_MODELS"),
            run.flag("SEPARATE_MODELS"),
        )
        if drawn := inputs.draw(simulation):
            write_report(run, indicator_report, drawn, simulation)
