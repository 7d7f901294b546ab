"""kariz:sampledata"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from .layers import SampleWriter


class SampleDataAlgorithm(KarizAlgorithm):
    NAME = "sampledata"
    GROUP = "sample"

    def displayName(self) -> str:
        return tr("Make synthetic sample data")

    def shortHelpString(self) -> str:
        return tr(
            "Generates a river basin with data for every Kariz algorithm. It is synthetic: its "
            "coordinates are in north-west Iran, but nothing in it was measured."
        )

    def declare(self) -> Iterable[Any]:
        return [
            standard.seed(),
            p.folder_output(
                "OUTPUT_FOLDER", tr("Folder"), tr("Gets the layers, all named synthetic_…")
            ),
        ]

    def execute(self, run: Run) -> None:
        run.results["OUTPUT_FOLDER"] = folder = run.value("FileOutput", "OUTPUT_FOLDER")
        SampleWriter(run, Path(folder), run.integer("SEED")).write()
