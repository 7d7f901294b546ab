"""The prior under which covariates and a trend are weighed by the evidence (spike and slab).

Each term's coefficient is either zero or Gaussian. The variance of that Gaussian, over the variance
of what the drift leaves unexplained, is one more dimension of the prior of the models.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from .supports import Supports

_COVARIATE_RATIOS = (0.05, 300.0)
_TREND_RATIOS = (0.3, 1000.0)
_EXPECTED_COVARIATES = 2
"""Of many covariates about two are expected to matter, so that a long list finds none by chance."""
_TREND_PROBABILITY = 0.4
_TREND_STATIONS = (7, 12)
"""The trend fades in between these counts. Among fewer stations, most planes arise by chance."""


class DriftPrior:
    """The terms of the supports' drift that are weighed: the `covariates`, the `trend`, or neither.

    A dimension is a covariate, or both terms of the trend. `terms` is (all data, terms), and
    `fixed` holds the columns of the drift that are not weighed.
    """

    def __init__(self, supports: Supports, covariates: bool = False, trend: bool = False) -> None:
        count = len(supports.covariates.names) if covariates else 0
        fade = float(np.interp(len(supports), _TREND_STATIONS, (0, 1)))
        plane = supports.weighed.plane if trend and fade else None
        self.covariate_count = count
        self.has_trend = plane is not None
        self.dimensions = count + self.has_trend
        self._width = supports.drift.shape[1]
        self.fixed = np.delete(supports.drift, 1 + np.arange(count), axis=1)
        self.terms = supports.drift[:, 1 : 1 + count]
        self._dimension_of: Array = np.arange(count)
        priors = [(min(0.5, _EXPECTED_COVARIATES / max(count, 1)), *_COVARIATE_RATIOS)] * count
        if plane is not None:
            self.terms = np.hstack([self.terms, plane])
            self._dimension_of = np.append(self._dimension_of, [count, count])
            priors.append((fade * _TREND_PROBABILITY, *_TREND_RATIOS))
        self._probability, self._low, self._high = np.reshape(priors, (-1, 3)).T

    def ratios(self, positions: Array) -> Array:
        """Map (c, dimensions) positions in the unit cube to the (c, terms) ratios of variance."""
        within = 1 - (1 - positions) / self._probability
        ratios = self._low * (self._high / self._low) ** np.maximum(within, 0)
        return np.where(within > 0, ratios, 0.0)[:, self._dimension_of]

    def member_variances(self, variances: Array) -> tuple[Array | None, float]:
        """Lay (terms,) variances out as the `drift_variances` and `trend_variance` of a member."""
        trend = float(variances[-1]) if self.has_trend else 0.0
        if not self.covariate_count:
            return None, trend
        of_drift = np.full(self._width, np.inf)
        of_drift[1 : 1 + self.covariate_count] = variances[: self.covariate_count]
        return of_drift, trend
