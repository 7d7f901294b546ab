"""Reading the rows of a space-time regression, for the data and for its targets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.parsing.calendars import to_dates
from ...engine.parsing.times import Times
from ...engine.regression import Observations
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.run import Run
from ..io.samples import Located
from ..io.table import Table
from ..io.vectors import Column
from .effects_report import Clock

UNITS = ("years", "months", "days")


def unit_names() -> list[str]:
    """The `UNITS` as users see them."""
    return [tr("Years"), tr("Months"), tr("Days")]


@dataclass(frozen=True)
class Panel:
    """Every row of a layer, complete or not. `times` is None for plain GWR."""

    table: Table
    data: Observations
    times: Times | None
    groups: Array

    def requirements(self, run: Run) -> dict[str, Array]:
        """The columns, besides the response, that a row must have."""
        needed = dict(self.data.predictors)
        if self.times:
            needed[run.text("TIME_FIELD")] = self.times.values
        if field := run.text("GROUP_FIELD"):
            needed[field] = np.where(self.groups == "", np.nan, 0.0)
        return needed

    def unit(self, run: Run) -> str:
        """The unit of the temporal bandwidth."""
        if self.times and not self.times.dated:
            return run.text("TIME_FIELD")
        return run.choice("TIME_UNIT", unit_names())

    def clock(self, run: Run) -> Clock:
        """How a report shows the times."""
        if self.times is None or self.data.times is None or not self.times.dated:
            return Clock(self.unit(run))
        times, first = np.unique(self.data.times, return_index=True)
        known = np.isfinite(times)
        return Clock(
            self.unit(run), times[known], self.times.values[first][known], self.times.jalali
        )

    def year(self, run: Run) -> float | None:
        """The length of a year in the unit of the times, if they are dates."""
        return (
            run.choice("TIME_UNIT", (1.0, 12.0, 365.25))
            if self.times and self.times.dated
            else None
        )

    def intervals(self) -> dict[str, Column]:
        """The stretch of time that each row stands for, for the Temporal Controller."""
        days = self.times.days() if self.times else None
        if days is None:
            return {}
        moments = np.unique(days[np.isfinite(days)])
        ends = np.append(
            moments[1:], moments[-1:] + (np.median(np.diff(moments)) if len(moments) > 1 else 1)
        )
        following = np.append(ends, np.nan)[np.searchsorted(moments, days)]
        return {"time_from": Column("datetime", days), "time_to": Column("datetime", following)}


def read_panel(run: Run, located: Located, with_response: bool) -> Panel:
    """Targets have the same field names as the data, and no response."""
    table, field = located.table, run.text("TIME_FIELD")
    times = table.times(field) if field else None
    response = table.numbers(run.text("FIELD")) if with_response else np.zeros(len(table))
    predictors = table.columns(run.fields("COVARIATES"))
    data = Observations(
        located.points, _in_unit(run, times) if times else None, response, predictors
    )
    return Panel(table, data, times, _groups(run, table, times))


def _in_unit(run: Run, times: Times) -> Array:
    unit = run.choice("TIME_UNIT", UNITS)
    if not times.dated or unit == "days":
        return times.values
    return times.years() * (12 if unit == "months" else 1)


def _groups(run: Run, table: Table, times: Times | None) -> Array:
    wet = run.numbers("WET_MONTHS")
    if not wet:
        field = run.text("GROUP_FIELD")
        return np.array(table.keys(field) if field else [""] * len(table))
    if run.given("GROUP_FIELD") or not (times and times.dated and set(wet) <= set(range(1, 13))):
        raise KarizError(
            tr(
                "Wet months are numbers from 1 to 12. They need a time field with dates, and no "
                "group field."
            )
        )
    month = to_dates(np.nan_to_num(times.values), times.jalali)[1]
    return np.where(np.isin(month, wet), "wet", "dry")
