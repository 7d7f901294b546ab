"""What a local regression takes, and what it gives back."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import (
    check_array,
    check_choice,
    check_columns,
    check_number,
    check_points,
    set_checked,
)
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..statistics.transforms import Transform
from .weights import Kernel

CRITERIA = ("cv", "aicc", "station", "auto")
_TRANSFORMS = [transform.value for transform in Transform]
WHOLE_LEVERAGE = 1 - 1e-7
"""A row with more leverage than this is fitted by itself alone, to rounding."""


@dataclass(frozen=True)
class Observations:
    """Rows of a response and its predictors, at places and optionally at times.

    `points` is (n, 2), in metres. `times`, `response` and each predictor are (n,), in any units.
    Rows may have gaps (NaN) here, but not when they are fitted or predicted.
    """

    points: Array
    times: Array | None
    response: Array
    predictors: Mapping[str, Array]

    def __post_init__(self) -> None:
        self.check(gaps=True)

    def check(self, gaps: bool = False, response: bool = True) -> None:
        """Refuse mismatched lengths and, unless `gaps`, NaN. Targets need no `response`."""
        points = check_points("points", self.points, gaps=gaps)
        count, times = len(points), self.times
        columns = check_columns(self.predictors, count, gaps=gaps)
        values = check_array("response", self.response, (count,), gaps=gaps or not response)
        if times is not None:
            times = check_array("times", times, (count,), gaps=gaps).astype(float, copy=False)
        set_checked(
            self,
            points=points,
            times=times,
            response=values.astype(float, copy=False),
            predictors={name: column.astype(float, copy=False) for name, column in columns.items()},
        )

    def take(self, rows: Array) -> Observations:
        """Some of the rows."""
        times = None if self.times is None else self.times[rows]
        predictors = {name: values[rows] for name, values in self.predictors.items()}
        return Observations(self.points[rows], times, self.response[rows], predictors)


@dataclass(frozen=True)
class GwrSettings:
    """The settings of a fit. Bandwidths left unset are searched by a `criterion` of `CRITERIA`.

    `spatial` is in metres, or stations if adaptive; `temporal` is in the unit of the times.
    With `multiscale`, `spatial_by_term` and `temporal_by_term` may give one bandwidth for each
    term, the intercept first. `independent` asks for the significance and the prediction variance
    of independent rows. `year` is its length in the unit of the times, if that is known.
    """

    kernel: Kernel = field(default_factory=Kernel)
    spatial: float | None = None
    temporal: float | None = None
    criterion: str = "auto"
    standardise: bool = False
    transform: Transform = Transform.NONE
    multiscale: bool = False
    spatial_by_term: Sequence[float] = ()
    temporal_by_term: Sequence[float] = ()
    independent: bool = False
    year: float | None = None
    seed: int = 1

    def __post_init__(self) -> None:
        check_choice("criterion", self.criterion, CRITERIA)
        if not isinstance(self.kernel, Kernel):
            set_checked(self, kernel=Kernel(self.kernel))
        name = getattr(self.transform, "value", self.transform)
        set_checked(self, transform=Transform(check_choice("transform", name, _TRANSFORMS)))
        spatial = [size for size in (self.spatial, *self.spatial_by_term) if size is not None]
        temporal = [size for size in (self.temporal, *self.temporal_by_term) if size is not None]
        for size in (*spatial, *temporal):
            check_number(tr("Bandwidth"), size, 1e-9)
        if self.kernel.adaptive and min(spatial, default=2) < 2:
            raise KarizError(tr("An adaptive bandwidth counts stations, and must be at least 2."))
        if (len(self.spatial_by_term) or len(self.temporal_by_term)) and not self.multiscale:
            raise KarizError(
                tr("A bandwidth for each term needs the multiscale model. Turn it on.")
            )


def corrected_aic(rss: float, trace: float, count: int) -> float:
    """AICc of a linear smoother whose hat matrix has that trace."""
    if count - 2 - trace <= 0:
        return math.inf
    return count * (
        math.log(2 * math.pi * max(rss, 1e-300) / count) + (count + trace) / (count - 2 - trace)
    )


@dataclass(frozen=True)
class Scores:
    """Scores of a fit. `trace` is the hat matrix's, and `cv` the leave-one-out sum of squares."""

    rss: float
    total: float
    trace: float
    aicc: float
    cv: float

    @classmethod
    def of(cls, centred: Array, residuals: Array, leverage: Array) -> Scores:
        """The scores of a linear smoother, from three (n,) arrays."""
        rss, trace = float(residuals @ residuals), float(leverage.sum())
        alone = leverage.max() >= WHOLE_LEVERAGE
        left_out = math.inf if alone else float(np.sum((residuals / (1 - leverage)) ** 2))
        aicc = corrected_aic(rss, trace, len(centred))
        return cls(rss, float(centred @ centred), trace, aicc, left_out)

    @property
    def r2(self) -> float:
        """The share of the variance explained."""
        return 1 - self.rss / self.total if self.total else math.nan


@dataclass(frozen=True)
class LocalFits:
    """Local fits, a row for each. Coefficients start with the intercept; NaN is undetermined."""

    estimate: Array
    coefficients: Array
    unit_errors: Array
    """Standard errors for independent residuals with an SD of 1."""
    unit_variance: Array
    """The same for the variance of the estimate."""
    leverage: Array
    condition: Array
    undetermined: Array
    """The coefficient that the nearby data say least about where they fail, or else −1."""
