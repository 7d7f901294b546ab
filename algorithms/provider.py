"""The Processing provider, and the list of its algorithms."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine.messages import tr
from .base import icon_path
from .catchments.flowindices import FlowIndicesAlgorithm
from .catchments.nestcatchments import NestCatchmentsAlgorithm
from .catchments.regionalize import RegionalizeAlgorithm
from .catchments.topkriging import TopKrigingAlgorithm
from .catchments.topkrigingseries import TopKrigingSeriesAlgorithm
from .chains import Chain, chain_texts
from .gauges.evaluategauges import EvaluateGaugesAlgorithm
from .gauges.optimizegauges import OptimizeGaugesAlgorithm
from .gauges.rainfallvariogram import RainfallVariogramAlgorithm
from .gauges.rankgauges import RankGaugesAlgorithm
from .io.rasters import EXTENSIONS
from .kriging.cokriging import CokrigingAlgorithm
from .kriging.kriging import KrigingAlgorithm
from .kriging.riverkriging import RiverKrigingAlgorithm
from .regression.decomposeseries import DecomposeSeriesAlgorithm
from .regression.landcovershares import LandCoverSharesAlgorithm
from .regression.moran import MoranAlgorithm
from .regression.stgwr import StgwrAlgorithm
from .sample.sampledata import SampleDataAlgorithm
from .settings import apply_settings
from .simulation.riskmap import RiskMapAlgorithm
from .simulation.sgs import GaussianSimulationAlgorithm
from .simulation.sis import IndicatorSimulationAlgorithm
from .simulation.validatesimulation import ValidateSimulationAlgorithm
from .variogram.fitvariogram import FitVariogramAlgorithm

ALGORITHMS = (
    TopKrigingAlgorithm,
    FlowIndicesAlgorithm,
    NestCatchmentsAlgorithm,
    TopKrigingSeriesAlgorithm,
    RegionalizeAlgorithm,
    RainfallVariogramAlgorithm,
    EvaluateGaugesAlgorithm,
    RankGaugesAlgorithm,
    OptimizeGaugesAlgorithm,
    FitVariogramAlgorithm,
    KrigingAlgorithm,
    CokrigingAlgorithm,
    RiverKrigingAlgorithm,
    GaussianSimulationAlgorithm,
    IndicatorSimulationAlgorithm,
    RiskMapAlgorithm,
    ValidateSimulationAlgorithm,
    LandCoverSharesAlgorithm,
    MoranAlgorithm,
    DecomposeSeriesAlgorithm,
    StgwrAlgorithm,
    SampleDataAlgorithm,
)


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
        return list(EXTENSIONS)

    def loadAlgorithms(self) -> None:
        apply_settings()
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A chain looks its steps up in the registry, so it can load only once we are in there.
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            for name in chain_texts():
                self.addAlgorithm(Chain(name))
