"""Log and square-root transforms of values, and the way back for Gaussian estimates."""

from __future__ import annotations

import math
from enum import Enum

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_choice
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .estimates import Estimates, Validation

_LARGEST_LOGARITHM = 300.0  # its exponential can still be squared
_LEAST_TIED = 0.1
"""The share of the values whose tie at the minimum is taken for a detection limit."""


class Transform(Enum):
    """The scale on which values are kriged.

    `AUTOMATIC` lets an `Estimator` weigh the other three. On its own it transforms nothing.
    """

    NONE = "none"
    LOG = "log"
    SQRT = "sqrt"
    AUTOMATIC = "automatic"

    @classmethod
    def named(cls, given: Transform | str) -> Transform:
        """Return a transform, which may be given by its name, such as "log"."""
        names = [transform.value for transform in cls]
        return given if isinstance(given, cls) else cls(check_choice("transform", given, names))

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

    def log_slope(self, values: Array) -> Array:
        """The logarithm of the transform's derivative at each value: its Jacobian."""
        if self is Transform.LOG:
            return -np.log(values)
        if self is Transform.SQRT:
            # A recorded zero stands for anything up to half of the least value above it.
            least = np.min(values[values > 0], initial=np.inf) / 2
            return -np.log(4 * np.maximum(values, least if np.isfinite(least) else 1.0)) / 2
        return np.zeros(values.shape)

    def log_jacobian(self, values: Array) -> Array:
        """Return the `log_slope` that each value counts with when transforms are compared.

        Values tied at a detection limit say only that they are small, however they were written.
        So they count like zeros for the square root, and like the other values for the logarithm,
        whose slope there would otherwise win it any comparison.
        """
        tied = values == np.nanmin(values)
        above, count = values[~tied & np.isfinite(values)], np.count_nonzero(tied)
        if count < 2 or not len(above):
            return self.log_slope(values)
        if count < max(3, _LEAST_TIED * len(values)) and np.nanmin(values) >= above.min() / 2:
            return self.log_slope(values)  # such ties come of rounding
        if self is Transform.LOG:
            return np.where(tied, self.log_slope(above).mean(), self.log_slope(values))
        return self.log_slope(np.maximum(values, above.min() / 2))

    def inverse(self, transformed: Array) -> Array:
        """The values that transform to these. A negative root stands for zero."""
        if self is Transform.LOG:
            return np.exp(np.minimum(transformed, _LARGEST_LOGARITHM))
        return np.maximum(transformed, 0) ** 2 if self is Transform.SQRT else transformed

    def straightened(self, transformed: Array, greatest: Array | float) -> Array:
        """Lower transformed values, so that the back-transform is linear above the `greatest`."""
        excess = np.maximum(transformed - greatest, 0)
        if self is Transform.LOG:
            return transformed - excess + np.log1p(excess)
        if self is Transform.SQRT:
            return np.where(excess > 0, np.sqrt(np.abs(transformed**2 - excess**2)), transformed)
        return transformed

    def back(self, transformed: Estimates) -> Estimates:
        """The mean and variance of the back-transformed Gaussian distribution.

        Where the mean of the logarithms was itself estimated, the Lagrange term keeps the result
        unbiased.
        """
        mean, variance = transformed.estimate, transformed.variance
        if self is Transform.LOG:
            estimate = np.exp(mean + variance / 2 + transformed.lagrange)
            return Estimates(estimate, estimate**2 * np.expm1(variance))
        if self is Transform.SQRT:
            square = np.maximum(mean, 0) ** 2
            return Estimates(square + variance, 4 * square * variance + 2 * variance**2)
        return transformed

    def back_interval(self, transformed: Estimates) -> tuple[Array, Array]:
        """The 95% interval, with each end transformed back."""
        lower, upper = transformed.interval()
        return self.inverse(lower), self.inverse(upper)

    def moments_over(
        self, points: Estimates, covariance: Array, nugget: float
    ) -> tuple[float, float]:
        """The mean over m jointly Gaussian points, transformed back, and its variance.

        `covariance` is that of their errors, (m, m). The nugget raises each point's
        back-transformed value, but averages out of the variance.
        """
        means = self.back(points).estimate
        shared = covariance - nugget * np.eye(len(means))
        if self is Transform.LOG:
            shared = np.outer(means, means) * np.expm1(shared)
        elif self is Transform.SQRT:
            roots = np.maximum(points.estimate, 0)
            shared = 4 * np.outer(roots, roots) * shared + 2 * shared**2
        return float(means.mean()), max(float(shared.mean()), 0.0)

    def matching(self, mean: float, variance: float) -> tuple[float, float]:
        """The Gaussian m and s² that transform back to this mean and variance."""
        if self is Transform.LOG:
            spread = math.log1p(variance / mean**2)
            return math.log(mean) - spread / 2, spread
        if self is Transform.SQRT:
            square = math.sqrt(max(mean**2 - variance / 2, 0.0))
            return math.sqrt(square), mean - square
        return mean, variance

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
