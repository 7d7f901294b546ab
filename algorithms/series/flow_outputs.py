"""The tables of estimated flows: the series, their limits, and the monthly regime."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...engine.parsing.calendars import date_texts, month_names
from ...engine.records import Records
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.series.flows import MeanFlows, SeriesResult
from ..framework import parameters as p
from ..framework.run import Run
from ..io import styles
from ..io.table import Table
from ..io.vectors import Column, Features, write_features

FIELDS = ("estimate", "lower95", "upper95")


@dataclass(frozen=True)
class TargetFlows:
    """A `result` in the user's unit, for all the targets that have these `names`.

    It was estimated for some `rows` of them, and is multiplied by each one's `scale`, its area.
    Each array holds the estimate, its lower limit and its upper one, with NaN for other targets.
    """

    result: SeriesResult
    records: Records
    names: Sequence[str]
    rows: Array
    scale: Array

    @cached_property
    def series(self) -> Array:
        """(3, targets, times)."""
        return self._spread(self.result.estimates, *self.result.interval())

    @cached_property
    def regime(self) -> Array:
        """(3, targets, 12 months of the records' calendar)."""
        return self._means(self.result.regime(self.records.times, self.records.jalali))

    @cached_property
    def mean_flow(self) -> Array:
        """(3, targets, 1)."""
        return self._means(self.result.mean_flow())

    def _means(self, means: MeanFlows) -> Array:
        return self._spread(means.estimate, means.lower, means.upper)

    def _spread(self, *layers: Array) -> Array:
        spread = np.full((len(layers), len(self.names), layers[0].shape[1]), np.nan)
        for whole, layer in zip(spread, layers):
            whole[self.rows] = layer * self.scale[:, None]
        return spread


def limit_outputs() -> Iterable[p.Parameter]:
    """`OUTPUT_LOWER` and `OUTPUT_UPPER`, which are not made unless they are asked for."""
    labels = {"OUTPUT_LOWER": tr("Lower 95% limits"), "OUTPUT_UPPER": tr("Upper 95% limits")}
    for name, label in labels.items():
        yield p.vector_output(name, label, tr("A column for each target."), p.TABLE, False)


def regime_output() -> p.Parameter:
    """`REGIME`."""
    help_text = tr("The mean flow of each target in each month, with its 95% interval.")
    return p.vector_output("REGIME", tr("Monthly regime"), help_text, p.TABLE)


def series_names(run: Run, targets: Table) -> list[str]:
    """The targets' names by `TARGET_ID_FIELD`, or feature ids if those cannot head columns."""
    names = targets.names(run.text("TARGET_ID_FIELD"))
    if len({name.casefold() for name in (*names, "", "time", "jalali")}) < len(names) + 3:
        run.warn(tr("The targets' ids are empty or repeated, so feature ids name the series."))
        names = targets.labels("")
    return names


def write_series(run: Run, found: TargetFlows, wide: bool) -> None:
    """Write `OUTPUT`, with a column for each target or else in the long layout, and its limits."""
    records, names = found.records, found.names
    title = tr("{what}, {method}", what=run.quantity(tr("Flow")), method=tr("Top-Kriging"))
    for name, flows in zip(("OUTPUT", "OUTPUT_LOWER", "OUTPUT_UPPER"), found.series):
        if not run.given(name):
            continue
        if name == "OUTPUT" and not wide:
            columns = long_columns(records, names, found.series)
        else:
            columns = {**_time_columns(records, 1), **dict(zip(names, flows))}
        style = styles.shown(None, title, styles.ANSWER) if name == "OUTPUT" else None
        write_features(run, name, Features(), columns, style)


def long_columns(records: Records, names: Sequence[str], series: Array) -> dict[str, Any]:
    """A row for each target and time, from (3, targets, times) estimates and limits."""
    return {
        **_time_columns(records, len(names)),
        "target": np.repeat(names, len(records.times)),
        **dict(zip(FIELDS, series.reshape(3, -1))),
    }


def write_regime(run: Run, names: Sequence[str], regime: Array, jalali: bool) -> None:
    """Write `REGIME` from (3, targets, 12) means and limits, for the months that have them."""
    target, month = np.nonzero(np.isfinite(regime[0]))
    columns = {
        "target": np.array(names)[target],
        "month": month + 1,
        "month_name": np.array(month_names())[month + 12 * jalali],
        **dict(zip(FIELDS, regime[:, target, month])),
    }
    shown = styles.shown(None, run.quantity(tr("Monthly regime")), styles.SECOND)
    write_features(run, "REGIME", Features(), columns, shown)


def _time_columns(records: Records, repeats: int) -> dict[str, Any]:
    columns: dict[str, Any] = {"time": Column("datetime", np.tile(records.times, repeats))}
    if records.jalali:
        columns["jalali"] = np.tile(date_texts(records.times, True), repeats)
    return columns
