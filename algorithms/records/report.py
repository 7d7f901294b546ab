"""The reports of imported records and of flow indices."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...engine.parsing.ids import listed
from ...engine.records import Records, step_name
from ...engine.records.aggregation import MEAN_GAPS
from ...engine.records.breaks import Break
from ...engine.records.indices import CURVE_PERCENTS
from ...engine.records.screening import Screening
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, GREY, RED, SERIES
from ..io.screening import doubts
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.svg import literal

_FEW_BARS = 20
_MOST_CURVES, _MOST_NAMED, _COLUMNS = 8, 40, 400


@dataclass(frozen=True)
class Imported:
    """Records as they came and as they were written, with the rule between the two."""

    raw: Records
    records: Records
    screenings: Sequence[Screening]
    rule: str
    places: tuple[Array, Array] | None
    """The stations' (n, 2) points, and each one's row in the records, or −1."""
    gaps: Array
    """The share that each record lacks, between its first value and its last."""


def flag_words(screening: Screening) -> str:
    """The kinds of flag, in words that are the same in every language."""
    kinds = [flag.kind for flag in screening.flags] + ["break"] * bool(screening.step_change)
    return ", ".join(dict.fromkeys(kinds))


def import_report(report: Report, imported: Imported) -> None:
    """Which station has data when, and what deserves a look."""
    raw, records = imported.raw, imported.records
    known, labels = np.isfinite(records.values), records.labels()
    first, last = np.flatnonzero(known.any(axis=0))[[0, -1]]
    report.lead(
        tr(
            "{count} station(s) (has|have) {values:,} {step} value(s), from {first} to {last}.",
            count=int(known.any(axis=1).sum()),
            values=int(known.sum()),
            step=step_name(records.step),
            first=labels[first],
            last=labels[last],
        )
    )
    _import_finding(report, imported)
    means = records.means()
    if imported.places:
        points, rows = imported.places
        names = [records.gauges[row] if row >= 0 else "" for row in rows]
        piece = maps.Points(points, np.append(means, np.nan)[rows], report.quantity(), names=names)
        report.result_map(tr("The mean of each station's record."), piece)
    report.result_table(
        tr("The record of each station."),
        [
            *(tr("Station"), tr("Count"), tr("First"), tr("Last"), tr("Gaps (%)")),
            report.quantity(tr("Mean")),
        ],
        (
            (gauge, len(at), *([labels[at[0]], labels[at[-1]]] if len(at) else ["", ""]), *facts)
            for gauge, at, *facts in zip(
                records.gauges, map(np.flatnonzero, known), np.round(100 * imported.gaps), means
            )
        ),
    )
    report.results()
    availability_chart(report, raw, leading=not imported.places)
    _screening(report, raw, imported.screenings)
    report.methods(imported.rule)
    report.methods(
        tr(
            "Each record was screened for flat stretches, outliers and negative values, and for a "
            "break in its ratio to the gauges most like it, by a standardised form of Pettitt’s "
            "statistic ({source}). No value was altered.",
            source=report.cite(refs.PETTITT_1979),
        )
    )


def _import_finding(report: Report, imported: Imported) -> None:
    """Whether the records can be used as they are."""
    gauges = np.array(imported.records.gauges, dtype=object)
    if len(gappy := gauges[imported.gaps > MEAN_GAPS]):
        report.lead(
            tr(
                "{count} record(s) (lacks|lack) more than a tenth of (its|their) values: {names}.",
                count=len(gappy),
                names=listed(gappy.tolist(), 6),
            )
        )
    flagged = [gauge for gauge, found in zip(imported.raw.gauges, imported.screenings) if found]
    report.lead(
        tr(
            "Check {count} record(s) against (its|their) source before use: {names}.",
            count=len(flagged),
            names=listed(flagged, 6),
        )
        if flagged
        else tr("Screening found no break, flat stretch, outlier or negative value.")
    )


def availability_chart(report: Report, records: Records, leading: bool = False) -> None:
    """A bar for each station, filled where it has data. If `leading`, it stands on page 1."""
    if np.isfinite(records.values).all() and not records.gap_shares().any():
        report.paragraph(tr("Every record covers the whole period, with no gap."))
        return
    times, count = records.times, len(records.gauges)
    step = float(np.median(np.diff(times))) if len(times) > 1 else 1.0
    columns = int(np.clip(np.ptp(times) / step / 1.1, 1, _COLUMNS))
    column = np.minimum((times - times[0]) / max(np.ptp(times), 1) * columns, columns - 1).astype(
        int
    )
    filled = np.array([np.bincount(column, np.isfinite(row), columns) for row in records.values])
    usual = np.array([np.median(row[row > 0]) if row.any() else 1 for row in filled])

    def draw(axes: Any) -> None:
        box = (times[0], times[-1] + step, count - 0.5, -0.5)
        shares, colours = filled / usual[:, None], charts.colour_map(("#ffffff", BLUE))
        axes.imshow(
            shares, colours, aspect="auto", interpolation="nearest", vmin=0, vmax=0.9, extent=box
        )
        shown = range(0, count, 1 + count // _MOST_NAMED * 2)
        axes.set_yticks(shown)
        axes.set_yticklabels([literal(records.gauges[row][:16]) for row in shown], fontsize=7)
        axes.grid(False)
        charts.time_axis(axes, records.jalali)

    caption = tr("Which station has data when.")
    if leading and count <= _FEW_BARS:
        report.result_chart(caption, draw)
    else:
        report.chart(caption, draw, wide=True)


def _screening(report: Report, raw: Records, screenings: Sequence[Screening]) -> None:
    report.trust()
    rows = [(doubt.gauge, doubt.text) for doubt in doubts(raw, screenings)]
    report.paragraph(
        tr(
            "A flag is a reason to look, and no proof of a fault: floods and new dams are flagged "
            "too. A record with no flag can still be wrong."
        )
    )
    if rows:
        header = [tr("Station"), tr("Finding")]
        report.table(header, rows, tr("What deserves a look."))
    broken = [(g, s.step_change) for g, s in zip(raw.gauges, screenings) if s.step_change]
    for gauge, found in broken[:_MOST_CURVES]:
        caption = tr("The double-mass curve of {name}. It bends at the break.", name=gauge)
        report.chart(caption, partial(_draw_double_mass, found=found, gauge=gauge))


def _draw_double_mass(axes: Any, found: Break, gauge: str) -> None:
    expected, observed = found.curve
    slope = observed[found.position - 1] / max(expected[found.position - 1], 1e-9)
    axes.plot(expected, observed, color=BLUE)
    axes.set_ylim(axes.get_ylim())
    axes.plot(expected, slope * expected, "--", color=GREY, linewidth=1)
    axes.plot(*found.curve[:, found.position - 1], "o", color=RED)
    against = tr("Neighbours") if found.neighbors else tr("Its usual seasons")
    x, y = (tr("Running total: {name}", name=name) for name in (against, gauge))
    charts.label(axes, x, y)


def index_name(field: str) -> str:
    """A flow index as a reader knows it, from the name of its field."""
    names = {"qmean": tr("Mean flow"), "q7_10": "7Q10", "qmax": tr("Mean annual maximum")}
    return names.get(field, "Q" + field[1:].replace("_", "."))


def indices_report(
    report: Report, records: Records, columns: Mapping[str, Array], curves: Mapping[str, Array]
) -> None:
    """Each gauge's indices, its flow-duration curve, and which gauge has data when."""
    _indices_finding(report, records.gauges, columns)
    names = {"qmean": tr("Mean"), "q95": "Q95", "q7": "Q7", "q7_10": "7Q10", "qmax": tr("Maximum")}
    report.result_table(
        tr("The indices of each gauge. The maximum is the mean of the yearly ones."),
        [tr("Gauge"), tr("Full years"), *map(report.quantity, names.values())],
        zip(records.gauges, columns["n_years"].astype(int), *(columns[name] for name in names)),
    )
    report.results()
    if curves:
        draw = partial(_draw_durations, curves=curves, what=report.quantity(tr("Flow")))
        report.result_chart(tr("The flow-duration curves. Zero flows are not drawn."), draw)
    report.trust()
    report.paragraph(
        tr(
            "An index from a few years can be far from the long-term one, and gauges that cover "
            "different years are not strictly comparable."
        )
    )
    availability_chart(report, records)
    report.methods(
        tr(
            "The mean and the duration quantiles are those of all the days, with each part of the "
            "year weighted equally where gaps left it uneven. Q7 is the mean of the yearly 7-day "
            "minima, and 7Q10 their 10-year quantile by the log-Pearson III distribution. A full "
            "year has 330 days. Variances are jackknife ones over years."
        )
    )


def _indices_finding(report: Report, gauges: Sequence[str], columns: Mapping[str, Array]) -> None:
    """The mean and the low flows, and how well records of this length give the mean."""
    means = columns["qmean"]
    if not np.isfinite(means).any():
        report.lead(tr("No record covers enough of the year to give a mean flow."))
        return
    low, high = int(np.nanargmin(means)), int(np.nanargmax(means))
    facts = {
        "count": int(np.isfinite(means).sum()),
        "low": amount(means[low], report.unit),
        "high": amount(means[high], report.unit),
        "first": gauges[low],
        "last": gauges[high],
    }
    report.lead(
        tr("The mean flow at {first} is {low}.", **facts)
        if facts["count"] == 1
        else tr(
            "At {count} gauges, the mean flow runs from {low} at {first} to {high} at {last}.",
            **facts,
        )
    )
    if dry := int(np.count_nonzero(columns["q95"] == 0)):
        report.lead(tr("{count} river(s) (is|are) dry for at least 5% of the time.", count=dry))
    known = np.isfinite(columns["qmean_var"]) & (means > 0)
    if not known.any():
        report.lead(tr("The records are too short to tell how near that is to the long-term mean."))
        return
    report.lead(
        tr(
            "A typical record has {years} full year(s), and gives the long-term mean flow with a "
            "standard error of {percent:.0f}%.",
            years=int(np.median(columns["n_years"][known])),
            percent=100 * np.median(np.sqrt(columns["qmean_var"][known]) / means[known]),
        )
    )


def _draw_durations(axes: Any, curves: Mapping[str, Array], what: str) -> None:
    few = len(curves) <= len(SERIES)
    for row, (gauge, curve) in enumerate(curves.items()):
        style = (
            {"color": SERIES[row], "label": literal(gauge)}
            if few
            else {"color": BLUE, "alpha": 0.45}
        )
        axes.plot(CURVE_PERCENTS, np.where(curve > 0, curve, np.nan), linewidth=1, **style)
    axes.set(xlim=(0, 100), yscale="log")
    charts.plain_log_ticks(axes)
    charts.label(axes, tr("Time for which the flow is exceeded (%)"), what, legend=few)
