"""What a user must be told about the gauges of a rainfall series, and about a gridded product."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.parsing.calendars import date_texts
from ...engine.parsing.ids import listed
from ...engine.records import Records
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import log_only, tr
from ...engine.series.rain_kriging import FEWEST_AGREEING
from ...engine.series.rainfall import ProductTest
from ...engine.series.screening import SPIKE, GaugeFault
from ..framework.run import Run
from .gridded_input import GriddedRain

_MOST_FAULTS = 10  # that get a warning each


def refuse_negative_rain(run: Run, records: Records) -> None:
    """Name the first value below zero."""
    if (negative := records.values < 0).any():
        gauge, moment = np.argwhere(negative)[0]
        raise KarizError(
            tr(
                "Rainfall cannot be negative, but {gauge} has {value:g} at {date}. If that marks "
                "a gap, enter it under {missing}.",
                gauge=records.gauges[gauge],
                value=records.values[gauge, moment],
                date=records.stamps()[moment],
                missing=run.label("MISSING"),
            )
        )


def warn_of_faults(run: Run, records: Records, faults: Sequence[GaugeFault]) -> None:
    """Name each doubtful gauge with its dates, but for a spike that the reading has named."""
    labels = records.labels()
    faults = [
        fault
        for fault in faults
        if fault.kind != SPIKE
        or not any(
            records.gauges[fault.gauge] in text and labels[fault.first] in text
            for text in run.warnings
        )
    ]
    for fault in faults[:_MOST_FAULTS]:
        gauge, first = records.gauges[fault.gauge], labels[fault.first]
        if fault.kind == SPIKE:
            text = tr(
                "{gauge} has {value:g} on {date}, when the wettest neighbour has {around:g}. It "
                "may be a slip; the value was used.",
                gauge=gauge,
                value=fault.value,
                date=first,
                around=fault.around,
            )
        else:
            text = tr(
                "{gauge} stays at {value:g} from {first} to {last}, though its neighbours had "
                "clear rain {count:,} times. It may be stuck; its values were used.",
                gauge=gauge,
                value=fault.value,
                first=first,
                last=labels[fault.last],
                count=int(fault.around),
            )
        run.warn(text)
    if more := [records.gauges[fault.gauge] for fault in faults[_MOST_FAULTS:]]:
        names = listed(list(dict.fromkeys(more)))
        run.warn(tr("More values are doubtful at {names}.", names=names))
    if faults:
        advice = tr(
            "To leave those values out, enter this under {parameter}: {text}",
            parameter=run.label("EXCLUDE"),
            text="; ".join(_exclusion(records, fault) for fault in faults[:_MOST_FAULTS]),
        )
        run.warn(log_only(advice))


def _exclusion(records: Records, fault: GaugeFault) -> str:
    dates = date_texts(records.times[[fault.first, fault.last]], records.jalali).tolist()
    return f"{records.gauges[fault.gauge]} {'..'.join(dict.fromkeys(dates))}"


def warn_of_thin_times(run: Run, records: Records) -> None:
    """Name the times when no gauge reported, or too few to give an error."""
    labels, known = np.array(records.labels(), dtype=object), np.isfinite(records.values)
    counts = known.sum(axis=0)
    if len(empty := labels[counts == 0]):
        run.warn(
            tr(
                "No gauge has a value at {count:,} time(s), so the estimates are empty: {dates}.",
                count=len(empty),
                dates=listed(list(empty), 8),
            )
        )
    agreeing = np.fmax.reduce(records.values) == np.fmin.reduce(records.values)
    if len(thin := np.flatnonzero(agreeing & (counts < FEWEST_AGREEING))):
        gauges = np.array(records.gauges, dtype=object)
        dates = [f"{labels[time]} ({listed(list(gauges[known[:, time]]))})" for time in thin[:9]]
        run.warn(
            tr(
                "At {count:,} time(s) only one gauge reported, or two that agree, so the "
                "estimates say nothing sure about other places: {dates}.",
                count=len(thin),
                dates=listed(dates, 8),
            )
        )


def warn_of_product_gaps(
    run: Run, gridded: GriddedRain, records: Records, names: Sequence[str], values: Array
) -> None:
    """Name the places, and the times, at which the product's (places, times) `values` are empty."""
    name, empty = gridded.name, np.isnan(values)
    if gridded.gap_code is not None:
        text = tr(
            "“{name}” has cells of {code:g}, which were taken as gaps.",
            name=name,
            code=gridded.gap_code,
        )
        run.warn(text)
    if missed := [place for place, row in zip(names, empty) if row.all()]:
        run.warn(tr("“{name}” has no values at {places}.", name=name, places=listed(missed, 8)))
    times = zip(records.labels(), gridded.bands, np.ravel(empty.all(axis=0)))
    dates = [label for label, bands, blank in times if blank and len(bands)]
    if dates and not empty.all():
        run.warn(
            tr(
                "“{name}” is empty at {count:,} time(s) of the series: {dates}.",
                name=name,
                count=len(dates),
                dates=listed(dates, 5),
            )
        )


def warn_of_product(run: Run, product: str, test: ProductTest) -> None:
    """Say if the product seems misdated, or in another unit."""
    if test.lag:
        shift = tr("one step earlier") if test.lag > 0 else tr("one step later")
        run.warn(
            tr(
                "“{name}” would agree better with the gauges if its bands were dated {shift}. "
                "The gauges' day may end in the morning. To try that, set {parameter}.",
                name=product,
                shift=shift,
                parameter=run.label("GRIDDED_START"),
            )
        )
    if test.factor != 1:
        run.warn(
            tr(
                "“{name}” seems to be in another unit. It was multiplied by {factor:.3g}, which "
                "gives it the gauges' total.",
                name=product,
                factor=test.factor,
            )
        )
