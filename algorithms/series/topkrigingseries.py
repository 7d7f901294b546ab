"""kariz:topkrigingseries"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array, tabulate
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.series import krige_series
from ...engine.series.flows import SeriesResult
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
from ..io.series import read_matched_series, series_parameters, unit_parameter
from ..io.vectors import write_features
from ..report.document import write_report
from . import flow_outputs
from .flow_outputs import TargetFlows
from .flow_report import GaugedSeries, describe_method, series_report

_MOST_COLUMNS, _MOST_VALUES = 1900, 100_000_000


class TopKrigingSeriesAlgorithm(KarizAlgorithm):
    NAME = "topkrigingseries"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Top-Kriging of flow series")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates a whole flow series for each ungauged catchment, from the gauges that "
            "reported at each time, with a 95% interval for each time and the mean flow of each "
            "month. It allows for travel time where the gauges show that this helps."
        )

    def declare(self) -> Iterable[Any]:
        yield layers.gauged_parameter()
        id_help = tr("Holds each gauge's id, as the series names it. Unset: it is found.")
        yield p.optional(p.field("ID_FIELD", tr("Gauge id field"), id_help))
        yield from (*series_parameters(), layers.targets_parameter(), layers.target_id_parameter())
        yield from (layers.per_area_parameter(default=True), unit_parameter())
        yield from map(p.advanced, model_parameters())
        refine_help = tr(
            "Keeps dry spells, and uses square roots and travel times where they do better at "
            "the gauges. Off, or with a given variogram, each time is a plain weighted mean."
        )
        yield p.advanced(p.flag("REFINE", tr("Refine by leave-one-out"), refine_help, True))
        yield p.advanced(
            p.choice(
                "LAYOUT",
                tr("Output layout"),
                tr("A long table holds the 95% limits too, and takes far longer to write."),
                [tr("A column for each target"), tr("A row for each target and time")],
            )
        )
        yield standard.missing()
        yield p.vector_output(
            "OUTPUT", tr("Estimated series"), tr("In the unit of the gauged series."), p.TABLE
        )
        yield from flow_outputs.limit_outputs()
        yield flow_outputs.regime_output()
        yield p.vector_output(
            "CROSS_VALIDATION",
            tr("Leave-one-out"),
            tr(
                "Each gauge with the NSE and KGE of its series estimated from the others, and the "
                "share of its flows inside the 95% interval."
            ),
            p.POLYGONS,
        )
        yield from (standard.report(), standard.model_output())
        yield from (
            p.number_output("NSE", tr("Median NSE")),
            p.number_output("KGE", tr("Median KGE")),
            p.number_output("COVERAGE", tr("Share of flows inside the 95% interval")),
            standard.verdict_output(),
        )

    def execute(self, run: Run) -> None:
        given, gauged = read_variogram(run, Transform.NONE), read_catchments(run, "INPUT")
        run.crs = gauged.frame.crs
        targets = read_catchments(run, "TARGETS", gauged.frame)
        warn_if_never_nested(gauged.geometries + targets.geometries, run.progress)
        records, keys = read_matched_series(run, gauged.table)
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
            records.times if run.flag("REFINE") and not given else None,
        )
        run.set_model(result.model)
        run.progress.info(describe_method(result))
        names = flow_outputs.series_names(run, targets.table)
        found = TargetFlows(result, records, names, rows, layers.divisors(run, targets)[rows])
        flow_outputs.write_series(run, found, wide=run.choice("LAYOUT", (True, False)))
        flow_outputs.write_regime(run, names, found.regime, records.jalali)
        names = [keys[row] for row in first]
        gauges = GaugedSeries(names, flows, result.left_out * divisors, result.scores)
        _write_scores(run, samples, result)
        write_report(run, series_report, found, gauges)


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


def _write_scores(run: Run, samples: Samples, result: SeriesResult) -> None:
    count, nse, kge, bias = result.scores[samples.group].T
    columns = {"n_times": count.astype(int), "nse": nse, "kge": kge, "bias_pct": bias}
    columns["held_pct"] = 100 * result.band.held[samples.group]
    style = styles.shown(styles.graduated("nse", nse), tr("NSE of each gauge's series"))
    write_features(run, "CROSS_VALIDATION", samples.table, columns, style)
    run.set_numbers(NSE=result.nse, KGE=result.kge, COVERAGE=result.band.coverage)
    run.set_verdict(result.verdict())
