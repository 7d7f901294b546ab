"""Algorithms along rivers."""

from ...engine.runtime.messages import tr
from .riverkriging import RiverKrigingAlgorithm

ALGORITHMS = (RiverKrigingAlgorithm,)


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of each chain, by its id."""
    return {
        "sedimentstudy": (
            tr("Sediment profile"),
            tr(
                "Kriges along the river, with the help of discharge if it is given, and marks "
                "the best place for a new station."
            ),
        ),
    }
