"""kariz:flowindices"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...engine.catchments import WaterYear, flow_indices
from ...engine.parsing.calendars import month_names
from ...engine.records.indices import Indices
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.keys import rows_by_key
from ..io.series import read_series, series_parameters
from ..io.sources import read_optional_table
from ..io.vectors import Column, Features, write_features

_STARTS = [WaterYear(month, jalali) for jalali in (False, True) for month in range(1, 13)]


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
        yield from series_parameters()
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
                tr("Holds each catchment's gauge, as the series names it."),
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
                tr("With fewer years an index is NULL. 7Q10 always needs 10."),
                1,
                1,
            )
        )
        yield standard.missing()
        yield p.only_output(
            "OUTPUT",
            tr("Flow indices"),
            tr("Each index, with its variance in a field ending in _var."),
            p.TABLE,
        )

    def execute(self, run: Run) -> None:
        catchments = read_optional_table(run, "INPUT")
        keys = catchments.keys(run.text("ID_FIELD")) if catchments else []
        records, exceedances = read_series(run, set(keys))[0].daily(), _exceedances(run)
        years, results = run.choice("WATER_YEAR", _STARTS).of(records.times), list[Indices]()
        for flows in records.flows:
            run.progress.update(len(results) / len(records.flows))
            results.append(flow_indices(flows, years, exceedances, run.integer("MIN_YEARS")))
        _warn_of_short_records(run, records.gauges, results)
        rows = rows_by_key(keys, records.gauges) if catchments else np.arange(len(results))
        if lacking := np.count_nonzero(rows < 0):
            run.warn(tr("{count} catchment(s) have no series with their id.", count=lacking))
        columns = {
            name: np.append(values, np.nan)[rows] for name, values in _columns(results).items()
        }
        counts = {name: Column("integer", columns[name]) for name in ("n_days", "n_years")}
        named = {} if catchments else {"gauge": records.gauges}
        style = styles.graduated("qmean", columns["qmean"])
        write_features(
            run, "OUTPUT", catchments or Features(), {**named, **columns, **counts}, style
        )


def _exceedances(run: Run) -> dict[str, float]:
    percentages = run.numbers("EXCEEDANCES")
    if not all(0 < percent < 100 for percent in percentages):
        raise KarizError(tr("Duration quantiles are percentages between 0 and 100."))
    return {
        "q95": 0.95,
        "q355": 355 / 365,
        **{f"p{own:g}".replace(".", "_"): own / 100 for own in percentages},
    }


def _columns(results: Sequence[Indices]) -> dict[str, Array]:
    facts = np.array([(own.days, own.full_years, 100 * own.dry_share) for own in results])
    columns = dict(zip(("n_days", "n_years", "dry_pct"), facts.T))
    for name in results[0].values:
        columns[name], columns[f"{name}_var"] = np.transpose([own.values[name] for own in results])
    return columns


def _warn_of_short_records(run: Run, gauges: Sequence[str], results: Sequence[Indices]) -> None:
    short: dict[str, list[str]] = {}
    for gauge, own in zip(gauges, results):
        lacking = [name for name, (value, _) in own.values.items() if np.isnan(value)]
        lacking += ["*_var"] * any(np.isnan(v) and np.isfinite(x) for x, v in own.values.values())
        short.setdefault(", ".join(lacking), []).append(gauge)
    for indices, names in short.items():
        if indices:
            run.warn(
                tr(
                    "The record is too short for {indices}, which is NULL at {count} gauge(s): "
                    "{names}.",
                    indices=indices,
                    count=len(names),
                    names=", ".join(names[:20]),
                )
            )
