"""Sample variograms: semivariances by lag class."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import (
    check_array,
    check_least,
    check_number,
    check_points,
    check_positive,
    set_checked,
)
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from .least_squares import Curve
from .model import Structure, Variogram
from .pair_sums import Classes, pair_sums

MAX_LAGS = 1000
_DEFAULT_LAGS = 15  # over a third of the diagonal, as in gstat, so that users can compare
_FEW_POINTS = 20  # with fewer, a third of the diagonal holds too few pairs to show a shape


@dataclass(frozen=True)
class Lags:
    """Classes of distance (0, w], (w, 2w], … up to the cutoff, in metres."""

    width: float
    cutoff: float

    def __post_init__(self) -> None:
        width, cutoff = check_positive("width", self.width), check_positive("cutoff", self.cutoff)
        set_checked(self, width=width, cutoff=cutoff)

    @classmethod
    def choose(cls, points: Array, width: float | None = None, cutoff: float | None = None) -> Lags:
        """For (n, 2) points. Unset: 15 classes over a third of the diagonal, or all for a few."""
        check_least("points", points := check_points("points", points), 1)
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
    """A directional variogram's pairs: within `tolerance` degrees of an azimuth from north."""

    azimuth: float
    tolerance: float = 22.5

    def __post_init__(self) -> None:
        check_array("azimuth", self.azimuth, ())
        check_number("tolerance", self.tolerance, 0, 180)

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
    """A sample (experimental) variogram. Each field has a row for each lag that has pairs.

    `distance` is the pairs' mean, in metres, and `gamma` is in the values' unit squared. `azimuth`
    is in degrees, and NaN for all directions together.
    """

    pairs: Array
    distance: Array
    gamma: Array
    azimuth: Array

    def __post_init__(self) -> None:
        rows = (len(check_array("pairs", self.pairs)),)
        set_checked(
            self,
            pairs=np.asarray(self.pairs),
            distance=check_array("distance", self.distance, rows),
            gamma=check_array("gamma", self.gamma, rows),
            azimuth=check_array("azimuth", self.azimuth, rows, gaps=True),
        )

    @classmethod
    def from_sums(cls, sums: Array, robust: bool, direction: Direction | None) -> SampleVariogram:
        """From (3, classes) sums of pair counts, distances, and terms: ½Δ², or √|Δ| if robust."""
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
        # Ranges far below the first lag all look like a nugget, and far past the last like a line.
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
    """Compute the variogram of `values`, or their cross-variogram with `other`, over every pair.

    `points` is (n, 2), in metres. `values` and `other` are (n,).
    """
    check_estimator(robust, other is not None)
    points = check_points("points", points)
    values = check_array("values", values, (len(points),))
    other = values if other is None else check_array("other", other, (len(points),))
    cutoff = min(lags.cutoff, lags.count * lags.width)
    axis = direction.axis if direction else None
    sums = pair_sums(
        points, values, other, Classes(lags.width, lags.count, cutoff, axis), robust, progress
    )
    return SampleVariogram.from_sums(sums, robust, direction)


def check_estimator(robust: bool, cross: bool) -> None:
    """Refuse the robust estimator for a cross-variogram."""
    if robust and cross:
        raise KarizError(
            tr("The robust estimator does not apply to a cross-variogram. Use the classical one.")
        )
