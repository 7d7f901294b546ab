"""kariz:floodfrequency"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...engine.catchments.regularise import integrals_for
from ...engine.frequency import (
    RETURN_PERIODS,
    DesignFloods,
    RegionalFloods,
)
from ...engine.frequency.distributions import DISTRIBUTIONS
from ...engine.frequency.floods import (
    check_periods,
    main_period,
)
from ...engine.frequency.verdicts import judge_records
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
from ..io.series import read_series, series_parameters, water_year_parameter
from ..io.table import Table
from ..io.vectors import Column, Features, spread, write_features
from ..report.document import write_report
from . import inputs
from .curves import GaugeCurves, flood_curves
from .flood_report import (
    PLOTTED_PERIODS,
    GaugeFloods,
    UngaugedFloods,
    distribution_names,
    flood_name,
    flood_report,
)

_ALL_PLOTTED, _SOME_PLOTTED = 36, 6  # gauges with a probability plot: all of a small network


class FloodFrequencyAlgorithm(KarizAlgorithm):
    NAME = "floodfrequency"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Design floods")

    def shortHelpString(self) -> str:
        return tr(
            "Flood frequency analysis: the floods of 2 to 100 years, with 95% intervals, from "
            "annual peaks or daily flows. A series alone gives them at its gauges. With the "
            "gauges' catchments, Top-Kriging gives them in ungauged catchments too. Design with "
            "the safe flood, which allows for the error of the estimate."
        )

    def declare(self) -> Iterable[Any]:
        series, *layout = series_parameters(tr("Annual peaks or daily flows"))
        yield from (series, *map(p.advanced, layout))
        yield from inputs.place_parameters(optional_gauges=True)
        periods_help = tr("Such as 10; 100; 1000. Unset: 2, 5, 10, 25, 50 and 100.")
        yield p.optional(p.text("RETURN_PERIODS", tr("Return periods (years)"), periods_help))
        distribution_help = tr(
            "Fitted at each gauge. The report's L-moment diagram shows which suits the region."
        )
        names = list(distribution_names().values())
        yield p.choice("DISTRIBUTION", tr("Distribution"), distribution_help, names)
        yield p.advanced(water_year_parameter())
        fields = tr("For 100 years: q100, its 95% limits q100_lo and q100_hi, and q100_safe.")
        yield p.vector_output("OUTPUT", tr("Floods in ungauged catchments"), fields)
        yield p.vector_output("OUTPUT_GAUGES", tr("Floods at the gauges"), fields, p.TABLE)
        left_out = tr("Each gauge's floods from the other gauges, beside its own in q100_obs.")
        yield p.vector_output("CROSS_VALIDATION", tr("Leave-one-out"), left_out, p.TABLE, False)
        yield from (layers.weights_output(), standard.report())
        yield p.number_output("NSE", tr("NSE of the logarithms"))
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        with naming(run.label("RETURN_PERIODS")):
            periods = check_periods(run.numbers("RETURN_PERIODS") or RETURN_PERIODS)
        run.title = self.displayName()
        run.variable = flood_name(periods[main_period(periods)])
        places = targets = ungauged = None
        if run.given("INPUT"):
            described = read_descriptors(run)
            places, records = inputs.read_gauges(run, described)
            targets = inputs.read_targets(run, places, described)
        elif run.given("TARGETS"):
            raise KarizError(
                tr(
                    "Ungauged catchments need the gauged ones too: {input}.",
                    input=run.label("INPUT"),
                )
            )
        else:
            records = inputs.without_negatives(run, read_series(run)[0])
        distribution = run.choice("DISTRIBUTION", list(DISTRIBUTIONS))
        gauges = flood_curves(run, records, distribution, run.progress.part(0.15, 0.17))
        floods = gauges.floods(periods, run.progress.part(0.17, 0.25))
        base = places.catchments.table if places else None
        _write_gauges(run, base, records.gauges, gauges, floods, periods)
        if places:
            places = places.take(np.flatnonzero(np.isin(places.rows, gauges.rows)))
        if places and (targets or len(places.rows) >= MIN_SAMPLES):
            used = [gauges.curves[row] for row in gauges.rows.searchsorted(places.rows)]
            with integrals_for(len(used), len(targets.rows) if targets else 0):
                region = inputs.make_region(run, places)
                model = RegionalFloods(region, used, periods, run.progress.part(0.3, 0.6))
                places = inputs.with_suspects(run, places, model.estimators)
                _write_validation(run, model, places)
                ungauged = _estimate(run, model, places, targets)
        else:
            run.set_numbers(NSE=np.nan)
            run.set_verdict(judge_records(gauges.curves, periods[-1]))
        if run.given("REPORT"):
            plotted = _plotted(gauges, ungauged)
            plots = {row: gauges.curves[row].floods(PLOTTED_PERIODS) for row in plotted}
            write_report(run, flood_report, GaugeFloods(gauges, periods, floods, plots), ungauged)


def _estimate(
    run: Run,
    model: RegionalFloods,
    gauges: inputs.CatchmentRows,
    targets: inputs.CatchmentRows | None,
) -> UngaugedFloods:
    """`OUTPUT` and `WEIGHTS`."""
    if targets is None:
        return UngaugedFloods(model, gauges)
    inputs.warn_of_outside(run, model.region, targets)
    wanted = targets.polygons, targets.descriptors
    floods = model.predict(*wanted, run.progress.part(0.6, 0.9))
    table = targets.catchments.table
    columns = {
        name: spread(values, targets.rows, len(table))
        for name, values in flood_columns(floods, model.periods).items()
    }
    style = _style(run, columns, model.periods, run.quantity(), styles.ANSWER)
    write_features(run, "OUTPUT", table, columns, style)
    weights = None
    if run.given("WEIGHTS") or (run.given("REPORT") and len(targets.rows) <= layers.MOST_LISTED):
        weights = model.weights(*wanted, run.progress.part(0.9, 0.95))
        layers.write_weights(run, weights, gauges.names, targets.names)
    outlines = layers.outlines(run, targets.catchments, targets.rows)
    return UngaugedFloods(model, gauges, targets, floods, weights, outlines)


def flood_columns(floods: DesignFloods, periods: Array) -> dict[str, Array]:
    """The fields q100, q100_lo, q100_hi and q100_safe, and so for each period."""
    parts = {"": floods.estimate, "_lo": floods.lower, "_hi": floods.upper, "_safe": floods.safe}
    return {
        _field(period) + ending: values[:, column]
        for column, period in enumerate(periods)
        for ending, values in parts.items()
    }


def _field(period: float) -> str:
    return f"q{period:g}".replace(".", "_")


def _style(run: Run, columns: Mapping[str, Any], periods: Array, name: str, rank: int) -> Any:
    field = _field(periods[main_period(periods)])
    return styles.shown(styles.graduated(field, columns[field], unit=run.unit), name, rank)


def _write_gauges(
    run: Run,
    base: Table | None,
    names: list[str],
    gauges: GaugeCurves,
    floods: DesignFloods,
    periods: Array,
) -> None:
    facts = [(len(c.peaks), c.zero_years, *c.l_moments, c.trend[1]) for c in gauges.curves]
    years, zeros, mean, scale, skew, kurtosis, trend = np.transpose(facts)
    found = {
        "n_years": years,
        "n_zero": zeros,
        **flood_columns(floods, periods),
        "l1": mean,
        "lcv": scale / mean,
        "lskew": skew,
        "lkurt": kurtosis,
        "trend_p": trend,
    }
    columns: dict[str, Any] = {} if base else {"gauge": names}
    columns.update({key: spread(own, gauges.rows, len(names)) for key, own in found.items()})
    name = tr("{what} at the gauges", what=run.quantity())
    style = _style(
        run, columns, periods, name, styles.OTHER if run.given("TARGETS") else styles.ANSWER
    )
    columns.update({key: Column("integer", columns[key]) for key in ("n_years", "n_zero")})
    write_features(run, "OUTPUT_GAUGES", base or Features(), columns, style)


def _write_validation(run: Run, model: RegionalFloods, gauges: inputs.CatchmentRows) -> None:
    validation = model.validations[model.main]
    columns = flood_columns(model.left_out, model.periods)
    columns.update({f"{_field(t)}_obs": own for t, own in zip(model.periods, model.observed.T)})
    columns["zscore"] = validation.zscore
    style = styles.shown(styles.zscores(), tr("{what}: errors when left out", what=run.quantity()))
    table = gauges.catchments.table.take(gauges.rows)
    write_features(run, "CROSS_VALIDATION", table, columns, style)
    run.set_numbers(NSE=validation.nse)
    run.set_verdict(model.verdict)


def _plotted(gauges: GaugeCurves, ungauged: UngaugedFloods | None) -> list[int]:
    """All the gauges of a small network; otherwise the weightiest, or else the longest."""
    if len(gauges.names) <= _ALL_PLOTTED:
        return list(range(len(gauges.names)))
    if ungauged and (weights := ungauged.weights):
        totals = np.bincount(weights.gauges.ravel(), weights.weights.ravel())
        names = [ungauged.gauges.names[row] for row in np.argsort(-totals)[:_SOME_PLOTTED]]
        return list(map(gauges.names.index, names))
    lengths = [-len(curve.peaks) for curve in gauges.curves]
    return np.argsort(lengths, kind="stable")[:_SOME_PLOTTED].tolist()
