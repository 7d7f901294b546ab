"""Algorithms for rain-gauge networks."""

from ...engine.runtime.messages import tr
from .evaluategauges import EvaluateGaugesAlgorithm
from .optimizegauges import OptimizeGaugesAlgorithm
from .rainfallvariogram import RainfallVariogramAlgorithm
from .rankgauges import RankGaugesAlgorithm

ALGORITHMS = (
    RainfallVariogramAlgorithm,
    EvaluateGaugesAlgorithm,
    RankGaugesAlgorithm,
    OptimizeGaugesAlgorithm,
)


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of each chain, by its id."""
    return {
        "raingaugestudy": (
            tr("Rainfall records to a redesigned network"),
            tr(
                "Fits the rainfall variogram, evaluates the present network, redesigns it, and "
                "checks the plan against the records. Give the year fields, or a series."
            ),
        ),
    }
