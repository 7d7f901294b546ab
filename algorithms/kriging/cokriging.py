"""kariz:cokriging"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.kriging import automatic_fits
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.samples import read_located
from ..report.document import write_report
from ..report.kriging import kriging_report
from . import secondary
from .job import AreaJob, area_parameters


class CokrigingAlgorithm(KarizAlgorithm):
    NAME = "cokriging"
    GROUP = "kriging"

    def displayName(self) -> str:
        return tr("Cokriging")

    def shortHelpString(self) -> str:
        return tr(
            "Kriging with the help of other variables, measured at the same or at other places. It "
            "gains most when they are sampled more densely than the value itself. The automatic "
            "model is always valid."
        )

    def declare(self) -> Iterable[Any]:
        yield from (*standard.samples(), *secondary.data_parameters(True, p.POINTS))
        yield from (standard.variogram(), *secondary.model_parameters(), *area_parameters())

    def execute(self, run: Run) -> None:
        given, job = run.variogram(), AreaJob(run)
        located = (
            read_located(run, "SECONDARY", job.frame) if run.given("SECONDARY") else job.located
        )
        variables = [job.primary, *secondary.secondary_variables(run, located)]
        fits = (
            []
            if given
            else automatic_fits(job.primary, job.options, progress=run.progress.part(0, 0.15))
        )
        primary = given or fits[0].model
        run.set_model(primary)
        model = secondary.coregionalisation(run, variables, primary, job.options)
        outcome = job.write(secondary.cokriging(run, variables, model, job.options))
        write_report(run, kriging_report, job, variables, model, fits, outcome)
