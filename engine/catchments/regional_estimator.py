"""Regional regression and PSBI under the estimator, so that their intervals allow for the fit."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..kriging import Estimator, EstimatorSettings, Prior, Relation, Supports
from ..kriging.priors import point_prior
from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_columns
from ..runtime.progress import SILENT, Progress
from ..statistics.drift import Drift
from ..statistics.estimates import Estimates, Validation
from ..statistics.transforms import Transform
from ..variogram.model import Variogram
from .regional import Regionalisation, plane_axes
from .weighted_supports import DESCRIBED_FREEDOM

_RANGES = (0.3, 15.0)
"""In standard deviations of the descriptors: from close neighbours to past the whole cloud."""
_MOST_FOLDS = 25


class DescriptorSupports(Supports[Array]):
    """Catchments as the rows of a standardised (n, 1 + descriptors) matrix; so are targets.

    With (descriptors, 2) `axes` they are places in a plane. Without, the descriptors are a drift
    and the residuals are independent, which is regression. With their `scaling`, they are weighed.
    """

    most_weighed_freedom = DESCRIBED_FREEDOM

    def __init__(self, matrix: Array, axes: Array | None, scaling: Drift | None = None) -> None:
        self._matrix, self._axes = matrix, axes
        super().__init__(self._drift_of(matrix), covariates=scaling if axes is None else None)

    def covariance(self, model: Variogram, rows: Array) -> Array:
        return self._smooth(model, self._matrix[rows], rows) + model.nugget * np.eye(len(rows))

    def relate(self, model: Variogram, targets: Array) -> Relation:
        """A catchment with a gauge's descriptors is another catchment, so it keeps the nugget."""
        cross = self._smooth(model, targets, np.arange(len(self)))
        return Relation(cross, model.nugget, self._drift_of(targets))

    def prior(self) -> Prior:
        if self._axes is None:
            return Prior(1, lambda _: Variogram.of(nugget=1.0))
        return point_prior(("exponential", "matern"), _RANGES, anisotropic=False)

    def _drift_of(self, matrix: Array) -> Array:
        return matrix if self._axes is None else matrix[:, :1]

    def _smooth(self, model: Variogram, matrix: Array, rows: Array) -> Array:
        if self._axes is None:
            return np.zeros((len(matrix), len(rows)))
        places = matrix[:, 1:] @ self._axes, self._matrix[rows, 1:] @ self._axes
        return -model.continuous.between(*places)


class RegionalEstimator:
    """Regional regression or PSBI, one of `METHODS`, for (n,) values and descriptors.

    Without averaging, or with very many gauges, it is `Regionalisation`.
    """

    def __init__(
        self,
        method: str,
        values: Array,
        descriptors: Mapping[str, Array],
        settings: EstimatorSettings | None = None,
    ) -> None:
        self.method, self.values = method, check_array("values", values)
        self.descriptors = check_columns(descriptors, len(self.values))
        self.settings = settings or EstimatorSettings(transform=Transform.NONE)
        self.averaged = self.settings.average and len(self.values) <= Supports.most_averaged
        self._scaling = Drift.fit(self.descriptors)
        self._matrix = self._scaling.matrix(self.descriptors, len(self.values))
        self._whole: Estimator | None = None
        transformed = self.settings.transform.forward(self.values)
        self._single = Regionalisation(method, transformed, self.descriptors)

    def whole(self, progress: Progress = SILENT) -> Estimator:
        """Fit the averaging estimator to all the gauges, once."""
        self._whole = self._whole or self._fitted(np.arange(len(self.values)), progress)
        return self._whole

    def outside(self, descriptors: Mapping[str, Array]) -> dict[str, Array]:
        """Find, for each descriptor, which catchments lie outside its range at the gauges."""
        return self._scaling.outside(descriptors, self._matrix)

    def predict(
        self, descriptors: Mapping[str, Array], count: int, progress: Progress = SILENT
    ) -> Estimates:
        """Estimates for `count` catchments with these (count,) descriptors."""
        descriptors = check_columns(descriptors, count)
        if not self.averaged:
            return self._back(self._single.predict(descriptors, count, progress))
        return self.whole(progress).predict(self._scaling.matrix(descriptors, count), progress)

    def cross_validate(self, progress: Progress = SILENT) -> Validation:
        """Each gauge from the others. Canonical axes rest on the values, so folds refit them."""
        rows = np.arange(len(self.values))
        if not self.averaged:
            left_out = self._single.leave_one_out(progress)
            zscores = left_out.zscores(self._single.values)
            return Validation(self.values, self._back(left_out), zscores)
        if self.method != "canonical":
            return self.whole(progress).cross_validate(progress)
        count, folds = min(len(rows), _MOST_FOLDS), []
        for fold in range(count):
            progress.update(fold / count)
            out = rows % count == fold
            estimator = self._fitted(rows[~out], progress)
            folds.append(estimator.score(self._matrix[out], self.values[out], progress.quiet()))
        order = np.argsort(np.argsort(rows % count, kind="stable"))
        estimates = Estimates.joined([fold.estimates for fold in folds]).take(order)
        return Validation(self.values, estimates, np.hstack([fold.zscore for fold in folds])[order])

    def _fitted(self, rows: Array, progress: Progress) -> Estimator:
        matrix, axes = self._matrix[rows], None
        if self.method != "regression":
            scores = matrix[:, 1:] - matrix[:, 1:].mean(axis=0)
            axes = plane_axes(self.method, scores, self._single.values[rows])
        estimator = Estimator(DescriptorSupports(matrix, axes, self._scaling), self.settings)
        return estimator.fit(self.values[rows], progress=progress.quiet())

    def _back(self, found: Estimates) -> Estimates:
        transform = self.settings.transform
        return replace(transform.back(found), limits=transform.back_interval(found))
