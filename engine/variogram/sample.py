"""Sample variograms: semivariances by lag class."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.neighbors import spatial_order
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.jit import kernel, numba_active
from ..runtime.lanes import lane_add, lane_width, lanes
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.threads import map_chunks
from .least_squares import Curve
from .model import Structure, Variogram

MAX_LAGS = 1000
_DEFAULT_LAGS = 15
_FEW_POINTS = 20
_COPIES = 8  # of each sum, so that one addition need not wait for the last


@dataclass(frozen=True)
class Lags:
    """Classes of distance (0, w], (w, 2w], … up to the cutoff."""

    width: float
    cutoff: float

    @classmethod
    def choose(cls, points: Array, width: float | None = None, cutoff: float | None = None) -> Lags:
        """Unset: 15 classes over a third of the diagonal, or over all of it for a few points."""
        diagonal = float(np.hypot(*np.ptp(points, axis=0))) or 1.0
        cutoff = cutoff or diagonal * (1.000001 if len(points) < _FEW_POINTS else 1 / 3)
        lags = cls(width or cutoff / _DEFAULT_LAGS, cutoff)
        if lags.count > MAX_LAGS:
            raise KarizError(
                tr(
                    "A lag width of {width:g} m makes {count:,} lags, over the limit of {limit:,}. "
                    "The width is in metres: use {fitting:.3g} or more.",
                    width=lags.width,
                    count=lags.count,
                    limit=MAX_LAGS,
                    fitting=1.01 * cutoff / MAX_LAGS,
                )
            )
        return lags

    @property
    def count(self) -> int:
        """The number of classes."""
        return max(math.ceil(self.cutoff / self.width - 1e-9), 1)


@dataclass(frozen=True)
class Direction:
    """Pairs within `tolerance` degrees of an azimuth."""

    azimuth: float
    tolerance: float = 22.5

    @classmethod
    def fan(cls, count: int) -> list[Direction]:
        """Directions that share the half circle equally, starting from north."""
        return [cls(180 * index / count, 90 / count) for index in range(count)]

    @property
    def axis(self) -> Array:
        """The unit vector, and the cosine of the tolerance."""
        angle, limit = math.radians(self.azimuth), math.radians(self.tolerance)
        return np.array([math.sin(angle), math.cos(angle), math.cos(limit) - 1e-12])


@dataclass(frozen=True)
class SampleVariogram:
    """One row for each class that has pairs. `azimuth` is NaN for all directions together."""

    pairs: Array
    distance: Array
    gamma: Array
    azimuth: Array

    @classmethod
    def from_sums(cls, sums: Array, robust: bool, direction: Direction | None) -> SampleVariogram:
        """From rows of pair counts, distances, and terms: ½Δ², or √|Δ| if robust."""
        pairs, distance, terms = sums[:, sums[0] > 0]
        gamma = terms / pairs
        if robust:  # Cressie and Hawkins
            gamma = 0.5 * gamma**4 / (0.457 + 0.494 / pairs)
        azimuth = np.full(len(pairs), direction.azimuth if direction else math.nan)
        return cls(pairs.round().astype(np.int64), distance / pairs, gamma, azimuth)

    @classmethod
    def joined(cls, parts: Sequence[SampleVariogram]) -> SampleVariogram:
        """Several directions in one table."""
        names = ("pairs", "distance", "gamma", "azimuth")
        return cls(*(np.concatenate([getattr(part, name) for part in parts]) for name in names))

    def __len__(self) -> int:
        return len(self.pairs)

    def curve(self) -> Curve:
        """The target of a least-squares fit, weighted by pairs over distance squared."""
        if not len(self):
            raise KarizError(
                tr("No pair of samples is within the maximum distance. Make it larger.")
            )
        reach = float(self.distance.max())
        # One very close pair must not outweigh every other lag.
        weights = self.pairs / np.maximum(self.distance, reach / 30) ** 2
        ranges = (max(float(self.distance.min()), reach / 100), 4 * reach)
        return Curve(self.gamma, weights, self._response, ranges)

    def _response(self, structure: Structure) -> Array:
        if structure.ratio == 1:
            return structure(self.distance)
        # Rows that pool all directions get the mean over them.
        angles = np.radians(self.azimuth)[:, None]
        angles = np.where(np.isnan(angles), np.arange(12) * np.pi / 12, angles)
        offsets = np.stack([np.sin(angles), np.cos(angles)], axis=-1) * self.distance[:, None, None]
        return Variogram.of(structure).at_offsets(offsets).mean(axis=1)


def sample_variogram(
    points: Array,
    values: Array,
    lags: Lags,
    *,
    other: Array | None = None,
    robust: bool = False,
    direction: Direction | None = None,
    progress: Progress = SILENT,
) -> SampleVariogram:
    """The variogram of `values`, or their cross-variogram with `other`, over every pair."""
    check_estimator(robust, other is not None)
    order = spatial_order(points)
    columns = [*points.T, values, values if other is None else other]
    data = np.array([column[order] for column in columns], dtype=float)
    run = lane_width(256)
    starts = np.arange(0, len(points), run)
    boxes = np.hstack([f.reduceat(points[order], starts) for f in (np.minimum, np.maximum)])
    axis = direction.axis if direction else np.zeros(3)
    settings = np.array(
        [lags.width, min(lags.cutoff, lags.count * lags.width), *axis, robust], dtype=float
    )

    def part_sums(part: slice) -> Array:
        sums = np.zeros((3, (lags.count + 1) * _COPIES))
        _add_pairs(data, part.start, part.stop, boxes.astype(float), run, settings, sums)
        return sums

    size = (20_000_000 if numba_active() else 1_000_000) // len(points)
    total = np.sum(map_chunks(part_sums, len(points), size, progress), axis=0)
    return SampleVariogram.from_sums(
        total.reshape(3, -1, _COPIES).sum(axis=2)[:, 1:], robust, direction
    )


def check_estimator(robust: bool, cross: bool) -> None:
    """Refuse the robust estimator for a cross-variogram."""
    if robust and cross:
        raise KarizError(
            tr("The robust estimator does not apply to a cross-variogram. Use the classical one.")
        )


@kernel
def _add_pairs(
    data: Array, first: int, last: int, boxes: Array, run: int, settings: Array, sums: Array
) -> None:
    """Add the pairs of some points with all later ones, passing over boxes out of reach."""
    count, cutoff = data.shape[1], settings[1]
    slots, lags = np.empty(count, np.uint32), np.empty(count)
    copies = (np.arange(count) % _COPIES).astype(np.int32)
    for i in range(first, last):
        for box in range(i // run, len(boxes)):
            across = max(boxes[box, 0] - data[0, i], data[0, i] - boxes[box, 2], 0.0)
            along = max(boxes[box, 1] - data[1, i], data[1, i] - boxes[box, 3], 0.0)
            start, stop = max(box * run, i + 1), min((box + 1) * run, count)
            if across * across + along * along <= cutoff * cutoff * 1.000001:
                _classify(data, i, start, stop, settings, copies, lags, slots)
                _accumulate(data, i, start, stop, settings[5] > 0, lags, slots, sums)


@kernel
def _classify(
    data: Array,
    i: int,
    start: int,
    stop: int,
    settings: Array,
    copies: Array,
    lags: Array,
    slots: Array,
) -> None:
    """Each pair's distance and class. Class 0 takes the pairs that are left out."""
    x, y = data[0], data[1]
    x0, y0, per_metre, cutoff = x[i], y[i], 1 / settings[0], settings[1]
    east, north, cosine = settings[2], settings[3], settings[4]
    for j in lanes(start, stop):
        dx, dy = x[j] - x0, y[j] - y0
        lag = np.sqrt(dx * dx + dy * dy)
        lags[j] = lag * ((lag <= cutoff) & (np.abs(dx * east + dy * north) >= cosine * lag))
    for j in lanes(start, stop):  # a loop of its own, or the compiler does not vectorise them
        slots[j] = np.int32(lags[j] * per_metre + (1 - 1e-11)) * _COPIES + copies[j]


@kernel
def _accumulate(
    data: Array, i: int, start: int, stop: int, robust: bool, lags: Array, slots: Array, sums: Array
) -> None:
    one, two, one0, two0 = data[2], data[3], data[2, i], data[3, i]
    counts, distances, terms = sums[0], sums[1], sums[2]
    for j in lanes(start, stop):
        slot, step = slots[j], one[j] - one0
        term = np.sqrt(np.abs(step)) if robust else 0.5 * step * (two[j] - two0)
        lane_add(distances, slot, lags[j])
        lane_add(counts, slot, 1.0)
        lane_add(terms, slot, term)
