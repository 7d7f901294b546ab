"""kariz:moran"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.parsing.calendars import date_texts
from ...engine.parsing.times import Times
from ...engine.regression import Moran, MoranSettings, moran
from ...engine.regression.autocorrelation import reach_of_all, two_sided
from ...engine.runtime.arrays import Array, finite_mean, group_means, group_members, group_places
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.samples import check_count, complete_rows, merge_repeats, read_located
from ..io.table import Table
from ..io.vectors import Column, Features, write_features
from ..report.document import write_report
from .patterns_report import cluster_classes, moran_report


class MoranAlgorithm(KarizAlgorithm):
    NAME = "moran"
    GROUP = "regression"

    def displayName(self) -> str:
        return tr("Moran's I")

    def shortHelpString(self) -> str:
        return tr(
            "Tests whether neighbouring stations have similar values, overall and round each "
            "station, and marks clusters and outliers. With a time field each period is tested "
            "apart."
        )

    def declare(self) -> Iterable[Any]:
        yield from (*standard.samples(), standard.unit())
        yield p.number(
            "DISTANCE",
            tr("Distance band (m)"),
            tr(
                "Stations within it are neighbours. Unset: the smallest that gives each one a "
                "neighbour."
            ),
            minimum=p.POSITIVE,
        )
        yield p.integer(
            "NEAREST",
            tr("Nearest neighbours"),
            tr("If set, this many nearest stations are used in place of the band."),
            None,
            1,
        )
        yield p.optional(standard.time_field())
        yield p.advanced(
            p.choice(
                "PERIOD",
                tr("Period"),
                tr("How dates are grouped. A station's values within a period are averaged."),
                [tr("Each year"), tr("Each date")],
            )
        )
        yield p.advanced(
            p.integer(
                "PERMUTATIONS",
                tr("Permutations"),
                tr("0: use the analytic test alone."),
                999,
                0,
                99_999,
            )
        )
        yield from (p.advanced(standard.seed()), standard.missing())
        yield p.vector_output(
            "OUTPUT",
            tr("Local Moran's I"),
            tr("Each sample with its local I, its tests and its cluster class."),
        )
        yield p.vector_output(
            "SUMMARY", tr("Global Moran's I"), tr("A row for each period."), p.TABLE, False
        )
        yield standard.report()
        yield p.number_output("MORAN_I", tr("Moran's I, averaged over the periods"))
        yield p.number_output("ZSCORE", tr("Its z-score, averaged over the periods"))

    def execute(self, run: Run) -> None:
        located, field, time_field = read_located(run), run.text("FIELD"), run.text("TIME_FIELD")
        table, values = located.table, located.table.numbers(field)
        times = table.times(time_field) if time_field else Times(np.zeros(len(table)), False)
        rows = complete_rows(table, located.points, {field: values, time_field: times.values})
        points, values = located.points[rows], values[rows]
        stations = points[(group_places(points) if time_field else merge_repeats(table, points))[0]]
        check_count(table, field, len(stations), 4)
        distance = run.optional_number("DISTANCE") or reach_of_all(stations)
        settings = MoranSettings(
            distance,
            run.optional_integer("NEAREST"),
            run.integer("PERMUTATIONS"),
            run.integer("SEED"),
        )
        names, periods = _periods(run, times.take(rows))
        results, columns = {}, _blank_columns(len(table))
        for index, (name, members) in enumerate(zip(names, periods)):
            first, station = group_places(points[members])
            progress = run.progress.part(index / len(names), (index + 1) / len(names))
            results[name] = found = moran(
                points[members[first]], group_means(values[members], station), settings, progress
            )
            for key, column in _local_columns(found).items():
                columns[key][rows[members]] = column[station]
        _warn_of_isolated(run, table, columns["cluster"] == "isolated")
        run.crs = located.frame.crs
        run.title = tr("{what}, {method}", what=run.quantity(), method=self.displayName())
        _write(run, table, results, columns)
        last = periods[-1]
        labels = np.array(table.take(rows[last]).names())
        write_report(
            run, moran_report, results, points[last], columns["cluster"][rows[last]], labels
        )


def _periods(run: Run, times: Times) -> tuple[list[str], list[Array]]:
    by_date = times.dated and run.choice("PERIOD", (False, True))
    keys, period = np.unique(
        np.floor(times.values) if by_date else times.periods(), return_inverse=True
    )
    names = date_texts(keys, times.jalali).tolist() if by_date else [f"{key:.10g}" for key in keys]
    return names if run.given("TIME_FIELD") else [""], group_members(period)


def _blank_columns(count: int) -> dict[str, Array]:
    numbers = {
        name: np.full(count, np.nan)
        for name in ("local_i", "local_z", "p_value", "p_perm", "neighbors")
    }
    return {**numbers, "cluster": np.full(count, "", dtype="U8")}


def _local_columns(found: Moran) -> dict[str, Array]:
    tests = found.local_z, two_sided(found.local_z), found.local_p_permuted
    return dict(zip(_blank_columns(0), (found.local, *tests, found.neighbors, found.clusters())))


def _warn_of_isolated(run: Run, table: Table, isolated: Array) -> None:
    if isolated.all():
        raise KarizError(
            tr(
                "No station has a neighbour within the distance band. Make it wider: it is in "
                "metres."
            )
        )
    if names := list(dict.fromkeys(table.take(np.flatnonzero(isolated)).names())):
        run.warn(
            tr(
                "{count} station(s) (has|have) no neighbour, and (was|were) left out: {names}.",
                count=len(names),
                names=", ".join(names[:20]),
            )
        )


def _write(run: Run, table: Table, results: dict[str, Moran], columns: dict[str, Any]) -> None:
    rows = [(r.statistic, r.expected, r.zscore, r.p_value, r.p_permuted) for r in results.values()]
    summary = dict(zip(("moran_i", "expected", "zscore", "p_value", "p_perm"), np.transpose(rows)))
    if undefined := np.count_nonzero(np.isnan(summary["moran_i"])):
        run.warn(
            tr(
                "Moran's I is undefined in {count} period(s): all values are equal, or under 4 "
                "stations have neighbours.",
                count=undefined,
            )
        )
    run.set_numbers(MORAN_I=finite_mean(summary["moran_i"]), ZSCORE=finite_mean(summary["zscore"]))
    columns = {**columns, "neighbors": Column("integer", columns["neighbors"])}
    style = styles.shown(styles.categories("cluster", cluster_classes()), run.title, styles.ANSWER)
    write_features(run, "OUTPUT", table, columns, style)
    style = styles.shown(None, tr("{what}: Moran’s I by period", what=run.quantity()))
    write_features(run, "SUMMARY", Features(), {"period": list(results), **summary}, style)
