"""kariz:sgs"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.messages import tr
from ...engine.simulation import GaussianSimulation
from ..base import KarizAlgorithm
from ..framework import standard
from ..framework.run import Run
from ..report.document import write_report
from ..report.simulation import gaussian_report
from . import job


class GaussianSimulationAlgorithm(KarizAlgorithm):
    NAME = "sgs"
    GROUP = "simulation"

    def displayName(self) -> str:
        return tr("Sequential Gaussian simulation")

    def shortHelpString(self) -> str:
        return tr(
            "Draws many maps that honour the samples and vary as much as they do, and from them "
            "the chance of being below a threshold. A variogram that you give must be that of the "
            "normal scores."
        )

    def declare(self) -> Iterable[Any]:
        return [*job.main_parameters(), standard.variogram(), *job.other_parameters()]

    def execute(self, run: Run) -> None:
        model, inputs = run.variogram(), job.SimulationJob(run)
        simulation = GaussianSimulation(inputs.data, model, run.progress)
        inputs.simulate(simulation)
        write_report(run, gaussian_report, inputs, simulation)
