"""kariz:durationcurves"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...engine.catchments.regularise import integrals_for
from ...engine.frequency import EXCEEDANCES, DurationEstimates, RegionalDurations
from ...engine.frequency.duration import check_exceedances
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import naming
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..catchments import layers
from ..catchments.descriptors import read_descriptors
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.series import series_parameters
from ..io.vectors import Features, spread, write_features
from ..report.document import write_report
from . import inputs
from .curves import duration_curves
from .duration_report import duration_report


class DurationCurvesAlgorithm(KarizAlgorithm):
    NAME = "durationcurves"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Flow duration curves")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates the whole flow duration curve of each ungauged catchment from the daily "
            "flows of gauged ones, by Top-Kriging. Each percentage has a 95% interval and the "
            "chance that the river is dry."
        )

    def declare(self) -> Iterable[Any]:
        series, *layout = series_parameters(tr("Daily flows"))
        yield from (series, *map(p.advanced, layout))
        yield from inputs.place_parameters(optional_gauges=False)
        percent_help = tr(
            "Percentages of the time that a flow is exceeded, such as 10; 50; 95. Unset: fifteen, "
            "from 1 to 99."
        )
        yield p.optional(p.text("EXCEEDANCES", tr("Percentages of the time"), percent_help))
        rows_help = tr("A row for each target and percentage, with the chance of no flow in p_dry.")
        yield p.vector_output("OUTPUT", tr("Duration curves"), rows_help, p.TABLE)
        left_out = tr("Each gauge's curve from the other gauges, beside the observed one.")
        yield p.vector_output("CROSS_VALIDATION", tr("Leave-one-out"), left_out, p.TABLE, False)
        yield from (layers.weights_output(), standard.report())
        yield p.number_output("NSE", tr("NSE of the logarithms"))
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        with naming(run.label("EXCEEDANCES")):
            exceedances = check_exceedances(run.numbers("EXCEEDANCES") or EXCEEDANCES)
        run.title, run.variable = self.displayName(), tr("Flow")
        described = read_descriptors(run)
        gauges, records = inputs.read_gauges(run, described)
        targets = inputs.read_targets(run, gauges, described)
        kept, curves = duration_curves(run, records.take(gauges.rows))
        gauges = gauges.take(kept)
        found = outlines = None
        with integrals_for(len(curves), len(targets.rows) if targets else 0):
            region = inputs.make_region(run, gauges)
            model = RegionalDurations(region, curves, exceedances, run.progress.part(0.3, 0.6))
            gauges = inputs.with_suspects(run, gauges, [model.estimator])
            _write_validation(run, model, gauges.names)
            if targets:
                inputs.warn_of_outside(run, region, targets)
                progress = run.progress.part(0.6, 0.9)
                found = model.predict(targets.polygons, targets.descriptors, progress)
        if targets and found:
            columns = duration_columns(
                found, exceedances, _target_names(run, targets), targets.rows
            )
            style = styles.shown(None, run.quantity(run.title), styles.ANSWER)
            write_features(run, "OUTPUT", Features(), columns, style)
            layers.write_weights(run, found.weights, gauges.names, targets.names)
            outlines = layers.outlines(run, targets.catchments, targets.rows)
        write_report(run, duration_report, model, gauges, targets, found, outlines)


def _write_validation(run: Run, model: RegionalDurations, names: list[str]) -> None:
    columns = duration_columns(model.left_out, model.exceedances, names, np.arange(len(names)))
    columns["observed"] = model.observed.ravel()
    name = tr("{what}: errors when left out", what=run.title)
    write_features(run, "CROSS_VALIDATION", Features(), columns, styles.shown(None, name))
    run.set_numbers(NSE=model.nse)
    run.set_verdict(model.verdict)


def duration_columns(
    found: DurationEstimates, exceedances: Array, names: Sequence[str], rows: Array
) -> dict[str, Array]:
    """A row for each named place and percentage. Only the places at `rows` have estimates."""
    parts = {
        "estimate": found.estimate,
        "lower95": found.lower,
        "upper95": found.upper,
        "p_dry": found.dry,
    }
    cells = (rows[:, None] * len(exceedances) + np.arange(len(exceedances))).ravel()
    size = len(names) * len(exceedances)
    return {
        "target": np.repeat(names, len(exceedances)),
        "exceeded": np.tile(exceedances, len(names)),
        **{name: spread(values.ravel(), cells, size) for name, values in parts.items()},
    }


def _target_names(run: Run, targets: inputs.CatchmentRows) -> list[str]:
    table = targets.catchments.table
    names = table.names(run.text("TARGET_ID_FIELD"))
    if len({*names, ""}) <= len(names):
        run.warn(tr("The targets' ids are empty or repeated, so feature ids name the curves."))
        return table.labels("")
    return names
