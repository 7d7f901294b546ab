"""Algorithms that krige point data."""

from ...engine.runtime.messages import tr
from .cokriging import CokrigingAlgorithm
from .kriging import KrigingAlgorithm

ALGORITHMS = (KrigingAlgorithm, CokrigingAlgorithm)


def chain_labels() -> list[str]:
    """The texts of `rainfallmapstudy` that no step has, so that they are translated."""
    return [
        tr("Mean annual rainfall"),
        tr("Rainfall series"),
        tr("Rainfall map"),
        tr("Isohyets"),
        tr("Basins or sites"),
        tr("Rainfall of the basins or sites"),
        tr(
            "Heights in metres help where rainfall follows the terrain. The report says whether "
            "they did."
        ),
    ]


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of each chain, by its id."""
    return {
        "rainfallmapstudy": (
            tr("Records to a rainfall map"),
            tr(
                "Turns daily, monthly or yearly rainfall into each station's mean annual total, "
                "adjusts short records to a common period, and kriges the map, with isohyets, the "
                "area of each class and a comparison with other methods."
            ),
        ),
    }
