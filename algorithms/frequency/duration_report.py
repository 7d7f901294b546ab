"""The report of flow duration curves."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...engine.frequency import DurationEstimates, RegionalDurations
from ...engine.geometry.polygons import Polygon
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..catchments.layers import MOST_LISTED
from ..report.document import Report, amount
from . import sections
from .figures import draw_duration, flow_cells, interval_text
from .inputs import CatchmentRows

_MOST_DETAILED, _MOST_DRAWN = 3, 12  # targets that each get a table, and a chart
_LISTED = (5, 20, 50, 80, 95)


def duration_report(
    report: Report,
    model: RegionalDurations,
    gauges: CatchmentRows,
    targets: CatchmentRows | None,
    found: DurationEstimates | None,
    outlines: Sequence[Polygon] | None,
) -> None:
    """The targets' curves, the scores, and three gauges beside their estimates."""
    exceedances = model.exceedances
    middle = _nearest(exceedances, [50])[0]
    what = report.quantity(f"Q{exceedances[middle]:g}")
    if targets and found and targets.names:
        _finding(report, exceedances, targets.names, found.estimate, found.dry)
        sections.targets_map(report, targets, outlines, found.estimate[:, middle], what, gauges)
        _targets(report, model, targets, found, gauges)
    else:
        _finding(report, exceedances, gauges.names, model.observed, model.observed == 0)
        sections.gauges_map(report, gauges, model.observed[:, middle], what)
        _overview(report, tr("Gauge"), gauges.names, exceedances, model.observed)
    _trust(report, model, gauges)
    sections.region_methods(report, model.region)
    report.methods(
        tr(
            "One set of weights served the whole curve. A small offset was added to the flows, so "
            "that zeros have a logarithm. The intervals were scaled to the leave-one-out errors "
            "at each percentage. The chance of no flow is the weighted share of the gauges that "
            "have none, and where it passes one half the estimate is zero. Each gauge's curve is "
            "that of its own years of record."
        )
    )


def _nearest(exceedances: Array, wanted: Sequence[float]) -> list[int]:
    return sorted({int(np.argmin(np.abs(exceedances - percent))) for percent in wanted})


def _finding(
    report: Report, exceedances: Array, names: Sequence[str], flows: Array, dry: Array
) -> None:
    report.lead(
        tr("This is the duration curve of {name}.", name=names[0])
        if len(names) == 1
        else tr("These are the duration curves of {count:,} sites.", count=len(names))
    )
    for column in _nearest(exceedances, [50, 95]):
        low, high = flows[:, column].min(), flows[:, column].max()
        facts = {"percent": exceedances[column], "high": amount(high, report.unit)}
        if low == high:
            report.lead(tr("The flow exceeded {percent:g}% of the time is {high}.", **facts))
        else:
            report.lead(
                tr(
                    "The flow exceeded {percent:g}% of the time runs from {low} to {high}.",
                    low=amount(low),
                    **facts,
                )
            )
    if count := np.count_nonzero(dry[:, column] > 0.5):
        report.lead(
            tr(
                "{count:,} site(s) (is|are) likely to be dry {percent:g}% of the time or more.",
                count=count,
                percent=100 - exceedances[column],
            )
        )


def _overview(
    report: Report,
    kind: str,
    names: Sequence[str],
    exceedances: Array,
    flows: Array,
    *more: tuple[str, Sequence[object]],
) -> None:
    shown = _nearest(exceedances, _LISTED)
    report.result_table(
        report.quantity(tr("Flows by the percentage of the time that they are exceeded")) + ".",
        [kind, *(f"Q{exceedances[column]:g}" for column in shown), *(name for name, _ in more)],
        zip(names, *map(flow_cells, flows.T[shown]), *(cells for _, cells in more)),
    )


def _targets(
    report: Report,
    model: RegionalDurations,
    targets: CatchmentRows,
    found: DurationEstimates,
    gauges: CatchmentRows,
) -> None:
    exceedances, names = model.exceedances, targets.names
    chance = tr("Chance of no flow (%)")
    percents = np.round(100 * found.dry)
    if len(names) <= _MOST_DETAILED:
        for row, name in enumerate(names):
            intervals = map(interval_text, found.lower[row], found.upper[row])
            columns = map(report.quantity, (tr("Estimate"), tr("95% interval")))
            report.result_table(
                tr("Duration curve at site {name}.", name=name),
                [tr("Exceeded (%)"), *columns, chance],
                zip(
                    (f"{e:g}" for e in exceedances),
                    flow_cells(found.estimate[row]),
                    intervals,
                    percents[row],
                ),
            )
    elif len(names) <= MOST_LISTED:
        low = _nearest(exceedances, [95])[0]
        code = f"Q{exceedances[low]:g}"
        limits = list(map(interval_text, found.lower[:, low], found.upper[:, low]))
        more = (
            (tr("95% interval of {flood}", flood=code), limits),
            (f"{code}: {chance}", percents[:, low].tolist()),
        )
        _overview(
            report,
            tr("Target"),
            names,
            exceedances,
            found.estimate,
            *more[: 1 + bool(found.dry.any())],
        )
    else:
        _overview(report, tr("Gauge"), gauges.names, exceedances, model.observed)
    report.results()
    for row, name in enumerate(names if len(names) <= _MOST_DRAWN else ()):
        flows = found.estimate[row], found.lower[row], found.upper[row]
        draw = partial(draw_duration, exceedances=exceedances, flows=flows, what=report.quantity())
        report.chart(tr("Duration curve at site {name}.", name=name), draw)
    sections.weights_table(report, found.weights, targets, gauges)


def _trust(report: Report, model: RegionalDurations, gauges: CatchmentRows) -> None:
    exceedances, found, observed = model.exceedances, model.left_out, model.observed
    held = np.mean([validation.coverage for validation in model.validations])
    report.lead(
        tr(
            "When each of the {count} gauges was estimated from the others, the 95% intervals "
            "held {held:.0f}% of their flows.",
            count=len(observed),
            held=100 * held,
        )
    )
    report.trust()
    shown = _nearest(exceedances, _LISTED)
    validations = [model.validations[column] for column in shown]
    sections.scores_table(
        report, tr("Exceeded (%)"), exceedances[shown], validations, model.errors[shown]
    )
    sections.effects_table(report, model.region, model.effects)
    zero, said = observed[:, shown[-1]] == 0, found.estimate[:, shown[-1]] == 0
    if zero.any():
        report.paragraph(
            tr(
                "{flow} is zero at {zeros} gauge(s). From the others, {found} of those "
                "came out as dry, and so did {wrong} of the {flowing} that flow.",
                flow=f"Q{exceedances[shown[-1]]:g}",
                zeros=np.count_nonzero(zero),
                found=np.count_nonzero(zero & said),
                wrong=np.count_nonzero(~zero & said),
                flowing=np.count_nonzero(~zero),
            )
        )
    errors = np.nan_to_num([np.abs(validation.residual) for validation in model.validations])
    ranked = np.argsort(errors.mean(axis=0))
    captions = tr("The median gauge: {name}"), tr("The worst gauge: {name}")
    for caption, row in zip(captions, ranked[[len(ranked) // 2, -1]]):
        flows = found.estimate[row], found.lower[row], found.upper[row]
        options = {"flows": flows, "what": report.quantity(), "observed": observed[row]}
        draw = partial(draw_duration, exceedances=exceedances, **options)
        report.chart(caption.format(name=gauges.names[row]), draw)
