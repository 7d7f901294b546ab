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
            "Maps point samples, with the variance of each estimate. It is ordinary kriging unless "
            "you set a known mean, a trend or covariates. Polygon targets get their mean, such as "
            "the rainfall over a basin."
        )

    def declare(self) -> Iterable[Any]:
        shown = ("UNIT", "BOUNDARY", "CELL_SIZE", "TARGETS", "COVARIATE_RASTERS", "VARIOGRAM")
        return [*standard.samples(), *area_parameters(shown)]

    def execute(self, run: Run) -> None:
        AreaKriging(run).write()
