"""Algorithms for the whole hydrology of a site."""

from ...engine.runtime.messages import tr
from .sitehydrology import SiteHydrologyAlgorithm

ALGORITHMS = (SiteHydrologyAlgorithm,)


def chain_texts() -> dict[str, tuple[str, str]]:
    """The title and the help of each chain, by its id."""
    return {
        "sitestudy": (
            tr("Hydrology of a site"),
            tr(
                "For a dam, an intake or a bridge on an ungauged river: its catchment, mean flow, "
                "regime, duration curve, low flows, design floods and daily series, each with a "
                "95% interval and a verdict. Give the sites as a layer, or click one on the map. "
                "Annual peaks make the floods fit for design, and a rainfall map makes the errors "
                "smaller where the climate varies."
            ),
        ),
    }
