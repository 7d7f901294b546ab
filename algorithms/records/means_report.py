"""The report of long-term means."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.records import Records
from ...engine.records.means import LongTermMeans
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, GREY
from ..report import charts, maps
from ..report.document import Report, amount

_MOST_LISTED = 100
_ADJUSTED_LISTED = 20


@dataclass(frozen=True)
class MeansResult:
    """Named stations at (n, 2) points, their complete years, and the means of those."""

    names: Sequence[str]
    points: Array
    years: Records
    means: LongTermMeans
    total: bool


def means_report(report: Report, result: MeansResult) -> None:
    """Show the means on a map and by name, and how much the short records were adjusted."""
    found, unit = result.means, report.unit
    rows = np.flatnonzero(found.years)
    names = [result.names[row] for row in rows]
    report.lead(
        tr(
            "The means of {count} station(s) over {years} year(s) run from {low} to {high}.",
            count=len(rows),
            years=np.count_nonzero(found.period),
            low=amount(found.mean[rows].min()),
            high=amount(found.mean[rows].max(), unit),
        )
    )
    _adjustment_lead(report, result)
    piece = maps.Points(result.points[rows], found.mean[rows], report.quantity(), names=names)
    if not report.supporting:
        report.result_map(tr("The mean at each station."), piece)
    report.results()
    _means_table(report, result, rows)
    report.diagnostics()
    if np.ptp(np.isfinite(result.years.values).sum(axis=0)):
        report.chart(
            tr("The number of stations with each year complete."),
            lambda axes: _draw_counts(axes, result),
            wide=True,
        )
    report.methods(
        tr("Each complete year's total was taken at each station.")
        if result.total
        else tr("Each complete year's mean was taken at each station.")
    )
    if len(_short_records(result)):
        report.methods(
            tr(
                "Missing years were estimated by kriging that year's departures from the mean at "
                "up to 30 neighbouring stations."
            )
        )
    report.methods(
        tr(
            "The standard error of a station's mean allows for any missing years and for its own "
            "scatter, but not for the period being wetter or drier than a longer one."
        )
    )


def _short_records(result: MeansResult) -> Array:
    """The rows of the stations that lack a year of the period, the most adjusted first."""
    found = result.means
    gaps = np.isnan(result.years.values[:, found.period]).any(axis=1)
    short = np.flatnonzero(gaps & (found.years > 0))
    return short[np.argsort(-np.abs(found.mean - found.plain)[short])]


def _adjustment_lead(report: Report, result: MeansResult) -> None:
    found, short = result.means, _short_records(result)
    if not len(short):
        report.lead(tr("Every station has all of those years."))
        return
    report.lead(
        tr(
            "The neighbours filled the missing years of {count} station(s). The largest change "
            "is at {name}, from {plain} to {adjusted}.",
            count=len(short),
            name=result.names[short[0]],
            plain=amount(found.plain[short[0]]),
            adjusted=amount(found.mean[short[0]], report.unit),
        )
    )


def _means_table(report: Report, result: MeansResult, rows: Array) -> None:
    """List every station; of very many, those that were adjusted most."""
    found = result.means
    caption = tr("Each station's mean, adjusted to the common period and as it stands.")
    if len(rows) > _MOST_LISTED:
        report.paragraph(tr("The layer of stations has the mean of each."))
        rows = _short_records(result)[:_ADJUSTED_LISTED]
        caption = tr("The stations whose mean was adjusted most.")
    if not found.period.all():
        caption += " " + tr("A station's own years include any outside the period.")
    headers = tr("Mean over the period"), tr("Standard error"), tr("Mean of its own years")
    columns = found.years, found.mean, found.variance**0.5, found.plain
    if len(rows):
        report.table(
            [tr("Station"), tr("Complete years"), *map(report.quantity, headers)],
            zip([result.names[row] for row in rows], *(column[rows] for column in columns)),
            caption,
        )


def _draw_counts(axes: Any, result: MeansResult) -> None:
    counts = np.isfinite(result.years.values).sum(axis=0)
    places = np.arange(1, len(counts) + 1)
    period = result.means.period
    axes.bar(places[period], counts[period], color=BLUE, label=tr("The common period"))
    if not period.all():
        axes.bar(places[~period], counts[~period], color=GREY, label=tr("Other years"))
    charts.name_ticks(axes, result.years.labels())
    charts.label(axes, tr("Year"), tr("Stations"), legend=not period.all())
