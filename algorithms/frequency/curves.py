"""Each gauge's flood or duration curve from its record, with warnings of what is doubtful."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.frequency import DesignFloods, DurationCurve, FloodCurve, annual_peaks
from ...engine.frequency.duration import covers_the_year
from ...engine.frequency.floods import LEAST_PEAKS, SHORT_RECORD, can_fit, with_trends
from ...engine.parsing.ids import listed
from ...engine.records import Records, Step
from ...engine.records.indices import FULL_YEAR
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.run import Run
from ..io.samples import MIN_SAMPLES
from ..io.series import water_year

_FEW_YEARS = 5


@dataclass(frozen=True)
class GaugeCurves:
    """The flood curves of some `rows` of a record. Some may be of `daily` means, not of peaks."""

    rows: Array
    names: list[str]
    curves: list[FloodCurve]
    daily: bool

    def floods(self, periods: Array, progress: Progress) -> DesignFloods:
        """Give the (gauges, periods) floods."""
        found = []
        for done, curve in enumerate(self.curves):
            progress.update(done / len(self.curves))
            found.append(curve.floods(periods))
        return DesignFloods.stacked(found)


def flood_curves(run: Run, records: Records, distribution: str, progress: Progress) -> GaugeCurves:
    """Fit each gauge that has enough annual peaks, of `WATER_YEAR`. Refuse if none has."""
    peaks = annual_peaks(records, water_year(run, records), progress)
    usable = np.array([can_fit(own) for own in peaks.records.values], dtype=bool)
    names = np.array(records.gauges)
    lacking = names[np.isfinite(records.values).any(axis=1) & ~usable].tolist()
    message = tr(
        "These gauges lack {least} annual peaks above zero that differ, and have no floods: "
        "{names}. A year of daily flows counts only if it is nearly complete.",
        least=LEAST_PEAKS,
        names=listed(lacking),
    )
    if not usable.any():
        raise KarizError(message)
    if lacking:
        run.warn(message)
    curves = [FloodCurve(own, distribution) for own in peaks.records.values[usable]]
    daily = names[usable & peaks.from_daily].tolist()
    _warn_of_peaks(run, names[usable].tolist(), curves, daily)
    return GaugeCurves(np.flatnonzero(usable), names[usable].tolist(), curves, bool(daily))


def _warn_of_peaks(run: Run, names: list[str], fitted: list[FloodCurve], daily: list[str]) -> None:
    if daily:
        text = tr(
            "The floods come from daily mean flows, which understate the instantaneous peak, most "
            "of all in a small or arid catchment. To size a structure, give annual peaks."
        )
        where = tr(
            "That holds for {count} gauge(s): {names}.", count=len(daily), names=listed(daily)
        )
        run.warn(text if len(daily) == len(names) else f"{text} {where}")
    short = [name for name, curve in zip(names, fitted) if len(curve.peaks) < SHORT_RECORD]
    if len(short) == len(names) > 1:
        run.warn(
            tr(
                "All {count} records are short, with under {years} years, so rare floods are very "
                "uncertain.",
                count=len(names),
                years=SHORT_RECORD,
            )
        )
    elif short:
        run.warn(
            tr(
                "These records are short, with under {years} years, so their rare floods are very "
                "uncertain: {names}.",
                years=SHORT_RECORD,
                names=listed(short, 12),
            )
        )
    if changing := [name for name, trend in zip(names, with_trends(fitted)) if trend]:
        run.warn(
            tr(
                "The annual peaks have a trend at: {names}. The floods assume none, so look for a "
                "dam, a change of rating or of land use, and leave out the years before it "
                "[EXCLUDE].",
                names=listed(changing),
            )
        )


def duration_curves(run: Run, records: Records) -> tuple[Array, list[DurationCurve]]:
    """Find the rows of the gauges that have a year of daily flows, and make their curves."""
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
