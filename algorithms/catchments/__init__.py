"""Algorithms for flows in catchments."""

from ...engine.runtime.messages import tr
from .nestcatchments import NestCatchmentsAlgorithm
from .regionalize import RegionalizeAlgorithm
from .topkriging import TopKrigingAlgorithm

ALGORITHMS = (
    TopKrigingAlgorithm,
    NestCatchmentsAlgorithm,
    RegionalizeAlgorithm,
)


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of each chain, by its id."""
    return {
        "lowflowstudy": (
            tr("Low flows to rivers"),
            tr(
                "Nests the sub-catchments, computes Q7 at each gauge, and maps it on the rivers "
                "by Top-Kriging."
            ),
        ),
    }
