"""kariz:topkrigingseries"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.parsing.calendars import date_texts
from ...engine.records import Records
from ...engine.runtime.arrays import Array, tabulate
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.series import krige_series
from ...engine.series.flows import series_scores
from ...engine.statistics.scoring import judge_skill
from ...engine.statistics.transforms import Transform
from ..base import KarizAlgorithm
from ..catchments import layers
from ..catchments.inputs import read_catchments, warn_if_never_nested
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.keys import rows_by_key
from ..io.models import model_parameters, read_variogram
from ..io.samples import Samples, usable_targets
from ..io.series import read_series, series_parameters
from ..io.table import Table
from ..io.vectors import Column, Features, write_features
from ..report.document import write_report
from .flow_report import GaugedSeries, series_report

_MOST_COLUMNS, _MOST_VALUES = 1900, 100_000_000


class TopKrigingSeriesAlgorithm(KarizAlgorithm):
    NAME = "topkrigingseries"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Top-Kriging of flow series")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates a whole flow series for each ungauged catchment, from the gauges that "
            "reported at each time. Travel time is not modelled, so it suits daily flows better "
            "than hourly ones."
        )

    def declare(self) -> Iterable[Any]:
        yield layers.gauged_parameter()
        yield p.field(
            "ID_FIELD",
            tr("Gauge id field"),
            tr("Holds each catchment's gauge, as the series names it."),
        )
        yield from (*series_parameters(), layers.targets_parameter(), layers.target_id_parameter())
        yield from (layers.per_area_parameter(default=True), standard.unit(), *model_parameters())
        yield p.advanced(
            p.choice(
                "LAYOUT",
                tr("Output layout"),
                tr("A long table takes far longer to write."),
                [tr("A column for each target"), tr("A row for each target and time")],
            )
        )
        yield standard.missing()
        yield p.vector_output(
            "OUTPUT", tr("Estimated series"), tr("In the unit of the gauged series."), p.TABLE
        )
        yield p.vector_output(
            "CROSS_VALIDATION",
            tr("Leave-one-out"),
            tr("Each gauge with the NSE and KGE of its series estimated from the others."),
            p.POLYGONS,
        )
        yield from (standard.report(), standard.model_output())
        yield from (
            p.number_output("NSE", tr("Median NSE")),
            p.number_output("KGE", tr("Median KGE")),
            standard.verdict_output(),
        )

    def execute(self, run: Run) -> None:
        given, gauged = read_variogram(run, Transform.NONE), read_catchments(run, "INPUT")
        run.crs = gauged.frame.crs
        targets = read_catchments(run, "TARGETS", gauged.frame)
        warn_if_never_nested(gauged.geometries + targets.geometries, run.progress)
        keys = gauged.table.keys(run.text("ID_FIELD"))
        records, jalali = read_series(run, set(keys))
        _check_size(run, len(targets.table), len(records.times))
        series = rows_by_key(keys, records.gauges)
        reported = np.append(np.isfinite(records.flows).any(axis=1), False)[series]
        samples = gauged.gather(tr("Flow series"), np.where(reported, 0.0, np.nan), {})
        first = samples.first_rows
        divisors = layers.divisors(run, gauged)[first, None]
        flows, rows = (
            _merged(records.flows[series[samples.rows]], samples),
            usable_targets(targets.table, targets.centroids, {}),
        )
        result = krige_series(
            gauged.polygons(first),
            flows / divisors,
            targets.polygons(rows),
            given,
            run.progress.part(0.1, 0.8),
        )
        run.set_model(result.model)
        estimates = np.full((len(targets.table), len(records.times)), np.nan)
        estimates[rows] = result.estimates * layers.divisors(run, targets)[rows, None]
        _write_series(run, targets.table, records, jalali, estimates)
        left_out = result.left_out * divisors
        scores = np.array([series_scores(*pair) for pair in zip(flows, left_out)])
        _write_scores(run, samples, scores)
        names = [keys[row] for row in first]
        gauges = GaugedSeries(names, records.times, jalali, flows, left_out, scores)
        target_names = targets.table.names(run.text("TARGET_ID_FIELD"))
        write_report(run, series_report, result, gauges, target_names, estimates)


def _check_size(run: Run, targets: int, times: int) -> None:
    wide = run.choice("LAYOUT", (True, False))
    if (wide and targets > _MOST_COLUMNS) or targets * times > _MOST_VALUES:
        raise KarizError(
            tr(
                "{targets:,} targets at {times:,} times are too many: the limits are {columns:,} "
                "columns and {values:,} values. Select fewer targets.",
                targets=targets,
                times=times,
                columns=_MOST_COLUMNS,
                values=_MOST_VALUES,
            )
        )


def _merged(flows: Array, samples: Samples) -> Array:
    """Identical catchments share the mean of whichever of them reported."""
    row, time = np.indices(flows.shape).reshape(2, -1)
    return tabulate(samples.group[row], time, flows.ravel(), (len(samples.values), flows.shape[1]))[
        0
    ]


def _write_series(
    run: Run, targets: Table, records: Records, jalali: bool, estimates: Array
) -> None:
    names = targets.names(run.text("TARGET_ID_FIELD"))
    if len({name.casefold() for name in (*names, "", "time", "jalali")}) < len(names) + 3:
        run.warn(tr("The targets' ids are empty or repeated, so feature ids name the series."))
        names = targets.labels("")
    wide = run.choice("LAYOUT", (True, False))
    times = records.times if wide else np.tile(records.times, len(names))
    columns: dict[str, Any] = {"time": Column("datetime", times)}
    if jalali:
        columns["jalali"] = np.resize(date_texts(records.times, True), len(times))
    long = (
        {"target": np.repeat(names, len(records.times)), "estimate": estimates.ravel()}
        if not wide
        else {}
    )
    columns.update(long or zip(names, estimates))
    name = tr("{what}, {method}", what=run.quantity(tr("Flow")), method=tr("Top-Kriging"))
    write_features(run, "OUTPUT", Features(), columns, styles.shown(None, name, styles.ANSWER))


def _write_scores(run: Run, samples: Samples, scores: Array) -> None:
    count, nse, kge, bias = scores[samples.group].T
    columns = {"n_times": count.astype(int), "nse": nse, "kge": kge, "bias_pct": bias}
    style = styles.shown(styles.graduated("nse", nse), tr("NSE of each gauge's series"))
    write_features(run, "CROSS_VALIDATION", samples.table, columns, style)
    known = {"NSE": scores[:, 1], "KGE": scores[:, 2]}
    run.set_numbers(
        **{
            name: float(np.nanmedian(v)) if np.isfinite(v).any() else np.nan
            for name, v in known.items()
        }
    )
    run.set_verdict(judge_skill(np.nan if run.results["NSE"] is None else run.results["NSE"]))
