"""Algorithms that start from a DEM."""

from ...engine.runtime.messages import tr
from .delineate import DelineateAlgorithm

ALGORITHMS = (DelineateAlgorithm,)
INDICES = ("qmean", "q95", "q355", "q7", "q7_10", "qmax")
"""The fields of `flowindices` that the chain's `INDEX` chooses among. Only ever append."""


def index_texts() -> tuple[str, str, list[str]]:
    """The label, the help and the options of the chain's `INDEX`."""
    options = [
        tr("Mean flow"),
        tr("Q95: exceeded 95% of the time"),
        tr("Q355: exceeded on 355 days a year"),
        tr("Q7: mean annual 7-day minimum"),
        tr("7Q10: 7-day minimum, once in 10 years"),
        tr("Mean annual maximum"),
    ]
    return tr("Flow index"), tr("The statistic to estimate on every river."), options


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of each chain, by its id."""
    return {
        "riverflowstudy": (
            tr("DEM and records to flows on rivers"),
            tr(
                "Outlines the catchments on a DEM, computes a flow index from each gauge's daily "
                "flows, and estimates it on every river by Top-Kriging, with a 95% interval. "
                "Give the published areas if you have them: they put each gauge on the right river."
            ),
        ),
    }
