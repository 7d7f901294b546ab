"""Robust kriging: one gross error, or outlier, among the data, such as a slipped decimal point.

The station that the others explain worst is the suspect. The models are weighed again without it,
and that fit gets the probability ε·g / (ε·g + (1 − ε)·f). Here ε is the chance of a gross error at
a station, f is the density that the new fit gives to the suspect's value, and g is the density of
gross errors: half are a true value with its decimal point moved by one place, and half come from a
wide Cauchy distribution about the other values.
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
from .averaging import MANY_DATA, Hypotheses, Posterior
from .supports import Member, Observed, Supports

_STATIONS = (6, 1000)
"""Fewer cannot outvote a station. Among more, one station changes little of a map."""
_ERROR_RATE = 0.003
_MOST_ERROR_CHANCE = 0.09
"""That of any gross error in a data set. Large sets hold rare true values that look like one."""
_SLIPS = {10.0: 0.4, 0.1: 0.1}
"""The share of gross errors that are a true value times each factor."""
_ERROR_SPREAD = 5.0
"""The scale of the distribution of the rest, in standard deviations of the other values."""
_WINDOW = 0.1
"""A density is a mean over this many standard deviations each way, so that a zero has one too."""
_DOUBTFUL = (0.1, 0.95)
"""Below these probabilities the suspect is trusted, and above them it is left out altogether."""
_WORTH_REFITTING = ((12, 40, 100), (0.002, 0.02, 0.07))
"""Counts of stations, and the probability by the first fit at which a second is made. The first
was widened by the suspect, so it understates the probability, most of all with few stations."""
_SCREENING_MEMBERS = 6
_JUDGING_MEMBERS = 14


@dataclass(frozen=True)
class Suspect:
    """A datum that may be a gross error, what the others suggest there, and its 95% limits."""

    row: int
    value: float
    expected: float
    low: float
    high: float
    probability: float

    @property
    def ignored(self) -> bool:
        """Whether it is so surely an error that it is left out altogether."""
        return self.probability > _DOUBTFUL[1]


def weigh_gross_error(
    supports: Supports,
    posterior: Posterior,
    refit: Callable[[Observed, Progress], Posterior],
    most_freedom: float,
    progress: Progress,
) -> tuple[Hypotheses, Suspect | None]:
    """Weigh the `posterior` of all the data against a `refit` without the worst station.

    A true value is a Student t with at most `most_freedom` degrees of freedom.
    """
    trusted, observed = Hypotheses([posterior], [1.0]), posterior.scales[0]
    values = observed.original
    if not _STATIONS[0] <= len(values) <= _STATIONS[1]:
        return trusted, None
    few = len(values) <= MANY_DATA  # with more, the plausible models hardly differ
    members = posterior.members(_SCREENING_MEMBERS if few else 2)
    row, probability = _screen(
        supports, members, posterior.degrees_of_freedom, most_freedom, progress
    )
    others = np.delete(values, row)
    if probability < np.interp(len(values), *_WORTH_REFITTING) or is_constant(others):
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
    for member in without.members(_JUDGING_MEMBERS if few else 2):
        progress.check()
        found = supports.leave_one_out(member, progress.quiet()).take(at_row)
        transform = member.observed.transform
        error = transform.forward_variance(
            member.observed.original[at_row], observed.original_errors[at_row]
        )
        kriged = Estimates(found.estimate, found.variance + error, lagrange=found.lagrange)
        parts.append(Component(kriged, transform, member.weight))
    freedom = min(without.degrees_of_freedom, most_freedom)
    mixing = Mixing(freedom, cap_log_variance=True, never_negative=bool(others.min() >= 0))
    densities = _densities(mixing, parts, values[at_row], _WINDOW * others.std())
    probability = float(_probabilities(values, densities)[row])
    if not probability >= _DOUBTFUL[0]:
        return trusted, None
    expected = mixing.estimates(parts)
    mean, low, high = np.ravel([expected.estimate, *expected.interval()]).tolist()
    suspect = Suspect(row, float(values[row]), mean, low, high, probability)
    if suspect.ignored:
        return Hypotheses([without], [1.0]), suspect
    order = slice(None, None, 1 if probability > 0.5 else -1)
    return Hypotheses([without, posterior][order], [probability, 1 - probability][order]), suspect


def _screen(
    supports: Supports,
    members: Sequence[Member],
    degrees_of_freedom: float,
    most_freedom: float,
    progress: Progress,
) -> tuple[int, float]:
    """Find the likeliest gross error by members fitted to all the data, and its probability.

    Each sill is taken without the station, which gives externally studentised residuals.
    """
    values, freedom = members[0].observed.original, min(degrees_of_freedom, most_freedom)
    mixing, window = Mixing(max(freedom - 1, 1)), _WINDOW * _spreads_without(values)
    sums, total = np.zeros((1 + len(_SLIPS), len(values))), np.zeros(len(values))
    for member in members:
        progress.check()
        found = supports.leave_one_out(member, progress.quiet())
        squares = found.zscores(member.observed.values) ** 2
        factor = np.maximum(1 - (squares - 1) / max(degrees_of_freedom - 1, 1), 1e-6)
        kriged = Estimates(found.estimate, found.variance * factor)
        part = Component(kriged, member.observed.transform)
        densities = _densities(mixing, [part], values, window)
        weight = member.weight / densities[0]  # the member's weight without each station
        sums += weight * densities
        total += weight
    probabilities = np.nan_to_num(_probabilities(values, sums / total))
    row = int(np.argmax(probabilities))
    return row, float(probabilities[row])


def _densities(
    mixing: Mixing, parts: Sequence[Component], values: Array, window: Array | float
) -> Array:
    """Return the predictive density at each value, and then at what each slip would have moved."""
    found = [mixing.density(parts, values / factor, window) for factor in (1.0, *_SLIPS)]
    return np.maximum(found, 1e-100)


def _probabilities(values: Array, densities: Array) -> Array:
    """Return the probability that each value is a gross error, given its `_densities`."""
    scale = _ERROR_SPREAD * _spreads_without(values)
    cauchy = scale / (math.pi * (scale**2 + (values - np.median(values)) ** 2))
    slipped = np.array([share / factor for factor, share in _SLIPS.items()]) @ densities[1:]
    rate = min(_ERROR_RATE, _MOST_ERROR_CHANCE / len(values))
    gross = rate * (slipped + (1 - sum(_SLIPS.values())) * cauchy)
    return gross / (gross + (1 - rate) * densities[0])


def _spreads_without(values: Array) -> Array:
    """Return, for each value, the standard deviation of the others."""
    count, squares = len(values), (values - values.mean()) ** 2
    rest = (squares.sum() - squares * count / (count - 1)) / (count - 1)
    return np.sqrt(np.maximum(rest, 1e-14 * squares.sum()))
