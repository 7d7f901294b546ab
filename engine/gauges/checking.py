"""A plan's promise against the records: the gauges it would close, from those it keeps."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..runtime.arrays import Array, subset
from ..runtime.checks import check_array, check_points
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..series.gaps import gap_patterns
from ..statistics.verdict import CAUTION, GOOD, POOR, Verdict
from ..variogram.files import LOG, STANDARDISED
from .acceptance import Criterion
from .accuracy import error_range
from .network import Network
from .rainfall import logarithms

_FEWEST_KEPT, _FEWEST_CLOSED = 3, 5
"""With fewer of either, each gauge is estimated from all the others instead."""
_MOST_TIMES = 360  # thirty years of months settle a share to within a point
_PER_CLASS = 8  # gauges; the years of one gauge repeat its quirks, so fewer tell nothing
_ROUGH = 1.3  # times the stated error, which about 25 gauges can rule out
_SHORT, _SHORT_IN_CLASS, _FAR_SHORT = 8.0, 12.0, 20.0
"""Points of pA. The first two are what sampling leaves in a dense network with a true model."""


@dataclass(frozen=True)
class Promise:
    """For some gauges, in percent: the mean pA, the share of errors within tolerance, the bias."""

    gauges: int
    promised: float
    observed: float
    bias: float
    heights: tuple[float, float] | None = None

    @property
    def shortfall(self) -> float:
        """In points of pA."""
        return self.promised - self.observed


@dataclass(frozen=True)
class PlanCheck:
    """Promised against observed pA, `overall` and by rising elevation.

    Unless `of_closed`, every gauge was left out in turn. `recorded` gauges have records.
    """

    overall: Promise
    classes: tuple[Promise, ...]
    of_closed: bool
    recorded: int = 0

    def verdict(self) -> Verdict:
        """Grade the plan by how far the records fall short of its promise."""
        reason = tr(
            "At gauges left out, {observed:.0f}% of the estimates were within the allowed error, "
            "where the model expected {promised:.0f}%.",
            observed=self.overall.observed,
            promised=self.overall.promised,
        )
        worst = max((part.shortfall for part in self.classes), default=0.0)
        if self.overall.shortfall <= _SHORT and worst <= _SHORT_IN_CLASS:
            count = self.recorded or self.overall.gauges
            if (most := error_range(count)[1]) > _ROUGH:
                reason += " " + tr(
                    "With only {count} gauges, the true errors may be {most:.1f} times as large.",
                    count=count,
                    most=most,
                )
            return Verdict(GOOD if self.of_closed or count >= _PER_CLASS else CAUTION, reason)
        if worst > _SHORT_IN_CLASS:
            reason += " " + tr(
                "In one elevation class it fell {points:.0f} points short.", points=worst
            )
        advice = tr("Expect larger errors than those stated. If rain follows height, give a DEM.")
        return Verdict(POOR if self.overall.shortfall > _FAR_SHORT else CAUTION, reason, advice)


def judge_network(check: PlanCheck | None, others: Iterable[Verdict] = ()) -> Verdict:
    """Combine the verdict of the check against the records with others."""
    reason = tr("The promised accuracy was not checked against any records.")
    unchecked = Verdict(CAUTION, reason, tr("Give the gauges' rainfall records too."))
    return Verdict.worst([check.verdict() if check else unchecked, *others])


def check_plan(
    criterion: Criterion,
    scale: str,
    gauges: Any,
    rainfall: Any,
    kept: Any = None,
    heights: Any = None,
    progress: Progress = SILENT,
) -> PlanCheck | None:
    """Check (n, 2) gauges in metres on their (n, times) rainfall; None if that is too sparse.

    `scale` is that of the criterion's model. `kept` flags the gauges that stay in place, and
    `heights` gives the elevation classes; both are (n,).
    """
    gauges = check_points("gauges", gauges)
    rainfall = check_array("rainfall", rainfall, (len(gauges), None), gaps=True)
    kept = np.ones(len(gauges)) if kept is None else check_array("kept", kept, (len(gauges),))
    kept, recorded = kept != 0, np.isfinite(rainfall).any(axis=1)
    of_closed = (recorded & kept).sum() >= _FEWEST_KEPT
    of_closed &= (recorded & ~kept).sum() >= _FEWEST_CLOSED
    rainfall = rainfall[:, np.isfinite(rainfall).sum(axis=0) > _FEWEST_KEPT]
    rainfall = rainfall[:, np.nansum(rainfall, axis=0) > 0]
    rainfall = rainfall[:, subset(rainfall.shape[1], _MOST_TIMES)]
    values = logarithms(rainfall) if scale == LOG else rainfall
    errors, variance = _left_out(criterion, gauges, values, kept if of_closed else None, progress)
    estimates = rainfall * np.exp(errors) if scale == LOG else rainfall + errors
    if scale == STANDARDISED:
        errors /= np.maximum(np.nanstd(rainfall, axis=0, ddof=1), 1e-12)
    below, above = np.multiply(criterion.bounds, math.sqrt(criterion.model.sill))
    tested = np.isfinite(errors)

    def promise(rows: Array) -> Promise:
        cells = tested & rows[:, None]
        return Promise(
            int(cells.any(axis=1).sum()),
            100 * float(criterion.probability(variance[cells]).mean()),
            100 * float(np.mean((-below <= errors[cells]) & (errors[cells] <= above))),
            100 * float(estimates[cells].sum() / max(rainfall[cells].sum(), 1e-12) - 1),
        )

    if not (rows := np.asarray(tested.any(axis=1))).any():
        return None
    classes = [replace(promise(members), heights=span) for members, span in _classes(heights, rows)]
    return PlanCheck(promise(rows), tuple(classes), bool(of_closed), int(recorded.sum()))


def _left_out(
    criterion: Criterion, gauges: Array, values: Array, kept: Array | None, progress: Progress
) -> tuple[Array, Array]:
    """The (n, times) estimates less the values, and their variances as shares of the sill."""
    errors, variance = np.full((2, *values.shape), np.nan)
    patterns = gap_patterns(np.isfinite(values))
    for done, times in enumerate(patterns):
        progress.update(done / len(patterns))
        known = np.isfinite(values[:, times[0]])
        used = np.flatnonzero(known if kept is None else known & kept)
        rows = used if kept is None else np.flatnonzero(known & ~kept)
        if len(used) < _FEWEST_KEPT or not len(rows):
            continue
        network, block = Network(criterion, gauges[used], gauges[rows]), np.ix_(rows, times)
        data, border = values[np.ix_(used, times)], network.border
        if kept is None:
            variance[block] = network.removal_costs[:, None]
            errors[block] = -network.inverse[border:, border:] @ data * variance[block]
        else:
            variance[block] = network.variance[:, None]
            errors[block] = network.weights[border:].T @ data - values[block]
    return errors, variance


def _classes(heights: Any, rows: Array) -> Iterator[tuple[Array, tuple[float, float]]]:
    """Halves or thirds of the tested gauges, each with its lowest and highest elevation."""
    if heights is None:
        return
    heights = check_array("heights", heights, rows.shape, gaps=True)
    placed = np.flatnonzero(rows & np.isfinite(heights))
    count = min(len(placed) // _PER_CLASS, 3)
    if count > 1 and np.ptp(heights[placed]) > 0:
        for part in np.array_split(placed[np.argsort(heights[placed], kind="stable")], count):
            span = float(heights[part[0]]), float(heights[part[-1]])
            yield np.isin(np.arange(len(rows)), part), span
