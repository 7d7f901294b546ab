"""One estimate and one interval from the kriged results of several models and transforms.

On its own scale each part is a Student t about the kriged value, since the sill was estimated. The
95% interval runs between the quantiles of their mixture, in the unit of the data.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..runtime.threads import chunks
from .estimates import Estimates
from .transforms import Transform

_TAIL = 0.025
_LARGEST_LOG_VARIANCE = 1.0
"""The mean of a log-t is infinite. Past this, a mean would rest on a tail that no sample shows."""
_MOST_INFLATION = 3.0
"""The variance of a t with 3 degrees of freedom. With fewer it has none."""
_NODES = 8192
_VALUES_AT_ONCE = 60_000
_SCORE_TOLERANCE = 1e-7
"""A quantile is found when the normal score of its probability is this near to the wanted one."""
_SECANT_STEPS = 10
_BISECTIONS = 30


@dataclass(frozen=True)
class Component:
    """One model's (m,) results on the scale of its transform. The weight may differ by target."""

    kriged: Estimates
    transform: Transform = Transform.NONE
    weight: Array | float = 1.0
    ceiling: float = math.inf
    """The value above which quantiles are transformed back linearly."""
    greatest_mean: float = math.inf


@dataclass(frozen=True)
class Mixing:
    """Mixes components into estimates. With the defaults, a single one is just transformed back.

    >>> parts = [Component(Estimates(np.array([m]), np.ones(1)), weight=0.5) for m in (-3.0, 3.0)]
    >>> mixed = Mixing().estimates(parts)
    >>> mixed.estimate.tolist(), mixed.variance.tolist(), mixed.interval()[1].round(3).tolist()
    ([0.0], [10.0], [4.645])
    """

    degrees_of_freedom: float = math.inf
    cap_log_variance: bool = False
    """Whether the variance of a logarithm is capped in the mean and in the variance."""
    never_negative: bool = False
    """Whether what falls below zero counts as zero."""
    positive: bool = False
    """Whether what falls at or below zero is ruled out altogether."""

    def moments(self, parts: Iterable[Component]) -> Estimates:
        """The mean and the variance, holding one part at a time in memory."""
        first: Any = None
        shift: Any = 0.0
        square: Any = 0.0
        for part in parts:
            found = self._back(part)
            first = found.estimate if first is None else first
            difference = found.estimate - first  # keeps the variance clear of rounding
            shift = shift + part.weight * difference
            square = square + part.weight * (found.variance + difference**2)
        return Estimates(first + shift, np.maximum(square - np.square(shift), 0.0))

    def estimates(self, parts: Sequence[Component], progress: Progress = SILENT) -> Estimates:
        """The same with the 95% interval."""
        found = self.moments(parts)
        lower, upper = np.empty((2, len(found.estimate)))
        if self._is_gaussian(parts):
            lower, upper = parts[0].transform.back_interval(self._centred(parts[0]))
        else:
            for rows in chunks(len(lower), _VALUES_AT_ONCE // len(parts)):
                progress.check()
                spread = self._predictive(parts, rows)
                lower[rows], upper[rows] = spread.quantile(_TAIL), spread.quantile(1 - _TAIL)
        found = replace(found, limits=(lower, upper))
        return found.raised_to(0.0) if self.never_negative else found

    def zscores(self, parts: Sequence[Component], observed: Array) -> Array:
        """The normal score of each observation in its mixture; NaN where that has no spread."""
        if self._is_gaussian(parts):
            scores = self._centred(parts[0]).zscores(parts[0].transform.forward(observed))
        else:
            spread = self._predictive(parts, slice(None))
            scores = special.ndtri(np.clip(spread.probability(observed), 1e-15, 1 - 1e-15))
            scores[~(spread.scale > 0).any(axis=0)] = np.nan
        # An estimate below zero became zero, so a zero is not above it.
        return np.where(self.never_negative & (observed == 0), np.minimum(scores, 0.0), scores)

    def exceedance(
        self, parts: Sequence[Component], threshold: float, progress: Progress = SILENT
    ) -> Array:
        """Return the probability that each target is above the threshold."""
        below = np.empty(len(parts[0].kriged.estimate))
        for rows in chunks(len(below), _VALUES_AT_ONCE // len(parts)):
            progress.check()
            thresholds = np.full(len(below[rows]), threshold)
            below[rows] = self._predictive(parts, rows).probability(thresholds)
        if self.never_negative and threshold < 0:
            below *= 0
        return np.clip(1 - below, 0.0, 1.0)

    def density(self, parts: Sequence[Component], values: Array, window: Array | float) -> Array:
        """Return the mean predictive density within `window` of each target's value."""
        predictive = self._predictive(parts, slice(None))
        low, high = (predictive.probability(values + step) for step in (-window, window))
        if self.never_negative:  # what falls below zero counts as zero
            low = np.where((values - window < 0) & (values + window >= 0), 0.0, low)
        return np.maximum(high - low, 0.0) / (2 * window)

    def _is_gaussian(self, parts: Sequence[Component]) -> bool:
        plain = math.isinf(self.degrees_of_freedom) and math.isinf(parts[0].ceiling)
        return len(parts) == 1 and plain and not self.positive

    def _predictive(self, parts: Sequence[Component], rows: slice) -> _Predictive:
        centred = [self._centred(replace(part, kriged=part.kriged.take(rows))) for part in parts]
        shape = parts[0].kriged.estimate.shape
        return _Predictive(
            np.array([part.estimate for part in centred]),
            np.array([part.std_error for part in centred]),
            np.array([np.broadcast_to(part.weight, shape)[rows] for part in parts]),
            [(part.transform, part.ceiling) for part in parts],
            self,
        )

    def _centred(self, part: Component) -> Estimates:
        """The part, moved if need be so that its mean is the conserved estimate."""
        kriged, conserved = part.kriged, part.kriged.conserved
        if conserved is None:
            return kriged
        if part.transform is Transform.LOG:
            centre = np.log(conserved) - np.minimum(kriged.variance, _LARGEST_LOG_VARIANCE) / 2
        elif part.transform is Transform.SQRT:  # the median keeps at least half of the mean
            centre = np.sqrt(np.maximum(conserved - kriged.variance, conserved / 2))
        else:
            centre = conserved
        return Estimates(centre, kriged.variance)

    def _back(self, part: Component) -> Estimates:
        centred = self._centred(part)
        inflation = min(1 / max(1 - 2 / self.degrees_of_freedom, 1e-9), _MOST_INFLATION)
        variance, lagrange = centred.variance, centred.lagrange
        if self.cap_log_variance and part.transform is Transform.LOG:
            kept = _LARGEST_LOG_VARIANCE / np.maximum(variance, _LARGEST_LOG_VARIANCE)
            variance, lagrange = variance * kept, lagrange * kept
        found = part.transform.back(Estimates(centred.estimate, variance, lagrange=lagrange))
        estimate = found.estimate if part.kriged.conserved is None else part.kriged.conserved
        floor = 0.0 if self.never_negative else -np.inf
        return Estimates(np.clip(estimate, floor, part.greatest_mean), found.variance * inflation)


@dataclass(frozen=True)
class _Predictive:
    """The predictive distribution of m targets. Its arrays are (parts, m)."""

    centre: Array
    scale: Array
    weights: Array
    scales: Sequence[tuple[Transform, float]]
    """Each part's transform and ceiling."""
    rules: Mixing

    def probability(self, values: Array) -> Array:
        """That of each target being at most its value."""
        return (self._below(values) - self._excluded) / (1 - self._excluded)

    def quantile(self, level: float) -> Array:
        """Find each target's quantile, between the least and the greatest of the parts' own."""
        levels = self._excluded + level * (1 - self._excluded)
        nodes, table = _student_table(self.rules.degrees_of_freedom)
        squeezed = np.interp(levels, table, nodes)
        ends = self.centre + self.scale * (squeezed / (1 - np.abs(squeezed)))
        ends = np.array([_inverse(*scale, end) for scale, end in zip(self.scales, ends)])
        # On this scale the answer keeps its relative accuracy though one part's end is huge.
        unit = np.maximum(np.abs(ends).min(axis=0), 1e-3 * np.abs(ends[len(ends) // 2]))
        unit = np.maximum(unit, np.maximum(1e-12 * np.abs(ends).max(axis=0), 1e-100))
        ends = np.arcsinh(ends / unit)
        low, high = ends.min(axis=0), ends.max(axis=0)
        if (low <= 0).any():  # a square root puts some probability on zero itself
            reached = self._below(np.zeros(len(low))) >= levels
            high = np.where(reached, np.minimum(high, 0.0), high)
            low = np.where(reached, np.minimum(low, high), np.maximum(low, 0.0))
        start = np.clip(np.einsum("km,km->m", self.weights, ends), low, high)
        return unit * np.sinh(self._search(special.ndtri(levels), unit, start, low, high))

    def _search(self, wanted: Array, unit: Array, start: Array, low: Array, high: Array) -> Array:
        """Solve for the x at which unit·sinh(x) has the `wanted` normal score.

        The score is nearly linear in x, so the secant method needs about five steps. A step that
        would leave the bracket is a bisection, and so is every step of the few targets left over.
        """
        found = start.copy()
        rows = np.flatnonzero(high > low)
        trial, low, high = start[rows], low[rows], high[rows]
        earlier = earlier_miss = trial
        for step in range(_SECANT_STEPS + _BISECTIONS):
            if not len(rows):
                break
            some = self if len(rows) == len(found) else self._take(rows)
            below = np.clip(some._below(unit[rows] * np.sinh(trial)), 1e-300, 1 - 1e-16)
            miss = special.ndtri(below) - wanted[rows]
            low = np.where(miss < 0, trial, low)
            high = np.where(miss < 0, high, trial)
            with np.errstate(all="ignore"):
                guess = trial - miss * (trial - earlier) / (miss - earlier_miss)
            if not step:
                guess = trial + 0.1 * np.where(miss < 0, high - trial, low - trial)
            inside = (guess > low) & (guess < high) & (step < _SECANT_STEPS)
            going = np.abs(miss) > _SCORE_TOLERANCE
            found[rows] = np.where(going, high, trial)
            earlier, earlier_miss = trial[going], miss[going]
            trial = np.where(inside, guess, (low + high) / 2)[going]
            rows, low, high = rows[going], low[going], high[going]
        return found

    def _take(self, rows: Array) -> _Predictive:
        centre, scale, weights = (a.take(rows, 1) for a in (self.centre, self.scale, self.weights))
        return replace(self, centre=centre, scale=scale, weights=weights)

    @functools.cached_property
    def _excluded(self) -> Array:
        zeros = np.zeros(self.centre.shape[1])
        return np.minimum(self._below(zeros), 0.99) if self.rules.positive else zeros

    def _below(self, values: Array) -> Array:
        scaled = {scale: _forward(*scale, values) for scale in set(self.scales)}
        gaps = np.array([scaled[scale] for scale in self.scales])
        gaps -= self.centre
        unknown = np.isnan(gaps[0])
        position = np.abs(gaps)
        position += self.scale
        np.divide(gaps, np.maximum(position, 1e-300, out=position), out=position)
        position += 1
        position *= _NODES / 2
        node = np.fmin(position, _NODES - 1, out=gaps).astype(np.intp)  # fmin passes over NaN
        position -= node
        table = _student_table(self.rules.degrees_of_freedom)[1]
        position *= np.diff(table).take(node)
        position += table.take(node)
        return np.where(unknown, np.nan, np.einsum("km,km->m", self.weights, position))


def _forward(transform: Transform, ceiling: float, values: Array) -> Array:
    """Transform values, linearly above the ceiling. What lies below the domain goes far down."""
    if transform not in (Transform.LOG, Transform.SQRT):
        return values
    held, excess = np.minimum(values, ceiling), np.maximum(values - ceiling, 0.0)
    if transform is Transform.LOG:
        return np.where(values <= 0, -1e200, np.log(np.maximum(held, 1e-300)) + excess / ceiling)
    return np.where(values < 0, -1e200, np.sqrt(np.abs(held)) + excess / (2 * math.sqrt(ceiling)))


def _inverse(transform: Transform, ceiling: float, transformed: Array) -> Array:
    if math.isfinite(ceiling):
        transformed = transform.straightened(transformed, transform.forward(np.array(ceiling)))
    return transform.inverse(transformed)


@functools.lru_cache(maxsize=16)
def _student_table(degrees_of_freedom: float) -> tuple[Array, Array]:
    """Even nodes of t / (1 + |t|), and the distribution function there. SciPy's is 30× slower."""
    nodes = np.linspace(-1, 1, _NODES + 1)
    t = nodes / np.maximum(1 - np.abs(nodes), 1e-30)
    return nodes, special.ndtr(t) if math.isinf(degrees_of_freedom) else special.stdtr(
        degrees_of_freedom, t
    )
