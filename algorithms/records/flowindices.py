"""kariz:flowindices"""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...engine.parsing.calendars import month_names, to_dates
from ...engine.parsing.ids import listed
from ...engine.records import Records, Step, flow_indices, step_name
from ...engine.records.indices import (
    FULL_YEAR,
    YEARS_FOR_7Q10,
    Indices,
    coarse_indices,
    duration_curves,
)
from ...engine.records.low_flow_year import LowFlowYears
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import concerning, tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import series, styles
from ..io.keys import rows_by_key
from ..io.series import YEAR_STARTS
from ..io.sources import read_optional_table
from ..io.vectors import Column, Features, write_features
from ..report.document import write_report
from .report import index_name, indices_report


class FlowIndicesAlgorithm(KarizAlgorithm):
    NAME = "flowindices"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Flow indices")

    def shortHelpString(self) -> str:
        return tr(
            "From daily or hourly flows, one row for each gauge: the mean flow, Q95, Q355, the "
            "mean annual 7-day minimum (Q7), 7Q10 and the mean annual maximum. Each has a sampling "
            "variance that Top-Kriging can take as its error field."
        )

    def declare(self) -> Iterable[Any]:
        yield from series.series_parameters()
        yield p.choice(
            "WATER_YEAR",
            tr("The water year starts in"),
            tr("It starts on the first day of this month."),
            month_names(),
            9,
        )
        yield p.optional(
            p.layer(
                "INPUT",
                tr("Gauged catchments"),
                tr("If given, the indices are joined to this layer, ready for Top-Kriging."),
                p.TABLE,
            )
        )
        yield p.optional(
            p.field(
                "ID_FIELD",
                tr("Gauge id field"),
                tr("The gauges' ids, as the series has them. Unset: it is found."),
            )
        )
        yield p.advanced(
            p.optional(
                p.text(
                    "EXCEEDANCES",
                    tr("More duration quantiles"),
                    tr("Percentages of the time that a flow is exceeded, such as 10; 50."),
                )
            )
        )
        yield p.advanced(
            p.integer(
                "MIN_YEARS",
                tr("Minimum record length"),
                tr("With fewer years an index is empty. 7Q10 always needs 10."),
                1,
                1,
            )
        )
        low_help = tr(
            "Unset: each gauge's wettest season, so that no drought is cut in two; or the water "
            "year, if the record is too short for that."
        )
        label = tr("The low-flow year starts in")
        yield p.advanced(p.optional_choice("LOW_FLOW_YEAR", label, low_help, month_names()))
        yield from (series.unit_parameter(), standard.missing())
        yield p.vector_output(
            "OUTPUT",
            tr("Flow indices"),
            tr("Each index, with its variance in a field ending in _var."),
            p.TABLE,
        )
        yield standard.report()

    def execute(self, run: Run) -> None:
        catchments = read_optional_table(run, "INPUT")
        reading, keys = run.progress.part(0, 0.5), list[str]()
        if catchments:
            records, keys = series.read_matched_series(run, catchments, reading)
        else:
            records = series.read_series(run, (), reading)[0]
        daily = records.daily(progress=run.progress)
        results, starts = _indices(run, records, daily)
        _warn_of_gaps(run, records, results)
        found = {**_columns(results), "low_start": starts}
        rows = rows_by_key(keys, records.gauges) if catchments else np.arange(len(results))
        columns = {name: np.append(values, np.nan)[rows] for name, values in found.items()}
        counts = {n: Column("integer", columns[n]) for n in ("n_days", "n_years", "low_start")}
        named = {} if catchments else {"gauge": records.gauges}
        run.title = run.quantity(self.displayName())
        style = styles.graduated("qmean", columns["qmean"], unit=run.unit)
        style = styles.shown(style, run.quantity(tr("Mean flow")), styles.ANSWER)
        unit = series.unit_column(run, len(rows))
        base = catchments or Features()
        write_features(run, "OUTPUT", base, {**named, **columns, **counts, **unit}, style)
        write_report(run, indices_report, records, found, duration_curves(daily))


def _indices(run: Run, records: Records, daily: Records) -> tuple[list[Indices], Array]:
    """Each gauge's indices, and the month in which its low-flow year starts."""
    exceedances = _exceedances(run)
    least = run.integer("MIN_YEARS")
    year = run.choice("WATER_YEAR", YEAR_STARTS)
    given = run.choice("LOW_FLOW_YEAR", YEAR_STARTS) if run.given("LOW_FLOW_YEAR") else None
    options = LowFlowYears(daily.times, (given or year).jalali)
    years_of = functools.cache(lambda start: start.of(daily.times))
    short: dict[str, list[int]] = {}
    results, starts = list[Indices](), np.full(len(daily.gauges), np.nan)
    for row, (flows, step) in enumerate(zip(daily.values, records.steps)):
        run.progress.update(0.5 + 0.45 * row / len(starts))
        if step in (Step.MONTH, Step.YEAR):
            months = to_dates(records.times, records.jalali)[1] if step == Step.MONTH else None
            names = ["qmean", *exceedances, "q7", "q7_10", "qmax"]
            results.append(
                coarse_indices(records.values[row], year.of(records.times), months, names, least)
            )
            continue
        low = given or options.wettest(flows) or year
        if not given and options.full_years(flows, low.month) < least:
            low = year
        if options.full_years(flows, low.month) == YEARS_FOR_7Q10 - 1:
            short[daily.gauges[row]] = options.months_giving(flows, YEARS_FOR_7Q10)
        results.append(flow_indices(flows, years_of(year), exceedances, least, years_of(low)))
        starts[row] = low.month
    _advise_on_tenth_year(run, short, (given or year).jalali)
    return results, starts


def _advise_on_tenth_year(run: Run, short: dict[str, list[int]], jalali: bool) -> None:
    """`short` has the gauges with nine full years, and the months that would give each ten."""
    counts = Counter(month for months in short.values() for month in months)
    if counts:
        best = [month for month in sorted(counts) if counts[month] == max(counts.values())]
        text = tr(
            "{count} gauge(s) (has|have) 9 full low-flow years, and 7Q10 needs 10: {names}. "
            "{helped} would have 10 with another start [LOW_FLOW_YEAR]: {months}.",
            count=len(short),
            names=listed(list(short), 8),
            helped=counts[best[0]],
            months=", ".join(month_names()[12 * jalali + month - 1] for month in best),
        )
        run.warn(concerning(text, "q7_10"))


def _exceedances(run: Run) -> dict[str, float]:
    percentages = run.numbers("EXCEEDANCES")
    if not all(0 < percent < 100 for percent in percentages):
        raise KarizError(tr("Duration quantiles are percentages between 0 and 100."))
    return {
        "q95": 0.95,
        "q355": 355 / 365,
        **{f"p{percent:g}".replace(".", "_"): percent / 100 for percent in percentages},
    }


def _columns(results: Sequence[Indices]) -> dict[str, Array]:
    facts = np.array([(r.days, r.full_years, 100 * r.dry_share) for r in results])
    columns = dict(zip(("n_days", "n_years", "dry_pct"), facts.T))
    for name in results[0].values:
        columns[name], columns[f"{name}_var"] = np.transpose([r.values[name] for r in results])
    return columns


def _warn_of_gaps(run: Run, records: Records, results: Sequence[Indices]) -> None:
    """One warning for each reason why indices are empty, with its gauges."""
    gauges: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for gauge, step, found in zip(records.gauges, records.steps, results):
        lacking = [name for name, (value, _) in found.values.items() if np.isnan(value)]
        unsure = [f"{name}_var" for name, (_, own) in found.values.items() if np.isnan(own)]
        if lacking or unsure:
            reason = _reason_for_gaps(step, found, lacking)
            gauges.setdefault((reason, (*lacking, *unsure)), []).append(gauge)
    for (reason, fields), names in gauges.items():
        where = tr(
            "That holds for {count} gauge(s): {names}.", count=len(names), names=listed(names, 8)
        )
        run.warn(concerning(f"{reason} {where}", *fields))


def _reason_for_gaps(step: Step, found: Indices, lacking: Sequence[str]) -> str:
    if step in (Step.MONTH, Step.YEAR):
        return tr(
            "The series is {step}, so only the mean flow can be given. The other indices need "
            "daily flows, and are empty.",
            step=step_name(step),
        )
    names = [index_name(name) for name in lacking]
    if any(np.isnan(variance) and np.isfinite(x) for x, variance in found.values.values()):
        names.append(tr("sampling variances"))
    if not found.covers_seasons and found.days >= FULL_YEAR:
        return tr(
            "Part of the year is seldom or never read, so these would be biased, and are empty: "
            "{indices}.",
            indices=", ".join(names),
        )
    return tr("The record is too short to give {indices}.", indices=", ".join(names))
