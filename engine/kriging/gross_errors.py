"""One gross error among the data, such as a slipped decimal point.

The station that the others explain worst is the suspect. The models are weighed again without it,
and that fit gets the probability ε·g / (ε·g + (1 − ε)·f). Here ε is the chance of a gross error at
a station, f is the density that the new fit gives to the suspect's value, and g is the density of
gross errors: a wide Cauchy distribution about the other values.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..statistics.constancy import is_constant
from ..statistics.estimates import Estimates
from ..statistics.mixture import Component, Mixing
from .averaging import Hypotheses, Posterior
from .supports import Member, Observed, Supports

_STATIONS = (6, 1000)
"""Fewer cannot outvote a station. Among more, one station changes little of a map."""
_ERROR_RATE = 0.002
_MOST_ERROR_CHANCE = 0.06
"""That of any gross error in a data set. Large sets hold rare true values that look like one."""
_ERROR_SPREAD = 5.0
"""The scale of the distribution of gross errors, in standard deviations of the other values."""
_WINDOW = 0.1
"""A density is a mean over this many standard deviations each way, so that a zero has one too."""
_LEAST_PROBABILITY = 0.05
"""A hypothesis that is less probable is dropped."""
_WORTH_REFITTING = 0.002
"""The probability, by the first fit. That was widened by the suspect, so it understates it."""
_SCREENING_MEMBERS = 8


@dataclass(frozen=True)
class Suspect:
    """A datum that may be a gross error, what the others suggest there, and its 95% limits."""

    row: int
    value: float
    expected: float
    low: float
    high: float
    probability: float


def weigh_gross_error(
    supports: Supports,
    posterior: Posterior,
    refit: Callable[[Observed, Progress], Posterior],
    member_count: int,
    progress: Progress,
) -> tuple[Hypotheses, Suspect | None]:
    """Weigh the `posterior` of all the data against a `refit` without the worst station."""
    trusted, observed = Hypotheses([posterior], [1.0]), posterior.scales[0]
    values = observed.original
    if not _STATIONS[0] <= len(values) <= _STATIONS[1]:
        return trusted, None
    members = posterior.members(min(member_count, _SCREENING_MEMBERS))
    row, probability = _screen(supports, members, posterior.degrees_of_freedom, progress)
    others = np.delete(values, row)
    if probability < _WORTH_REFITTING or is_constant(others):
        return trusted, None
    at_row = np.arange(len(values)) == row
    without = refit(
        replace(
            observed,
            original=np.where(at_row, np.median(others), values),
            original_errors=np.where(at_row, np.inf, observed.original_errors),
        ),
        progress,
    )
    parts = []
    for member in without.members(member_count):
        progress.check()
        found = supports.leave_one_out(member, progress.quiet()).take(at_row)
        transform = member.observed.transform
        error = transform.forward_variance(
            member.observed.original[at_row], observed.original_errors[at_row]
        )
        kriged = Estimates(found.estimate, found.variance + error, lagrange=found.lagrange)
        parts.append(Component(kriged, transform, member.weight))
    freedom = min(without.degrees_of_freedom, supports.most_freedom)
    mixing = Mixing(freedom, cap_log_variance=True, never_negative=bool(others.min() >= 0))
    density = mixing.density(parts, values[at_row], _WINDOW * others.std())
    probability = _probability(values, row, float(density[0]))
    if not probability >= _LEAST_PROBABILITY:
        return trusted, None
    expected = mixing.estimates(parts)
    figures = (float(figure[0]) for figure in (expected.estimate, *expected.interval()))
    suspect = Suspect(row, float(values[row]), *figures, probability)  # type: ignore[call-arg]
    if probability > 1 - _LEAST_PROBABILITY:
        return Hypotheses([without], [1.0]), suspect
    order = slice(None, None, 1 if probability > 0.5 else -1)
    return Hypotheses([without, posterior][order], [probability, 1 - probability][order]), suspect


def _screen(
    supports: Supports, members: Sequence[Member], degrees_of_freedom: float, progress: Progress
) -> tuple[int, float]:
    """Find the likeliest gross error by members fitted to all the data, and its probability.

    Each sill is taken without the station, which gives externally studentised residuals.
    """
    values, freedom = members[0].observed.original, min(degrees_of_freedom, supports.most_freedom)
    window, inverse_density = _WINDOW * _spreads_without(values), np.zeros(len(values))
    for member in members:
        progress.check()
        found = supports.leave_one_out(member, progress.quiet())
        squares = found.zscores(member.observed.values) ** 2
        factor = np.maximum(1 - (squares - 1) / max(degrees_of_freedom - 1, 1), 1e-6)
        part = Component(
            Estimates(found.estimate, found.variance * factor), member.observed.transform
        )
        density = Mixing(max(freedom - 1, 1)).density([part], values, window)
        inverse_density += member.weight / np.maximum(density, 1e-100)
    odds = np.nan_to_num(inverse_density) * _error_density(values)
    row = int(np.argmax(odds))
    return row, _probability(values, row, 1 / inverse_density[row]) if odds[row] else 0.0


def _probability(values: Array, row: int, density: float) -> float:
    rate = min(_ERROR_RATE, _MOST_ERROR_CHANCE / len(values))
    gross = rate * float(_error_density(values)[row])
    return gross / (gross + (1 - rate) * density)


def _error_density(values: Array) -> Array:
    """Return the density of each value if it is a gross error."""
    scale = _ERROR_SPREAD * _spreads_without(values)
    return scale / (math.pi * (scale**2 + (values - np.median(values)) ** 2))


def _spreads_without(values: Array) -> Array:
    """Return, for each value, the standard deviation of the others."""
    count, squares = len(values), (values - values.mean()) ** 2
    rest = (squares.sum() - squares * count / (count - 1)) / (count - 1)
    return np.sqrt(np.maximum(rest, 1e-14 * squares.sum()))
