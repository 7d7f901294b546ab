"""kariz:recordmeans"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.parsing.ids import listed
from ...engine.records.means import LongTermMeans, long_term_means
from ...engine.runtime.arrays import group_places
from ...engine.runtime.messages import tr, translated
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import series, styles
from ..io.samples import complete_rows, merge_repeats, read_located
from ..io.table import Table
from ..io.vectors import write_features
from ..kriging.parameters import variable_parameter
from ..report.document import write_report
from .means_inputs import is_its_own_series, read_complete_years, read_period
from .means_report import MeansResult, means_report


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
        yield from series.series_parameters(tr("Series"), optional=True)
        fields_help = tr(
            "In place of a series: the stations' own fields, one for each year. Unset: fields "
            "named like P1991 are found."
        )
        yield p.optional(p.fields("FIELDS", tr("Year fields"), fields_help))
        gather_help = tr("How a year's value is made. The mean suits flows, and the sum rainfall.")
        yield p.choice("AGGREGATE", tr("Gather by"), gather_help, [tr("Mean"), tr("Sum")])
        yield from (series.water_year_parameter(), series.unit_parameter())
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
        years = read_complete_years(run, stations, total)
        ids = np.unique(years.gauges, return_inverse=True)[1]
        places = np.column_stack([stations.points, ids])[rows]
        long = is_its_own_series(run)  # a station then has a row for each time
        rows = rows[(group_places(places) if long else merge_repeats(stations.table, places))[0]]
        table = stations.table.take(rows)
        years = years.take(rows)
        period = read_period(run, years)
        found = long_term_means(
            stations.points[rows], years.values, period, run.progress.part(0.3, 0.9)
        )
        labels = np.array(years.labels())[period].tolist()
        name = translated(run.text("VARIABLE").strip())
        name = name or (tr("Mean annual total") if total else tr("Long-term mean"))
        run.variable = tr("{what}, {first} to {last}", what=name, first=labels[0], last=labels[-1])
        run.title = tr("{what} at the stations", what=run.quantity())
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


def _write_means(run: Run, table: Table, found: LongTermMeans) -> None:
    columns = {
        "mean": found.mean,
        "mean_var": found.variance,
        "n_years": found.years,
        "mean_raw": found.plain,
    }
    style = styles.graduated("mean", found.mean, unit=run.unit)
    write_features(run, "OUTPUT", table, columns, styles.shown(style, run.title, styles.ANSWER))
