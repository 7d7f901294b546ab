"""Algorithms for local regression and the analyses that lead up to it."""

from ...engine.runtime.messages import tr
from .decomposeseries import DecomposeSeriesAlgorithm
from .landcovershares import LandCoverSharesAlgorithm
from .moran import MoranAlgorithm
from .stgwr import StgwrAlgorithm

ALGORITHMS = (LandCoverSharesAlgorithm, MoranAlgorithm, DecomposeSeriesAlgorithm, StgwrAlgorithm)


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of each chain, by its id."""
    return {
        "landcoverstudy": (
            tr("Land cover to local effects"),
            tr(
                "Computes land-cover shares round the stations, fits ST-GWR, and tests its "
                "residuals with Moran's I. Name the predictors as lc_farm;lc_urban."
            ),
        ),
    }


def chain_input_texts() -> list[str]:
    """Texts that only the chain's inputs have, so that they are translated."""
    return [
        tr(
            "The land covers whose effect you want, separated by “;”. Write lc_ before each "
            "group’s name, or class number, as in lc_farm;lc_urban. Leave out at least one class: "
            "the others are read against it."
        )
    ]
