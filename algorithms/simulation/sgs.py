"""kariz:sgs"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.messages import tr
from ...engine.simulation import GaussianSimulation
from ...engine.variogram.files import NORMAL
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework.run import Run
from ..io.models import model_parameters, read_variogram
from . import drawing


class GaussianSimulationAlgorithm(KarizAlgorithm):
    NAME = "sgs"
    GROUP = "simulation"

    def displayName(self) -> str:
        return tr("Sequential Gaussian simulation")

    def shortHelpString(self) -> str:
        return tr(
            "Draws many maps that honour the samples and vary as much as they do, and from them "
            "the chance of being beyond a threshold. A variogram that you give must be that of the "
            "normal scores; with covariates or a trend, that of the residuals’ normal scores."
        )

    def declare(self) -> Iterable[Any]:
        yield from drawing.main_parameters()
        yield from map(p.advanced, model_parameters())
        yield from drawing.other_parameters()

    def execute(self, run: Run) -> None:
        model = read_variogram(run, NORMAL)
        progress = run.progress.part(0.03, 0.05)
        average = run.flag("AVERAGE_MODELS")
        inputs = drawing.Drawing(run, given_model=model is not None)
        inputs.simulate(lambda data: GaussianSimulation(data, model, progress, average))
