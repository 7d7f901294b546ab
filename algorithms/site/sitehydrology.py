"""kariz:sitehydrology"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.frequency import RETURN_PERIODS, GaugedRegion, RegionalFloods
from ...engine.frequency.distributions import DISTRIBUTIONS
from ...engine.frequency.floods import LEAST_PEAKS, check_periods
from ...engine.parsing.ids import listed
from ...engine.parsing.units import FLOW, parse_unit
from ...engine.records import Records
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import CancelledError, KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.site import site_flows
from ...engine.site.floods import judged_floods
from ...engine.site.quantities import judge_catchment
from ..base import KarizAlgorithm
from ..catchments import descriptors, layers
from ..catchments.descriptors import Descriptors, read_descriptors
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..frequency import inputs
from ..frequency.curves import GaugeCurves, duration_curves, flood_curves
from ..frequency.flood_report import distribution_names
from ..frequency.inputs import CatchmentRows
from ..io.samples import MIN_SAMPLES
from ..io.series import series_parameters, unit_parameter, water_year_parameter
from ..io.shapes import read_lines, vertex_arrays
from ..io.sources import read_table, set_unit
from ..kriging import estimation
from ..report.document import write_report
from . import outputs
from .report import site_report
from .results import PHYSIOGRAPHY, SiteFloods, SiteResults

_MOST_SITES = 100


class SiteHydrologyAlgorithm(KarizAlgorithm):
    NAME = "sitehydrology"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Hydrology of ungauged catchments")

    def shortHelpString(self) -> str:
        return tr(
            "For each of a few ungauged catchments: the mean flow and annual volume, regime, "
            "duration curve, low flows, design floods and daily series. They agree with each "
            "other, and each has a 95% interval and a verdict. To start from a DEM, use the study "
            "“Hydrology of a site”."
        )

    def declare(self) -> Iterable[Any]:
        yield layers.gauged_parameter()
        id_help = tr("Holds each gauge's id, as the series names it. Unset: it is found.")
        yield p.advanced(p.optional(p.field("ID_FIELD", tr("Gauge id field"), id_help)))
        series, *layout = series_parameters(tr("Daily flows"))
        yield from (series, *map(p.advanced, layout))
        peaks_help = tr(
            "Each year's highest instantaneous flow at the gauges. Unset: the floods come from the "
            "daily flows, which understate peaks."
        )
        yield p.optional(p.layer("PEAKS", tr("Annual peaks"), peaks_help, p.TABLE))
        yield from (layers.targets_parameter(), p.advanced(layers.target_id_parameter()))
        yield from (descriptors.parameters()[0], unit_parameter())
        yield from map(p.advanced, _advanced_parameters())
        yield from (*outputs.parameters(), standard.report(), standard.verdict_output())

    def execute(self, run: Run) -> None:
        described = read_descriptors(run)
        gauges, every = inputs.read_gauges(run, described)
        sites = _read_sites(run, gauges, described)
        run.title = tr("Hydrology of {name}", name=sites.names[0])
        if len(sites.names) > 1:
            run.title = tr("Hydrology of {count} sites", count=len(sites.names))
        run.variable = tr("Flow")
        cubic_metres = _cubic_metres(run)
        daily = gauges.take(duration_curves(run, every.take(gauges.rows))[0])
        records = every.take(daily.rows).daily(progress=run.progress)
        with naming(f"“{gauges.catchments.table.name}”"):
            flows = site_flows(
                daily.polygons,
                records,
                sites.polygons,
                daily.descriptors,
                sites.descriptors,
                run.progress.part(0.15, 0.5),
                inputs.read_settings(run),
            )
        daily = inputs.with_suspects(run, daily, [flows.durations.estimator], flows.suspect)
        _warn_of_outside(run, flows.durations.region, sites)
        if run.given("PEAKS"):
            gauges, every = inputs.read_gauges(run, described, "PEAKS")
        floods = _floods(run, gauges, every, sites)
        table = sites.catchments.table.take(sites.rows)
        physiography = table.columns([name for name in PHYSIOGRAPHY if table.find(name) >= 0])
        doubts = table.keys("doubt") if table.find("doubt") >= 0 else [""] * len(table)
        verdicts = [judge_catchment(text.split(", ")) for text in doubts]
        found = SiteResults(
            sites, daily, records, flows, floods, cubic_metres, physiography, verdicts
        )
        run.set_verdict(found.verdict())
        outputs.write(run, found)
        write_report(run, site_report, found, _read_rivers(run, sites))


def _advanced_parameters() -> Iterable[p.Parameter]:
    fields_help = tr("Such as mean rainfall or elevation. Both layers must have these fields.")
    yield p.optional(p.fields("COVARIATES", tr("Descriptors"), fields_help))
    periods_help = tr("Such as 10; 100; 1000. Unset: 2, 5, 10, 25, 50 and 100.")
    yield p.optional(p.text("RETURN_PERIODS", tr("Return periods (years)"), periods_help))
    names = list(distribution_names().values())
    yield p.choice("DISTRIBUTION", tr("Distribution"), tr("Of each gauge's annual peaks."), names)
    yield water_year_parameter()
    yield from (estimation.weigh_covariates_parameter(), estimation.robust_parameter())
    rivers_help = tr("Only for the report's maps.")
    yield p.optional(p.layer("RIVERS", tr("Rivers"), rivers_help, p.LINES))
    yield standard.missing()


def _read_sites(run: Run, gauges: CatchmentRows, described: Descriptors) -> CatchmentRows:
    sites = inputs.read_targets(run, gauges, described)
    if sites is None or not 0 < len(sites.names) <= _MOST_SITES:
        raise KarizError(
            tr(
                "Give from 1 to {most} sites. For whole rivers, use “DEM and records to flows on "
                "rivers” or “Design floods”.",
                most=_MOST_SITES,
            )
        )
    if len({*sites.names, ""}) <= len(sites.names):
        run.warn(tr("The targets' ids are empty or repeated, so feature ids name the series."))
        return replace(sites, names=sites.catchments.table.take(sites.rows).labels(""))
    return sites


def _warn_of_outside(run: Run, region: GaugedRegion, sites: CatchmentRows) -> None:
    """Name each site that is unlike all the gauges, in area or in a descriptor."""
    outside = region.outside(sites.polygons, sites.descriptors)
    for row, site in enumerate(sites.names):
        if names := [inputs.descriptor_name(name) for name, mask in outside.items() if mask[row]]:
            text = tr(
                "{site} is outside the gauges' range of {names}, so its flows are extrapolated.",
                site=site,
                names=listed(names),
            )
            run.warn(text)


def _cubic_metres(run: Run) -> float:
    """The m³/s in one of the records' unit, for volumes."""
    if not run.unit:
        set_unit(run, "m³/s")
        run.warn(
            tr(
                "The records state no unit, and were taken to be in m³/s. If they are not, give "
                "theirs under {parameter}.",
                parameter=run.label("UNIT"),
            )
        )
    unit = parse_unit(run.unit)
    if unit is None or unit.kind != FLOW:
        raise KarizError(
            tr(
                "“{unit}” is no unit of flow that Kariz knows. The records must be flows, in a "
                "unit such as m³/s, L/s or cfs.",
                unit=run.unit,
            )
        )
    return unit.size


def _floods(
    run: Run, gauges: CatchmentRows, records: Records, sites: CatchmentRows
) -> SiteFloods | None:
    """The sites' design floods; None, with a warning, if too few gauges have enough peaks."""
    with naming(run.label("RETURN_PERIODS")):
        periods = check_periods(run.numbers("RETURN_PERIODS") or RETURN_PERIODS)
    distribution = run.choice("DISTRIBUTION", list(DISTRIBUTIONS))
    try:
        fitted = flood_curves(run, records, distribution, run.progress.part(0.5, 0.55))
    except CancelledError:
        raise
    except KarizError:
        if run.given("PEAKS"):
            raise
        fitted = GaugeCurves(np.zeros(0, dtype=np.intp), [], [], daily=True)
    gauges = gauges.take(np.flatnonzero(np.isin(gauges.rows, fitted.rows)))
    if len(gauges.rows) < MIN_SAMPLES + len(gauges.descriptors):
        run.warn(
            tr(
                "Too few gauges have {years} years of peaks, so no floods were estimated. Give "
                "longer records under {parameter}.",
                years=LEAST_PEAKS,
                parameter=run.label("PEAKS"),
            )
        )
        return None
    used = [fitted.curves[row] for row in fitted.rows.searchsorted(gauges.rows)]
    progress = run.progress.part(0.55, 0.9)
    model = RegionalFloods(inputs.make_region(run, gauges), used, periods, progress.part(0, 0.7))
    floods, judged = judged_floods(
        model, fitted.daily, sites.polygons, sites.descriptors, progress.part(0.7, 1)
    )
    return SiteFloods(model, inputs.with_suspects(run, gauges, model.estimators), floods, judged)


def _read_rivers(run: Run, sites: CatchmentRows) -> list[list[Array]]:
    if not (run.given("RIVERS") and run.given("REPORT")):
        return []
    frame = sites.catchments.frame
    detail = frame.data_box.width() / 3000  # finer bends cannot be seen, and swell the file
    lines = read_lines(read_table(run, "RIVERS"), frame)
    return [vertex_arrays(line.simplify(detail)) for line in lines]
