"""What the reports of design floods and of duration curves both say."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...engine.catchments.topkriging import GaugeWeights
from ...engine.frequency import GaugedRegion
from ...engine.geometry.polygons import Polygon
from ...engine.kriging.effects import CovariateEffect
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Validation
from ..catchments import report as flows
from ..catchments.layers import MOST_LISTED
from ..report import references as refs
from ..report.document import Report, amount
from .figures import interval_text, main_gauges
from .inputs import CatchmentRows, descriptor_name


def targets_map(
    report: Report,
    targets: CatchmentRows,
    outlines: Sequence[Polygon] | None,
    values: Array,
    what: str,
    gauges: CatchmentRows,
) -> None:
    """The targets with their (m,) values, among the gauges."""
    outlets = targets.catchments.outlets()
    points = targets.points if outlets is None else outlets[targets.rows]
    flows.targets_map(report, targets.names, points, outlines, values, what, gauges.marks())


def gauges_map(report: Report, gauges: CatchmentRows, values: Array, what: str) -> None:
    """The gauges where they stand, coloured by (n,) values."""
    flows.gauges_map(report, gauges.marks(), gauges.names, values, what)


def scores_table(
    report: Report,
    header: str,
    keys: Array,
    validations: Sequence[Validation],
    errors: Iterable[float],
) -> None:
    """A row of leave-one-out scores for each return period or percentage."""
    report.paragraph(
        tr(
            "Each gauge was estimated from the others. The NSE is of the logarithms of flows per "
            "km²: 1 is perfect, and 0 is no better than the regional mean. Half of the gauges that "
            "flow were estimated within the typical error."
        )
    )
    report.table(
        [header, "NSE", tr("Typical error (%)"), tr("Inside the 95% interval (%)")],
        (
            (
                f"{key:g}",
                round(own.nse, 2),
                np.round(100 * error) if np.isfinite(error) else None,
                np.round(100 * own.coverage),
            )
            for key, own, error in zip(keys, validations, errors)
        ),
        tr("Scores at stations that were left out."),
    )


def effects_table(report: Report, region: GaugedRegion, effects: Sequence[CovariateEffect]) -> None:
    """How far each descriptor moves the flow per km², from its least value to its greatest."""
    rows = []
    for effect in effects:
        values = region.descriptors[effect.name]
        factor, low, high = np.exp(effect.span * np.array([effect.slope, effect.low, effect.high]))
        span = interval_text(values.min(), values.max())
        rows.append(
            (descriptor_name(effect.name), span, amount(factor, digits=2), interval_text(low, high))
        )
    if rows:
        report.table(
            [tr("Descriptor"), tr("Range at the gauges"), tr("Factor"), tr("95% interval")],
            rows,
            tr(
                "The factor by which the flow per km² changes across each descriptor's range. A "
                "factor of 1 is no effect."
            ),
        )


def weights_table(
    report: Report, weights: GaugeWeights | None, targets: CatchmentRows, gauges: CatchmentRows
) -> None:
    """The gauges on which each of a few targets rests."""
    if weights is not None and len(targets.names) <= MOST_LISTED:
        report.table(
            [tr("Target"), tr("Main gauges, with their weights")],
            (
                (name, main_gauges(weights, row, gauges.names))
                for row, name in enumerate(targets.names)
            ),
            tr("The gauges on which each estimate rests."),
        )


def region_methods(report: Report, region: GaugedRegion) -> None:
    """The sentences on Top-Kriging and its descriptors."""
    report.methods(
        tr(
            "The logarithms of the flows per km² at {count} gauges were interpolated by "
            "Top-Kriging ({source}).",
            count=len(region),
            source=report.cite(refs.SKOIEN_2006),
        )
    )
    if names := list(map(descriptor_name, region.descriptors)):
        report.methods(tr("The descriptors were: {names}.", names=", ".join(names)))
