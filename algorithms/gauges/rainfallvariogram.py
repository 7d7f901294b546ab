"""kariz:rainfallvariogram"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.gauges.rainfall import KINDS, MIN_YEARS, RainfallStudy
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.variogram import template
from ...engine.variogram.files import STANDARDISED, Described, SavedModel
from ...engine.variogram.study import SILL_KINDS
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.rainfall import Rainfall, drop_short_records, read_long, read_wide
from ..io.samples import Located, read_located
from ..report.document import write_report
from ..report.fitting import rainfall_report
from ..variogram import outputs


class RainfallVariogramAlgorithm(KarizAlgorithm):
    NAME = "rainfallvariogram"
    GROUP = "gauges"

    def displayName(self) -> str:
        return tr("Rainfall variogram")

    def shortHelpString(self) -> str:
        return tr(
            "The climatological variogram of a gauge network: each year is standardised over the "
            "gauges that reported, and all years are pooled. Its model is the input of the other "
            "rain-gauge algorithms."
        )

    def declare(self) -> Iterable[Any]:
        yield p.layer(
            "INPUT",
            tr("Gauges"),
            tr("A point for each gauge, or for each gauge and year."),
            p.POINTS,
        )
        yield p.optional(
            p.fields(
                "FIELDS",
                tr("Year fields"),
                tr("For a wide table: one field for each year or event."),
            )
        )
        yield p.optional(
            p.field(
                "FIELD", tr("Rainfall field"), tr("For a long table, together with the time field.")
            )
        )
        yield p.optional(
            p.field(
                "TIME_FIELD",
                tr("Time field"),
                tr("For a long table: the year or the date of each value."),
            )
        )
        yield p.optional(
            p.field(
                "ELEVATION_FIELD",
                tr("Elevation field"),
                tr("Lets the report check for a trend with elevation."),
            )
        )
        yield p.integer(
            "MIN_YEARS",
            tr("Minimum record length"),
            tr("Gauges with fewer years are left out, and named."),
            MIN_YEARS,
            1,
        )
        yield from (
            *outputs.lag_parameters(),
            outputs.model_parameter(SILL_KINDS),
            outputs.anisotropy_parameter(),
        )
        yield p.advanced(
            p.optional(
                p.field("ID_FIELD", tr("Gauge id field"), tr("Names the gauges in messages."))
            )
        )
        yield from (standard.missing(), *outputs.outputs())

    def execute(self, run: Run) -> None:
        located = read_located(run)
        rainfall = drop_short_records(
            located, _read(run, located), run.integer("MIN_YEARS"), run.text("ID_FIELD")
        )
        lags = outputs.read_lags(run, rainfall.points)
        study = RainfallStudy(rainfall.points, rainfall.values, lags, run.progress)
        kinds = run.choice("MODEL_TYPE", [KINDS, *([kind] for kind in SILL_KINDS)])
        fits = study.rivals([template(kind, anisotropic=run.flag("ANISOTROPIC")) for kind in kinds])
        outputs.write_variogram(
            run, study.sample, SavedModel(fits[0].model, Described(STANDARDISED))
        )
        variables = {
            tr("Easting (km)"): study.points[:, 0] / 1000,
            tr("Northing (km)"): study.points[:, 1] / 1000,
        }
        if field := run.text("ELEVATION_FIELD"):
            variables[field] = located.table.numbers(field)[rainfall.rows]
        write_report(run, rainfall_report, study, fits, variables)


def _read(run: Run, located: Located) -> Rainfall:
    if run.given("FIELDS") == (run.given("FIELD") and run.given("TIME_FIELD")):
        raise KarizError(tr("Give either the year fields, or a rainfall field with a time field."))
    if run.given("FIELDS"):
        return read_wide(located, run.fields("FIELDS"))
    return read_long(located, run.text("FIELD"), run.text("TIME_FIELD"))
