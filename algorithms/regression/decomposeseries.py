"""kariz:decomposeseries"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Any

import numpy as np

from ...engine.regression.seasons import decompose, detect_seasons, month_numbers
from ...engine.runtime.arrays import group_members
from ...engine.runtime.errors import naming
from ...engine.runtime.messages import tr
from ...engine.statistics.constancy import warn_if_constant
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.samples import check_count, complete_rows
from ..io.sources import read_table
from ..io.vectors import Features, write_features
from ..report.document import write_report
from .patterns_report import StationSeries, seasons_report

_PER_ROW = {name: attrgetter(name) for name in ("trend", "cma", "cycle", "ratio", "seasonal")}
_PER_STATION = {
    "slope": attrgetter("slope"),
    "p_value": attrgetter("p_value"),
    "p_indep": attrgetter("test.p_independent"),
    "sen_slope": attrgetter("test.slope"),
    "sen_lower": attrgetter("test.lower"),
    "sen_upper": attrgetter("test.upper"),
}


class DecomposeSeriesAlgorithm(KarizAlgorithm):
    NAME = "decomposeseries"
    GROUP = "regression"

    def displayName(self) -> str:
        return tr("Trend and seasons")

    def shortHelpString(self) -> str:
        return tr(
            "Splits each station's monthly or quarterly series into a trend, a cycle and a "
            "seasonal index, and tests the trend. Gaps are allowed; a station needs two years of "
            "values."
        )

    def declare(self) -> Iterable[Any]:
        yield p.layer("INPUT", tr("Samples"), tr("A row for each station and date."), p.TABLE)
        yield standard.value_field()
        yield p.field("ID_FIELD", tr("Station field"), tr("Tells the stations apart."))
        yield from (standard.time_field(), standard.unit())
        yield p.advanced(
            p.choice(
                "FREQUENCY",
                tr("Frequency"),
                tr("Months and quarters are those of the dates' own calendar."),
                [tr("Automatic"), tr("Monthly"), tr("Quarterly")],
            )
        )
        yield standard.missing()
        yield p.vector_output(
            "OUTPUT",
            tr("Decomposed series"),
            tr("Each row with its trend, moving average, cycle and seasonal index."),
            p.TABLE,
        )
        yield p.vector_output(
            "SUMMARY", tr("Trend by station"), tr("A row for each station."), p.TABLE, False
        )
        yield standard.report()

    def execute(self, run: Run) -> None:
        table = read_table(run, "INPUT")
        field, id_field, time_field = map(run.text, ("FIELD", "ID_FIELD", "TIME_FIELD"))
        values, times, ids = (
            table.numbers(field),
            table.times(time_field),
            np.array(table.keys(id_field)),
        )
        rows = complete_rows(
            table,
            None,
            {field: values, time_field: times.values, id_field: np.where(ids == "", np.nan, 0.0)},
        )
        check_count(table, field, len(rows))
        warn_if_constant(values[rows], run.progress)
        names, station = np.unique(ids[rows], return_inverse=True)
        with naming(table.place(time_field)):
            months = month_numbers(times.take(rows))
            seasons = run.choice("FREQUENCY", (0, 12, 4)) or detect_seasons(months, station)
        steps, stations = months // (12 // seasons), list[StationSeries]()
        columns = {name: np.full(len(table), np.nan) for name in (*_PER_ROW, *_PER_STATION)}
        for name, members in zip(names.tolist(), group_members(station)):
            run.progress.update(len(stations) / len(names))
            found = decompose(steps[members], values[rows[members]], seasons)
            years = (steps[members] + 0.5) / seasons
            stations.append(StationSeries(name, years, values[rows[members]], found))
            for key, column in columns.items():
                column[rows[members]] = {**_PER_ROW, **_PER_STATION}[key](found)
        _warn_of_short_records(run, stations)
        run.title = tr("{what}, {method}", what=run.quantity(), method=self.displayName())
        style = styles.diverging("slope", columns["slope"], run.unit)
        write_features(run, "OUTPUT", table, columns, styles.shown(style, run.title, styles.ANSWER))
        _write_summary(run, stations)
        write_report(run, seasons_report, stations)


def _warn_of_short_records(run: Run, stations: Sequence[StationSeries]) -> None:
    if short := [station.name for station in stations if np.isnan(station.parts.slope)]:
        run.warn(
            tr(
                "{count} station(s) (has|have) under two years of values, so (its|their) results "
                "are "
                "empty: {names}.",
                count=len(short),
                names=", ".join(short[:20]),
            )
        )


def _write_summary(run: Run, stations: Sequence[StationSeries]) -> None:
    parts = [station.parts for station in stations]
    columns = {"station": np.array([station.name for station in stations])}
    columns.update({key: np.array(list(map(of, parts))) for key, of in _PER_STATION.items()})
    for number, column in enumerate(np.transpose([part.indices for part in parts]), start=1):
        columns[f"index_{number}"] = column
    name = tr("{what}: trend by station", what=run.quantity())
    write_features(run, "SUMMARY", Features(), columns, styles.shown(None, name))
