"""kariz:sgs"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.messages import tr
from ...engine.simulation import GaussianSimulation
from ...engine.variogram.files import NORMAL
from ..base import KarizAlgorithm
from ..framework.run import Run
from ..io.models import model_parameters, read_variogram
from ..report.document import write_report
from . import drawing
from .report import gaussian_report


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
        return [*drawing.main_parameters(), *model_parameters(), *drawing.other_parameters()]

    def execute(self, run: Run) -> None:
        model, inputs = read_variogram(run, NORMAL), drawing.Drawing(run)
        progress, average = run.progress.part(0, 0.05), run.flag("AVERAGE_MODELS")
        simulation = GaussianSimulation(inputs.data, model, progress, average)
        if drawn := inputs.draw(simulation):
            write_report(run, gaussian_report, drawn, simulation)
