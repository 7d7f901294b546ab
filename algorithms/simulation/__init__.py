"""Algorithms for sequential simulation and risk."""

from ...engine.runtime.messages import tr
from .riskmap import RiskMapAlgorithm
from .sgs import GaussianSimulationAlgorithm
from .sis import IndicatorSimulationAlgorithm
from .validatesimulation import ValidateSimulationAlgorithm

ALGORITHMS = (
    GaussianSimulationAlgorithm,
    IndicatorSimulationAlgorithm,
    RiskMapAlgorithm,
    ValidateSimulationAlgorithm,
)


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of each chain, by its id."""
    return {
        "riskstudy": (
            tr("Samples to a validated risk map"),
            tr(
                "Runs Gaussian and indicator simulation, checks both at samples left out or at "
                "held-out points, and maps the risk from both."
            ),
        ),
    }
