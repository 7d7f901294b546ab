"""kariz:kriging"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.kriging import Kriging, automatic_fits
from ...engine.runtime.messages import tr
from ...engine.variogram import Coregionalisation
from ..base import KarizAlgorithm
from ..framework import standard
from ..framework.run import Run
from ..report.document import write_report
from ..report.kriging import kriging_report
from .job import AreaJob, area_parameters


class KrigingAlgorithm(KarizAlgorithm):
    NAME = "kriging"
    GROUP = "kriging"

    def displayName(self) -> str:
        return tr("Kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Maps point samples, with the variance of each estimate. It is ordinary kriging unless "
            "you set a known mean, a trend or covariates. Polygon targets get their mean, such as "
            "the rainfall over a basin."
        )

    def declare(self) -> Iterable[Any]:
        return [*standard.samples(), standard.variogram(), *area_parameters()]

    def execute(self, run: Run) -> None:
        given, job = run.variogram(), AreaJob(run)
        fits = (
            []
            if given
            else automatic_fits(job.primary, job.options, progress=run.progress.part(0, 0.15))
        )
        model = given or fits[0].model
        run.set_model(model)
        outcome = job.write(Kriging(job.primary, model, job.options))
        write_report(
            run, kriging_report, job, [job.primary], Coregionalisation.of([model]), fits, outcome
        )
