"""What users come to Kariz to find out, and the tool that answers each question."""

from __future__ import annotations

from dataclasses import dataclass

from ...engine.runtime.messages import tr


@dataclass(frozen=True)
class Question:
    """`tool` is an algorithm's name; its picture in the manual is `map_<tool>`."""

    tool: str
    tutorial: str
    text: str
    needs: tuple[str, ...]
    gives: str


def questions() -> list[Question]:
    """In the order in which they are offered."""
    return [*_about_rivers(), *_about_rain(), *_about_quality()]


def _about_rivers() -> list[Question]:
    flows = tr("Daily flows at those gauges, as a table")
    return [
        Question(
            "sitestudy",
            "site",
            tr("What are the flows and floods at my dam or intake?"),
            (
                tr("A DEM of the basin"),
                tr("The places of the flow gauges"),
                tr("Their daily flows, and their annual peaks if you have them"),
                tr("The sites, or one click on the map"),
            ),
            tr("Two pages for each site: catchment, mean flow, regime, low flows and floods."),
        ),
        Question(
            "riverflowstudy",
            "flows",
            tr("How much water is in an ungauged river?"),
            (tr("A DEM of the basin"), tr("The places of the flow gauges"), flows),
            tr("Every river with its mean or low flow and a 95% interval, and a report."),
        ),
        Question(
            "lowflowstudy",
            "flows",
            tr("How low do the rivers fall in a dry season?"),
            (
                tr("Sub-catchments that each name the one downstream, as in HydroBASINS"),
                tr("The places of the flow gauges"),
                flows,
            ),
            tr("The 7-day low flow (Q7) of every river, with a 95% interval, and a report."),
        ),
    ]


def _about_rain() -> list[Question]:
    boundary = tr("The boundary of the area")
    return [
        Question(
            "rainfallmapstudy",
            "kriging",
            tr("How much rain falls between the gauges?"),
            (
                tr("The places of the rain gauges"),
                tr("Their daily, monthly or yearly records, as a table"),
                boundary,
                tr("A DEM, if you have one"),
            ),
            tr("A map of mean annual rainfall with isohyets, its standard error, and a report."),
        ),
        Question(
            "raingaugestudy",
            "gauges",
            tr("Are there enough rain gauges, and where should they be?"),
            (tr("Rain gauges, with the totals of several years"), boundary),
            tr("Where the network falls short, which gauges to keep, move or add, and a report."),
        ),
    ]


def _about_quality() -> list[Question]:
    return [
        Question(
            "sedimentstudy",
            "rivers",
            tr("How does sediment change along a river?"),
            (tr("Stations on the river, with a value each"), tr("The river, as lines")),
            tr("The value along the river, the best place for a new station, and a report."),
        ),
        Question(
            "riskstudy",
            "risk",
            tr("Where is a limit likely to be crossed?"),
            (
                tr("Samples of soil or water, with a value each"),
                tr("The threshold that matters"),
                tr("The boundary of the area"),
            ),
            tr("A map of the probability, the area at risk, and a report."),
        ),
        Question(
            "landcoverstudy",
            "regression",
            tr("Does land use affect water quality, and where?"),
            (
                tr("Dated samples of water quality at stations"),
                tr("Land-cover rasters of one or more years"),
            ),
            tr("The effect of each kind of land at each station, how sure it is, and a report."),
        ),
    ]
