"""The Processing provider, and the list of its algorithms."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine.runtime.messages import tr
from . import (
    catchments,
    frequency,
    gauges,
    handover,
    kriging,
    records,
    regression,
    sample,
    series,
    simulation,
    site,
    streams,
    terrain,
    variogram,
)
from .base import icon_path
from .chains import Chain
from .framework.destinations import RASTER_ENDINGS, raster_formats
from .framework.settings import apply_settings

SUBJECTS = (
    terrain,
    catchments,
    frequency,
    records,
    series,
    gauges,
    variogram,
    kriging,
    streams,
    simulation,
    regression,
    handover,
    site,
    sample,
)
"""Each lists its `ALGORITHMS`, and has `chain_texts` if it ships a chain."""


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of every chain, by its id."""
    listed = (subject.chain_texts() for subject in SUBJECTS if hasattr(subject, "chain_texts"))
    return {name: texts for chains in listed for name, texts in chains.items()}


class KarizProvider(QgsProcessingProvider):
    """Refreshing its algorithms also applies changed settings, such as the language."""

    def id(self) -> str:
        return "kariz"

    def name(self) -> str:
        return tr("Kariz")

    def svgIconPath(self) -> str:
        return icon_path("kariz")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(RASTER_ENDINGS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list:
        """What QGIS 4 asks in place of the extensions."""
        return raster_formats()

    def loadAlgorithms(self) -> None:
        apply_settings()
        for subject in SUBJECTS:
            for algorithm in subject.ALGORITHMS:
                self.addAlgorithm(algorithm())
        # A chain looks its steps up in the registry, so it can load only once we are in there.
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            for name, texts in chain_texts().items():
                self.addAlgorithm(Chain(name, *texts))
