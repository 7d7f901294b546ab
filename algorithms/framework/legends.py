"""Round numbers for legends, shared by the layers' styles and the reports' maps."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.runtime.arrays import Array

_CLIPPED_SHARE = 0.02  # at each end, so that a few extreme cells do not wash out the rest
_MAX_STEPS = 8  # more colours than this are not told apart in a legend
_SKEWED = 0.25  # of the way from the least value to the greatest: a median below it is skewed
_LONGEST_TAIL = 5  # times the spread of the middle 96%; what lies beyond is a stray value
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_BREAK_SLACK = 0.35  # of a class: how far a break may move to be round, leaving no class empty


@dataclass(frozen=True)
class Scale:
    """A continuous scale: ticks that share the colours evenly, and whether values pass each end."""

    ticks: tuple[float, ...]
    clipped_below: bool = False
    clipped_above: bool = False

    @classmethod
    def between(cls, low: float, high: float) -> Scale:
        """From `low` to `high` exactly if both are round, or else from the round ends outside."""
        if not high > low:
            high = low + (abs(low) or 1)
        for count in (4, 6, 8, 5, 7):  # even counts first: they keep a diverging scale's middle
            step = _tidy((high - low) / count)
            mantissa = step / 10.0 ** math.floor(math.log10(step))
            if round(mantissa, 6) in (1, 2, 2.5, 5) and _is_whole(low / step):
                return cls(tuple(_tidy(step * (round(low / step) + n)) for n in range(count + 1)))
        step = next(
            step
            for step in _rising_steps((high - low) / _MAX_STEPS)
            if math.ceil(high / step) - math.floor(low / step) <= _MAX_STEPS
        )
        multiples = range(math.floor(low / step), math.ceil(high / step) + 1)
        return cls(tuple(_tidy(step * multiple) for multiple in multiples))

    @classmethod
    def stretched(cls, values: Array) -> Scale:
        """Round ends about the middle 96% of the values. A long upper tail gets widening steps."""
        known = finite(values)
        if not len(known):
            return cls.between(0, 1)
        some = known[:: 1 + len(known) // 200_000]
        low, high = np.quantile(some, [_CLIPPED_SHARE, 1 - _CLIPPED_SHARE]).tolist()
        if high - low <= 1e-9 * abs(high):
            low, high = float(known.min()), float(known.max())
        elif low >= 0:
            top = min(float(known.max()), low + _LONGEST_TAIL * (high - low))
            middle = float(np.median(some[some > low]))
            if middle - low < _SKEWED * (top - low):
                return cls(_widening_ticks(low, middle, top)).over(known)
        return cls.between(low, high if high - low > 1e-9 * abs(high) else low).over(known)

    def over(self, values: Array) -> Scale:
        """The same ticks, with the ends marked that these values pass."""
        known, slack = finite(values), 1e-6 * (self.ticks[-1] - self.ticks[0])
        below, above = known < self.ticks[0] - slack, known > self.ticks[-1] + slack
        return Scale(self.ticks, bool(below.any()), bool(above.any()))

    def labels(self, unit: str = "") -> list[str]:
        """A label for each tick."""
        texts = [with_unit(plain_number(tick), unit) for tick in self.ticks]
        texts[0] = "≤ " * self.clipped_below + texts[0]
        texts[-1] = "≥ " * self.clipped_above + texts[-1]
        return texts


def finite(values: Array) -> Array:
    """The values that are numbers, in one row."""
    flat = np.asarray(values, dtype=float).ravel()
    return flat[np.isfinite(flat)]


def round_breaks(values: Array, classes: int) -> list[float]:
    """The least value, round breaks that part the values about equally, and the greatest."""
    known = finite(values)
    if not len(known):
        return []
    low, high = float(known.min()), float(known.max())
    inner = _round_quantiles(known, np.arange(1, classes) / classes, _BREAK_SLACK / classes)
    if high - low <= 1e-9 * abs(high):
        inner = []
    return [low, *(value for value in inner if low <= value < high), high]


def symmetric_breaks(values: Array) -> list[float]:
    """Breaks for up to seven classes, mirrored about zero."""
    sizes = np.abs(finite(values))
    if not len(sizes):
        return []
    inner = _round_quantiles(sizes, np.array([1, 3, 5]) / 7, 2 * _BREAK_SLACK / 7)
    upper = [*(value for value in inner if 0 < value < sizes.max()), float(sizes.max())]
    return [*(-value for value in reversed(upper)), *upper]


def class_labels(breaks: Sequence[float], unit: str = "") -> list[str]:
    """A label for each class. The outer ones are open, so no unround number shows."""
    if len(breaks) == 2:
        ends = dict.fromkeys(plain_number(end, 3) for end in breaks)
        return [with_unit(" … ".join(ends), unit)]
    inner = [plain_number(value) for value in breaks[1:-1]]
    spans = (f"{low} … {high}" for low, high in zip(inner, inner[1:]))
    return [with_unit(text, unit) for text in (f"≤ {inner[0]}", *spans, f"> {inner[-1]}")]


def shades(colours: Sequence[str], count: int) -> list[str]:
    """`count` colours spread evenly along a palette."""
    channels = np.array([list(bytes.fromhex(colour[1:])) for colour in colours], dtype=float)
    places = np.linspace(0, 1, count) if count > 1 else np.full(count, 0.5)
    stops = np.linspace(0, 1, len(colours))
    mixed = np.column_stack([np.interp(places, stops, channel) for channel in channels.T])
    return ["#" + bytes(row).hex() for row in mixed.round().astype(int).tolist()]


def plain_number(value: float, digits: int = 10) -> str:
    """At most so many significant digits, and no exponent for everyday sizes."""
    if not math.isfinite(value):
        return "–" if math.isnan(value) else str(value).replace("inf", "∞")
    if value == 0:
        return "0"
    if not 1e-6 <= abs(value) < 1e15:
        return power_of_ten(f"{value:.{digits - 1}e}")
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    text = f"{value:{',' if abs(value) >= 1e4 else ''}.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def power_of_ten(text: str) -> str:
    """A number such as 1.50e-09 as it is printed: 1.5×10⁻⁹, or in full if that is short."""
    if 1e-6 <= abs(float(text)) < 1e15:
        return plain_number(float(text))
    digits, _, power = text.partition("e")
    return f"{float(digits):.10g}×10{str(int(power)).translate(_SUPERSCRIPTS)}"


def with_unit(text: str, unit: str) -> str:
    """A number's text, and its unit if it has one. It keeps its order beside a Persian unit."""
    if any("\u0600" <= letter <= "\u06ff" for letter in unit) and not text[:1].isdigit():
        text = f"\u2066{text}\u2069"
    return f"{text}{unit}" if unit in ("", "%") else f"{text} {unit}"


def roundest(low: float, high: float) -> float:
    """The number from `low` to `high` with the fewest digits, nearest their middle."""
    if low <= 0 <= high:
        return 0.0
    middle, top = (low + high) / 2, math.floor(math.log10(max(abs(low), abs(high))))
    for power in range(top, top - 9, -1):
        for step in (5 * 10.0**power, 10.0**power):
            if low <= (value := _tidy(step * round(middle / step))) <= high:
                return value
    return middle


def round_below(limit: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that is at most `limit`."""
    power = 10.0 ** math.floor(math.log10(limit))
    return _tidy(power * max(digit for digit in (1, 2, 5) if digit == 1 or digit * power <= limit))


def _widening_ticks(low: float, middle: float, top: float) -> tuple[float, ...]:
    """Round ticks, even on the scale of log(value − low + shift) that puts `middle` 40% along."""
    shifts = (middle - low) * np.geomspace(0.05, 20, 60)
    places = np.log1p((middle - low) / shifts) / np.log1p((top - low) / shifts)
    shift = shifts[np.argmin(np.abs(places - 0.4))]
    step = math.log1p((top - low) / shift) / (_MAX_STEPS - 1)

    def between(first: float, last: float) -> float:
        ends = (max(low + shift * math.expm1(step * place), 0) for place in (first, last))
        return roundest(*ends)

    inner = (between(n - _BREAK_SLACK, n + _BREAK_SLACK) for n in range(1, _MAX_STEPS - 1))
    return (between(-0.6, 0), *inner, between(_MAX_STEPS - 1, _MAX_STEPS - 0.6))


def _round_quantiles(known: Array, shares: Array, slack: float) -> list[float]:
    lows, highs = np.quantile(known, [shares - slack, shares + slack])
    least = 0.01 * float(highs[-1] - lows[0])  # tied values leave no room of their own
    return sorted({roundest(low, max(high, low + least)) for low, high in zip(lows, highs)})


def _rising_steps(least: float) -> Iterator[float]:
    first = math.floor(math.log10(least))
    return (digit * 10.0**power for power in range(first, first + 3) for digit in (1, 2, 5))


def _is_whole(value: float) -> bool:
    return abs(value - round(value)) < 1e-6


def _tidy(value: float) -> float:
    """Without the noise of binary fractions, as in 0.30000000000000004."""
    return float(f"{value:.12g}") + 0.0
