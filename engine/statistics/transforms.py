"""Log and square-root transforms of values, and the way back for Gaussian estimates."""

from __future__ import annotations

import math
from enum import Enum

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .estimates import Estimates, Validation


class Transform(Enum):
    """The scale on which values are kriged."""

    NONE = "none"
    LOG = "log"
    SQRT = "sqrt"

    def forward(self, values: Array) -> Array:
        """Transform values; an error counts those that cannot be."""
        if self is Transform.LOG:
            _check_positive(values)
            return np.log(values)
        if self is Transform.SQRT:
            _check_not_negative(values)
            return np.sqrt(values)
        return values

    def forward_variance(self, values: Array, variance: Array) -> Array:
        """Error variances of `values` on the transformed scale."""
        if self is Transform.LOG:
            return np.log1p(variance / values**2)
        if self is Transform.SQRT:
            # Solves variance = 4·value·s² + 2·s⁴, which also holds for a value of zero.
            return np.sqrt(values**2 + variance / 2) - values
        return variance

    def back(self, transformed: Estimates) -> Estimates:
        """The mean and variance of the back-transformed Gaussian distribution."""
        mean, variance = transformed.estimate, transformed.variance
        if self is Transform.LOG:
            estimate = np.exp(mean + variance / 2)
            return Estimates(estimate, estimate**2 * np.expm1(variance))
        if self is Transform.SQRT:
            square = np.maximum(mean, 0) ** 2
            return Estimates(square + variance, 4 * square * variance + 2 * variance**2)
        return transformed

    def back_interval(self, transformed: Estimates) -> tuple[Array, Array]:
        """The 95% interval, with each end transformed back."""
        lower, upper = transformed.interval()
        if self is Transform.LOG:
            return np.exp(lower), np.exp(upper)
        if self is Transform.SQRT:
            return np.maximum(lower, 0) ** 2, np.maximum(upper, 0) ** 2
        return lower, upper

    def mean_over(self, means: Array, covariance: Array, nugget: float) -> tuple[float, float]:
        """The Gaussian m and s² that transform back to the mean over some jointly Gaussian points.

        The nugget raises each point's back-transformed value, but averages out of the variance.
        """
        points = self.back(Estimates(means, np.maximum(np.diagonal(covariance), 0.0)))
        mean = float(points.estimate.mean())
        shared = covariance - nugget * np.eye(len(means))
        if self is Transform.LOG:
            products = np.outer(points.estimate, points.estimate) * np.expm1(shared)
            spread = math.log1p(max(products.mean(), 0.0) / mean**2)
            return math.log(mean) - spread / 2, spread
        if self is Transform.SQRT:
            roots = np.maximum(means, 0)
            variance = max((4 * np.outer(roots, roots) * shared + 2 * shared**2).mean(), 0.0)
            square = math.sqrt(max(mean**2 - variance / 2, 0.0))
            return math.sqrt(square), mean - square
        return mean, max(float(shared.mean()), 0.0)

    def validation(self, observed: Array, transformed: Estimates) -> Validation:
        """Errors on the original scale, and z-scores on the scale that is Gaussian."""
        zscores = transformed.zscores(self.forward(observed))
        return Validation(observed, self.back(transformed), zscores)

    def describe(self) -> str:
        """The transform and its way back, for the log and the report."""
        if self is Transform.LOG:
            return tr(
                "Natural logarithms were kriged, giving m and s². The estimate is the mean "
                "exp(m + s²/2), and the 95% interval is exp(m ± 1.96 s)."
            )
        if self is Transform.SQRT:
            return tr(
                "Square roots were kriged, giving m and s². The estimate is the mean m² + s², "
                "and the 95% interval is (m ± 1.96 s)², with negative roots taken as zero."
            )
        return tr("The values were not transformed.")


def _check_positive(values: Array) -> None:
    if count := np.count_nonzero(values <= 0):
        raise KarizError(
            tr(
                "The log transform needs values above zero, but {count} of {total} are zero or "
                "negative. Choose another transform, or leave those values out.",
                count=count,
                total=values.size,
            )
        )


def _check_not_negative(values: Array) -> None:
    if count := np.count_nonzero(values < 0):
        raise KarizError(
            tr(
                "The square-root transform cannot take negative values, and {count} of {total} "
                "are. Turn the transform off, or leave those values out.",
                count=count,
                total=values.size,
            )
        )
