"""kariz:sis"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.messages import tr
from ...engine.simulation import Conditioning, IndicatorSimulation, choose_thresholds
from ...engine.simulation.residual import matching_thresholds
from ...engine.variogram.files import INDICATOR
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework.run import Run
from ..io.models import model_parameters, read_saved_models
from . import drawing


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
        classes_help = tr(
            "Numbers separated by “;”. Unset: the nine deciles. The threshold above is added to "
            "them. With covariates or a trend, the residuals are cut at the same shares."
        )
        yield p.advanced(p.optional(p.text("THRESHOLDS", tr("Class thresholds"), classes_help)))
        model_help = tr(
            "Empty: fitted. Otherwise one indicator model for all thresholds, or one for each, "
            "separated by “;”."
        )
        text = p.text("VARIOGRAM", tr("Variogram model"), model_help)
        yield from map(p.advanced, model_parameters(text))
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
        inputs = drawing.Drawing(run, given_model=bool(models))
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

        def method_for(data: Conditioning) -> IndicatorSimulation:
            own = thresholds
            if data is not inputs.data:
                own = choose_thresholds(
                    data, matching_thresholds(thresholds, inputs.data, data), None
                )
            return IndicatorSimulation(
                data,
                own,
                models,
                run.flag("MEDIAN_MODEL"),
                run.progress.part(0.03, 0.05),
                run.flag("AVERAGE_MODELS"),
                run.flag("SEPARATE_MODELS"),
            )

        inputs.simulate(method_for)
