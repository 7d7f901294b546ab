"""kariz:recordmeans"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.parsing.calendars import to_dates
from ...engine.parsing.ids import listed
from ...engine.records import Records, Step, aggregate
from ...engine.records.means import LongTermMeans, common_period, long_term_means
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr, translated
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.compat import is_null
from ..framework.run import Run
from ..io import series, styles
from ..io.samples import Located, complete_rows, merge_repeats, read_located
from ..io.table import Table, key_text
from ..io.vectors import write_features
from ..kriging.parameters import variable_parameter
from ..report.document import write_report
from .means_report import MeansResult, means_report

_MONTH_COUNT = re.compile(
    r"(n|no|num|number|count)?[ _.]*(of )?months|n[ _]*month|تعداد.?ماه.*", re.I
)


class RecordMeansAlgorithm(KarizAlgorithm):
    NAME = "recordmeans"
    GROUP = "kriging"

    def displayName(self) -> str:
        return tr("Long-term means")

    def shortHelpString(self) -> str:
        return tr(
            "Each station's mean annual total or long-term mean, from its complete years. A short "
            "record is adjusted to the common period by its neighbours. Kriging takes the result, "
            "with mean_var as its error field."
        )

    def declare(self) -> Iterable[Any]:
        yield p.layer("INPUT", tr("Stations"), tr("A point for each station."), p.POINTS)
        id_help = tr("Unset: the field that matches the most records.")
        yield p.optional(p.field("ID_FIELD", tr("Gauge id field"), id_help))
        yield from series.series_parameters(tr("Series"))
        gather_help = tr("How a year's value is made. The mean suits flows, and the sum rainfall.")
        yield p.choice("AGGREGATE", tr("Gather by"), gather_help, [tr("Mean"), tr("Sum")])
        yield from (series.water_year_parameter(), standard.unit())
        yield from map(p.advanced, _advanced_parameters())
        yield p.vector_output(
            "OUTPUT",
            tr("Long-term means"),
            tr(
                "The stations with mean, its error variance mean_var, the number of complete "
                "years n_years, and the unadjusted mean_raw."
            ),
        )
        yield standard.report()
        yield p.text_output("VARIABLE_USED", tr("Name of the variable, with its period"))
        yield p.text_output("UNIT_USED", tr("Unit"))

    def execute(self, run: Run) -> None:
        stations = read_located(run)
        run.crs = stations.frame.crs
        rows = complete_rows(stations.table, stations.points, {})
        total = run.choice("AGGREGATE", (False, True))
        years = _complete_years(run, stations, total)
        ids = np.unique(years.gauges, return_inverse=True)[1]
        rows = rows[merge_repeats(stations.table, np.column_stack([stations.points, ids])[rows])[0]]
        table = stations.table.take(rows)
        years = years.take(rows)
        period = _read_period(run, years)
        found = long_term_means(
            stations.points[rows], years.values, period, run.progress.part(0.3, 0.9)
        )
        labels = np.array(years.labels())[period].tolist()
        name = translated(run.text("VARIABLE").strip())
        name = name or (tr("Mean annual total") if total else tr("Long-term mean"))
        run.variable = tr("{what}, {first} to {last}", what=name, first=labels[0], last=labels[-1])
        run.title = run.quantity()
        run.results.update(VARIABLE_USED=run.variable, UNIT_USED=run.unit)
        names = table.names()
        if empty := [name for name, count in zip(names, found.years) if not count]:
            run.warn(
                tr(
                    "{count} station(s) (has|have) no complete year, and so no mean: {names}.",
                    count=len(empty),
                    names=listed(empty),
                )
            )
        _write_means(run, table, found)
        write_report(
            run, means_report, MeansResult(names, stations.points[rows], years, found, total)
        )


def _advanced_parameters() -> Iterable[p.Parameter]:
    period_help = tr(
        "In the calendar of the dates; a water year goes by the year in which it starts. Unset: "
        "the period spans the years with at least a quarter of the stations."
    )
    yield p.integer("FIRST_YEAR", tr("First year of the period"), period_help, maximum=9999)
    yield p.integer("LAST_YEAR", tr("Last year of the period"), period_help, maximum=9999)
    gaps_help = tr(
        "A period with more missing is left empty. Unset: 10 for a mean and 0 for a sum. A sum "
        "with gaps is scaled up to the whole period."
    )
    yield p.number("GAP_PERCENT", tr("Gaps allowed in a period (%)"), gaps_help, None, 0, 100)
    yield from (variable_parameter(), standard.missing())


def _complete_years(run: Run, stations: Located, total: bool) -> Records:
    """Each station's yearly values, with NaN for the years that are incomplete."""
    _leave_out_part_years(run)
    records = series.read_station_series(run, stations.table, run.progress.part(0, 0.25))
    percent = run.optional_number("GAP_PERCENT")
    gaps = None if percent is None else percent / 100
    start = series.water_year(run, records)
    years = aggregate(records, Step.YEAR, total, start, gaps, run.progress.part(0.25, 0.3))
    reported = np.isfinite(years.values).any(axis=0)
    if not reported.any():
        raise KarizError(
            tr(
                "No station has a complete year. Check the start of the water year, or raise "
                "{parameter}.",
                parameter=run.label("GAP_PERCENT"),
            )
        )
    if run.unit == "mm" and not total and records.step != Step.YEAR:
        run.warn(
            tr(
                "The means are depths for one step of the series, not for a year. For annual "
                "rainfall, set {parameter} to Sum.",
                parameter=run.label("AGGREGATE"),
            )
        )
    return replace(years, times=years.times[reported], flows=years.values[:, reported])


def _leave_out_part_years(run: Run) -> None:
    """Keep the rows with 12 months, where a table of yearly values says how many each holds."""
    layer = None if run.given("ROW_FILTER") else run.value("VectorLayer", "SERIES")
    if layer is None:
        return
    for index, field in enumerate(layer.fields().names()):
        if _MONTH_COUNT.fullmatch(field.strip()):
            counts = {
                key_text(value) for value in layer.uniqueValues(index, 20) if not is_null(value)
            }
            if {"12"} < counts - {""} <= set(map(str, range(13))):
                run.parameters["ROW_FILTER"] = f"{field}=12"
                run.progress.info(
                    tr("Years whose “{field}” is under 12 were taken as incomplete.", field=field)
                )


def _read_period(run: Run, years: Records) -> Array:
    """Mark the years from `FIRST_YEAR` to `LAST_YEAR`. An unset end is the common period's."""
    numbers = to_dates(years.times, years.jalali)[0]
    usual = numbers[common_period(years.values)]
    first = run.optional_integer("FIRST_YEAR") or usual[0]
    last = run.optional_integer("LAST_YEAR") or usual[-1]
    period = (numbers >= first) & (numbers <= last)
    if not period.any():
        raise KarizError(
            tr(
                "No station has a complete year from {first} to {last}. The records run from "
                "{start} to {end}.",
                first=first,
                last=last,
                start=numbers[0],
                end=numbers[-1],
            )
        )
    if lacking := sorted(set(range(first, last + 1)) - set(numbers.tolist())):
        run.warn(
            tr(
                "{count} year(s) of the period (is|are) complete at no station, and (was|were) "
                "left out: {years}.",
                count=len(lacking),
                years=listed(list(map(str, lacking))),
            )
        )
    return period


def _write_means(run: Run, table: Table, found: LongTermMeans) -> None:
    columns = {
        "mean": found.mean,
        "mean_var": found.variance,
        "n_years": found.years,
        "mean_raw": found.plain,
    }
    name = tr("{what} at the stations", what=run.quantity())
    style = styles.shown(styles.graduated("mean", found.mean, unit=run.unit), name, styles.ANSWER)
    write_features(run, "OUTPUT", table, columns, style)
