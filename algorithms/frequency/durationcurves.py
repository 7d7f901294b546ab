"""kariz:durationcurves"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...engine.frequency import EXCEEDANCES, DurationCurve, DurationEstimates, RegionalDurations
from ...engine.frequency.duration import check_exceedances, covers_the_year
from ...engine.parsing.ids import listed
from ...engine.records import Records, Step
from ...engine.records.indices import FULL_YEAR
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..catchments import layers
from ..catchments.descriptors import read_descriptors
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.samples import MIN_SAMPLES
from ..io.series import series_parameters
from ..io.vectors import Features, spread, write_features
from ..report.document import write_report
from . import inputs
from .duration_report import duration_report

_FEW_YEARS = 5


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
        kept, curves = _curves(run, records.take(gauges.rows))
        gauges = gauges.take(kept)
        region = inputs.make_region(run, gauges)
        model = RegionalDurations(region, curves, exceedances, run.progress.part(0.3, 0.6))
        every = np.arange(len(curves))
        columns = duration_columns(model.left_out, exceedances, gauges.names, every)
        columns["observed"] = model.observed.ravel()
        name = tr("{what}: errors when left out", what=run.title)
        write_features(run, "CROSS_VALIDATION", Features(), columns, styles.shown(None, name))
        run.set_numbers(NSE=model.nse)
        run.set_verdict(model.verdict)
        found = outlines = None
        if targets:
            found = model.predict(
                targets.polygons, targets.descriptors, run.progress.part(0.6, 0.9)
            )
            names = _target_names(run, targets)
            columns = duration_columns(found, exceedances, names, targets.rows)
            style = styles.shown(None, run.quantity(run.title), styles.ANSWER)
            write_features(run, "OUTPUT", Features(), columns, style)
            layers.write_weights(run, found.weights, gauges.names, targets.names)
            outlines = layers.outlines(run, targets.catchments, targets.rows)
        write_report(run, duration_report, model, gauges, targets, found, outlines)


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


def _curves(run: Run, records: Records) -> tuple[Array, list[DurationCurve]]:
    """The positions of the gauges that have a year of daily flows, and their curves."""
    daily, names = records.daily(), np.array(records.gauges)
    usable = np.array(
        [
            step <= Step.DAY and covers_the_year(own)
            for step, own in zip(records.steps, daily.values)
        ],
        dtype=bool,
    )
    message = tr(
        "A duration curve needs daily flows: {days} days or more, from all seasons. These gauges "
        "lack that, and were left out: {names}.",
        days=FULL_YEAR,
        names=listed(names[~usable].tolist()),
    )
    if not usable.all():
        if usable.sum() < MIN_SAMPLES:
            raise KarizError(message)
        run.warn(message)
    curves = [DurationCurve(flows) for flows in daily.values[usable]]
    short = [
        name for name, c in zip(names[usable], curves) if len(c.flows) < _FEW_YEARS * FULL_YEAR
    ]
    if short:
        run.warn(
            tr(
                "These gauges have under {years} years of flows, which may have been wet or dry "
                "ones: {names}.",
                years=_FEW_YEARS,
                names=listed(short, 12),
            )
        )
    return np.flatnonzero(usable), curves
