"""Parameters and outputs that mean the same in every algorithm that has them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.messages import tr
from ...engine.variogram.text import EXAMPLE
from . import parameters as p

MAX_SHOWN = 10
"""The most inputs that a dialog shows outside Advanced."""


def samples() -> list[p.Parameter]:
    """`INPUT` and `FIELD`, for point data."""
    return [
        p.layer("INPUT", tr("Samples"), tr("The points where values were measured."), p.POINTS),
        value_field(),
    ]


def with_table_places(definitions: Iterable[Any]) -> list[Any]:
    """An algorithm's definitions, with what follows from them.

    Plain tables are offered wherever it takes points, and `TABLE_CRS` follows the first such layer
    and its fields. With a `REPORT` comes `TITLE`.
    """
    listed = _with_title(list(definitions))
    sources = (definition for definition in listed if definition.type() == "source")
    places = [source for source in sources if {p.POINTS, p.GEOMETRY} & set(source.dataTypes())]
    for definition in places:
        definition.setDataTypes([p.TABLE])  # beside any other type, the dialog would ignore it
    if places and all(definition.name() != "TABLE_CRS" for definition in listed):
        position = listed.index(places[0]) + 1
        while position < len(listed) and listed[position].type() == "field":
            position += 1
        listed.insert(position, table_crs())
    return listed


def _with_title(listed: list[Any]) -> list[Any]:
    names = [definition.name() for definition in listed]
    if "REPORT" not in names or "TITLE" in names:
        return listed
    inputs = [own for own in listed if isinstance(own, p.Parameter) and not own.isDestination()]
    shown = sum(not own.flags() & p.Parameter.Flag.FlagAdvanced for own in inputs)
    position = names.index(inputs[-1].name()) + 1
    added = title() if shown < MAX_SHOWN - 1 else p.advanced(title())  # TABLE_CRS may follow
    return [*listed[:position], added, *listed[position:]]


def title() -> p.Parameter:
    """`TITLE`."""
    help_text = tr("Heads the report, such as the name of the project. Unset: what was estimated.")
    return p.optional(p.text("TITLE", tr("Title of the report"), help_text))


def table_crs() -> p.Parameter:
    """`TABLE_CRS`."""
    help_text = tr(
        "Only for a plain table with columns of coordinates, or a layer with no CRS. Longitude and "
        "latitude need none."
    )
    return p.crs("TABLE_CRS", tr("CRS of a table's x and y"), help_text)


def value_field() -> p.Parameter:
    """`FIELD`."""
    help_text = tr("The measured variable. Numbers stored as text are read too.")
    return p.field("FIELD", tr("Value field"), help_text)


def time_field() -> p.Parameter:
    """`TIME_FIELD`."""
    help_text = tr("A date, a year or another number, or text such as 2019-10-07 or 1398/07/15.")
    return p.field("TIME_FIELD", tr("Time field"), help_text)


def variogram() -> p.Parameter:
    """`VARIOGRAM`, where it can be fitted automatically."""
    help_text = tr(
        "Leave it empty to fit one automatically. Otherwise give the path of a saved .json model, "
        "or text such as {example}, with distances in metres.",
        example=EXAMPLE,
    )
    return p.optional(p.text("VARIOGRAM", tr("Variogram model"), help_text))


def neighbors() -> p.Parameter:
    """`NEIGHBORS`."""
    help_text = tr(
        "How many of the nearest data inform each estimate; 0 means all. Unset: all for a small "
        "data set, the nearest 32 for a large one."
    )
    return p.advanced(p.integer("NEIGHBORS", tr("Neighbours"), help_text))


def missing() -> p.Parameter:
    """`MISSING`."""
    help_text = tr("Numbers or words that stand for no value, such as -9999; Ice.")
    return p.advanced(p.optional(p.text("MISSING", tr("Missing-value codes"), help_text)))


def seed() -> p.Parameter:
    """`SEED`."""
    return p.integer("SEED", tr("Random seed"), tr("The same seed gives the same result."), 1)


def cell_size() -> p.Parameter:
    """`CELL_SIZE`."""
    help_text = tr("Unset: a round size that gives up to 50,000 cells.")
    return p.number("CELL_SIZE", tr("Cell size (m)"), help_text, minimum=p.POSITIVE)


def grid() -> list[p.Parameter]:
    """`BOUNDARY`, `EXTENT` and `CELL_SIZE`."""
    boundary_help = tr("The raster holds the cells whose centre is inside these polygons.")
    extent_help = tr("Unset: the box of the boundary, or else of the samples.")
    return [
        p.optional(p.layer("BOUNDARY", tr("Boundary"), boundary_help, p.POLYGONS)),
        p.optional(p.extent("EXTENT", tr("Extent"), extent_help)),
        cell_size(),
    ]


def zones(help_text: str) -> p.Parameter:
    """`ZONES`."""
    return p.optional(p.layer("ZONES", tr("Zones"), help_text, p.POLYGONS))


def report() -> p.Parameter:
    """`REPORT`."""
    help_text = tr(
        "The answer, its map, and how far to trust it. A name that ends in .docx gives a Word file."
    )
    return p.file_output(
        "REPORT", tr("Report"), help_text, "HTML files (*.html);;Word files (*.docx)"
    )


def model_output() -> Any:
    """`MODEL`."""
    return p.text_output("MODEL", tr("Variogram used"))


def validation_outputs() -> list[Any]:
    """`CROSS_VALIDATION` and its scores."""
    help_text = tr("Each observation beside its estimate from all the others.")
    return [
        p.vector_output("CROSS_VALIDATION", tr("Leave-one-out"), help_text, p.TABLE, False),
        p.number_output("RMSE", tr("Root mean square error")),
        p.number_output("NSE", tr("Nash–Sutcliffe efficiency")),
        p.number_output("ZSCORE_SD", tr("SD of the z-scores")),
    ]


def unit() -> p.Parameter:
    """`UNIT`, which `Run.unit` reads."""
    help_text = tr("Such as mm or m³/s. It is shown in legends and reports, and changes no number.")
    return p.optional(p.text("UNIT", tr("Unit"), help_text))


def average_models() -> p.Parameter:
    """`AVERAGE_MODELS`."""
    help_text = tr(
        "With no model given, allow for the fitted one being uncertain. Off: the single best "
        "model is taken as known, which makes error bars too narrow with few stations."
    )
    label = tr("Average over plausible models")
    return p.advanced(p.flag("AVERAGE_MODELS", label, help_text, True))


def verdict_output() -> Any:
    """`VERDICT`, which `Run.set_verdict` sets."""
    return p.text_output("VERDICT", tr("Verdict"))
