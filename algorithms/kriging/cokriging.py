"""kariz:cokriging"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.samples import read_located
from . import secondary
from .area import AreaKriging
from .parameters import area_parameters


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
        yield from (*standard.samples(), *secondary.data_parameters(p.POINTS))
        yield from area_parameters(("UNIT", "BOUNDARY", "TARGETS"))
        yield from secondary.model_parameters()

    def execute(self, run: Run) -> None:
        area = AreaKriging(run)
        layer = read_located(run, "SECONDARY", area.frame) if run.given("SECONDARY") else None
        if not (others := secondary.secondary_variables(run, area.located, layer)):
            raise KarizError(
                tr(
                    "Cokriging needs a secondary variable. Choose one in {fields}, or use Kriging.",
                    fields=run.label("SECONDARY_FIELDS"),
                )
            )
        area.write(others)
