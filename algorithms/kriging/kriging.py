"""kariz:kriging"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import standard
from ..framework.run import Run
from .area import AreaKriging
from .parameters import area_parameters


class KrigingAlgorithm(KarizAlgorithm):
    NAME = "kriging"
    GROUP = "kriging"

    def displayName(self) -> str:
        return tr("Kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Maps point samples, with contours, classes and the standard error of each estimate. "
            "The data decide how far a trend and any covariates count. Polygon targets get their "
            "mean, such as the rainfall over a basin."
        )

    def declare(self) -> Iterable[Any]:
        shown = ("UNIT", "BOUNDARY", "CELL_SIZE", "TARGETS", "COVARIATE_RASTERS", "VARIOGRAM")
        return [*standard.samples(), *area_parameters(shown)]

    def execute(self, run: Run) -> None:
        AreaKriging(run).write()
