"""Kriging of point data in one call."""

from __future__ import annotations

from typing import Any

from ..runtime.progress import SILENT, Progress
from .data import Variable
from .estimator import Estimator
from .point_supports import PointSupports
from .settings import EstimatorSettings
from .targets import named_columns


def krige(
    points: Any,
    values: Any,
    model: Any = None,
    transform: Any = "automatic",
    errors: Any = None,
    covariates: Any = None,
    progress: Progress = SILENT,
) -> Estimator:
    """Fit an estimator to (n,) values at (n, 2) points in metres, with the plugin's defaults.

    `model` is a variogram or its text; with none, the plausible models are averaged. `transform`
    is "automatic", "none", "log" or "sqrt". `errors` are (n,) known error variances. `covariates`
    are (n,) arrays by name, which the targets must have too. Repeated points are merged.

    >>> points = [[0, 0], [1000, 0], [0, 1000], [1000, 1000]]
    >>> fitted = krige(points, [10, 20, 30, 40], "exponential(psill=100, range=2000)")
    >>> fitted.predict([[500, 500]]).estimate.round(6).tolist()
    [25.0]
    >>> square = [[(0, 0), (1000, 0), (1000, 1000), (0, 1000)]]
    >>> fitted.polygon_means([square]).estimate.round(6).tolist()
    [25.0]
    >>> print(fitted.model)
    exponential(psill=100, scale=666.6666667)
    """
    supports = PointSupports(Variable(points, values, named_columns(covariates)))
    return Estimator(supports, EstimatorSettings(model, transform)).fit(values, errors, progress)
