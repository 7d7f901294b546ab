"""The parameters of the algorithms that judge a network."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.runtime.messages import tr
from ..framework import parameters as p
from ..framework import standard
from ..io.models import model_parameters
from ..io.series import unit_parameter
from ..series.rainfall import rainfall_parameters


def gauges_parameter() -> p.Parameter:
    """`INPUT`."""
    return p.layer(
        "INPUT",
        tr("Gauges"),
        tr("The present network. Gauges outside the boundary count too."),
        p.POINTS,
    )


def criterion_parameters() -> Iterable[p.Parameter]:
    """The area, the model, and what counts as acceptable."""
    yield p.layer(
        "BOUNDARY", tr("Boundary"), tr("The area that the network should cover."), p.POLYGONS
    )
    yield p.advanced(standard.cell_size())
    text, file = model_parameters(
        p.text(
            "VARIOGRAM",
            tr("Variogram model"),
            tr(
                "From “Rainfall variogram”. Text may begin with its scale: “log:”, “standardised:” "
                "or “raw:”. Without one, it is taken as logarithms for an error in percent, and "
                "as standardised for k."
            ),
        )
    )
    yield from (p.advanced(text), file)
    percent_help = tr(
        "An error is acceptable within this share of the local rainfall, such as 20. It needs the "
        "variogram of logarithms. Unset or 0: the allowed error k is used."
    )
    yield p.number("ERROR_PERCENT", tr("Allowed error (%)"), percent_help, None, 0, 99)
    choose_help = tr(
        "With no allowed error in percent, take the round one at which the present gauges cover "
        "about three quarters of the area, in place of k."
    )
    yield p.advanced(
        p.flag("CHOOSE_ERROR", tr("Let the network set the allowed error"), choose_help)
    )
    alpha_help = tr("A place is covered when its acceptance probability is at least this.")
    yield p.advanced(p.number("ALPHA", tr("Required probability α"), alpha_help, 0.8, 0.01, 0.999))
    yield p.advanced(
        p.number(
            "K",
            tr("Allowed error k"),
            tr("An error is acceptable within k standard deviations of the rainfall."),
            1,
            0.01,
            10,
        )
    )
    yield p.advanced(dem_parameter())
    yield p.advanced(
        p.optional(
            p.raster(
                "IMPORTANCE",
                tr("Importance raster"),
                tr("Cells count in Ap in proportion to it. NoData counts as 0."),
            )
        )
    )


def elimination_parameters() -> Iterable[p.Parameter]:
    """`KEEP_FIELD` and `TOLERANCE`."""
    keep_help = tr("Gauges with any value but 0, no, false or empty are never removed.")
    yield p.advanced(p.optional(p.field("KEEP_FIELD", tr("Must-stay field"), keep_help)))
    yield p.advanced(
        p.number(
            "TOLERANCE",
            tr("Tolerance of the base network"),
            tr("How many points of Ap the base network may lose."),
            0.1,
            0,
            100,
        )
    )


def dem_parameter() -> p.Parameter:
    """`DEM`."""
    help_text = tr(
        "Lets rainfall follow the height of the land. Give it both to the variogram and to the "
        "tools that use its model, or to neither."
    )
    return p.optional(p.raster("DEM", tr("DEM as drift"), help_text))


def record_parameters() -> Iterable[p.Parameter]:
    """The records on which the promised accuracy is checked, and that give the tolerance a unit."""
    for parameter in rainfall_parameters():
        yield parameter if parameter.name() in ("FIELDS", "SERIES") else p.advanced(parameter)
    elevation_help = tr("Lets the report check lowland and upland apart.")
    yield p.advanced(p.optional(p.field("ELEVATION_FIELD", tr("Elevation field"), elevation_help)))
    yield from (p.advanced(unit_parameter()), standard.missing())


def outputs(report_name: str) -> Iterable[Any]:
    """`REPORT`, `AP`, `MODEL` and `VERDICT`."""
    report = standard.report()
    report.setDescription(report_name)
    yield from (report, p.number_output("AP", tr("Area covered, Ap (%)")))
    yield from (standard.model_output(), standard.verdict_output())
