"""kariz:rainfallvariogram"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.gauges.rainfall import KINDS, MIN_YEARS, RainfallStudy, lone_zeros
from ...engine.parsing.ids import listed
from ...engine.records import Step
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.variogram import template
from ...engine.variogram.files import SavedModel
from ...engine.variogram.study import SILL_KINDS
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import series
from ..io.raster_input import read_rasters
from ..io.samples import Located, check_count, complete_rows, read_located
from ..report.document import write_report
from ..series.rainfall import Rainfall, drop_short_records, rainfall_parameters, read_rainfall
from ..variogram import outputs
from ..variogram.report import RainfallTrend, rainfall_report
from ..variogram.review import review_fits
from .inputs import warn_of_high_sill
from .parameters import dem_parameter


class RainfallVariogramAlgorithm(KarizAlgorithm):
    NAME = "rainfallvariogram"
    GROUP = "gauges"

    def displayName(self) -> str:
        return tr("Rainfall variogram")

    def shortHelpString(self) -> str:
        return tr(
            "The climatological variogram of a gauge network: all years are pooled, either "
            "standardised or as logarithms. Its model file is the input of the tools that judge "
            "a network."
        )

    def declare(self) -> Iterable[Any]:
        yield p.layer(
            "INPUT",
            tr("Gauges"),
            tr("A point for each gauge, or for each gauge and year."),
            p.POINTS,
        )
        for parameter in rainfall_parameters():
            rare = parameter.name() in ("FIELD", "TIME_FIELD", "DATE_FIELD", "ID_FIELD")
            yield p.advanced(parameter) if rare else parameter
        scale_help = tr("Choose the logarithm for a tolerance in percent of the local rainfall.")
        yield p.choice("SCALE", tr("Scale"), scale_help, [tr("Standardised"), tr("Logarithm")])
        yield from (series.unit_parameter(), p.advanced(dem_parameter()))
        yield from map(p.advanced, _advanced_parameters())
        yield from (standard.missing(), *outputs.outputs())

    def execute(self, run: Run) -> None:
        located = read_located(run)
        run.crs, run.title = located.frame.crs, self.displayName()
        rainfall = read_rainfall(run, located, screened=True)
        id_field = run.text("ID_FIELD")
        rainfall = drop_short_records(located, rainfall, run.integer("MIN_YEARS"), id_field)
        _warn_of_dry_years(run, located, rainfall)
        rainfall, heights = _with_heights(run, located, rainfall)
        lags, logarithm = (
            outputs.read_lags(run, rainfall.points),
            run.choice("SCALE", (False, True)),
        )
        study = RainfallStudy(
            rainfall.points, rainfall.values, lags, run.progress, logarithm, heights
        )
        kinds = run.choice("MODEL_TYPE", [KINDS, *([kind] for kind in SILL_KINDS)])
        fits = study.rivals([template(kind, anisotropic=run.flag("ANISOTROPIC")) for kind in kinds])
        values = replace(
            study.described,
            unit=run.unit,
            step=rainfall.step.name.lower(),
            drift="" if heights is None else "elevation",
        )
        if not logarithm:
            warn_of_high_sill(run, fits[0].model.sill, values)
        outputs.write_variogram(run, study.sample, SavedModel(fits[0].model, values))
        if logarithm:  # with no scale, the gauge tools would take the text as standardised
            run.results["MODEL"] = f"{values.scale}: {run.results['MODEL']}"
            run.progress.info(tr("With its scale, the model is {text}", text=run.results["MODEL"]))
        if not run.given("REPORT"):
            return
        variables = {
            tr("Easting (km)"): study.points[:, 0] / 1000,
            tr("Northing (km)"): study.points[:, 1] / 1000,
        }
        if field := run.text("ELEVATION_FIELD"):
            variables[field] = located.table.numbers(field)[rainfall.rows]
        trends = [RainfallTrend(name, own, *study.trend(own)) for name, own in variables.items()]
        check = study.fit(template("exponential", anisotropic=True)).model.structures[-1]
        means = np.nanmean(rainfall.values, axis=1)
        write_report(run, rainfall_report, study, review_fits(study, fits), check, trends, means)


def _advanced_parameters() -> Iterable[p.Parameter]:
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
        tr("Gauges with fewer years, or other steps, are left out and named."),
        MIN_YEARS,
        1,
    )
    yield from (
        *outputs.lag_parameters(),
        outputs.model_parameter(SILL_KINDS),
        outputs.anisotropy_parameter(),
    )


def _warn_of_dry_years(run: Run, located: Located, rainfall: Rainfall) -> None:
    if rainfall.step == Step.YEAR and len(rows := rainfall.rows[lone_zeros(rainfall.values)]):
        run.warn(
            tr(
                "A total of 0, when most gauges had rain, may be a gap or a stuck gauge. Check "
                "{names}.",
                names=listed(located.table.take(rows).names(run.text("ID_FIELD")), 10),
            )
        )


def _with_heights(run: Run, located: Located, rainfall: Rainfall) -> tuple[Rainfall, Array | None]:
    """The gauges that `DEM` covers and their heights; with no DEM, all of them."""
    for dem in read_rasters(run, "DEM"):
        heights = dem.sample(rainfall.points, located.frame.crs)[0]
        known = complete_rows(located.table.take(rainfall.rows), None, {dem.name: heights})
        check_count(located.table, dem.name, len(known))
        return rainfall.take(known), heights[known]
    return rainfall, None
