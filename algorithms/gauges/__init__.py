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
                "Says how accurate the gauges are now, where new ones should go, and which add "
                "least. It makes a plan for your goal, and checks it against the records. Give "
                "the year fields, or a series."
            ),
        ),
    }


def input_texts() -> list[str]:
    """The texts that only the chain's inputs have, so that they are translated."""
    return [
        tr(
            "An error is acceptable within this share of the local rainfall. Unset: the round "
            "figure at which the present gauges cover about three quarters of the area. 0: the "
            "published criterion, one standard deviation."
        )
    ]
