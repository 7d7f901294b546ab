"""Checks of a local regression: the simpler models that rival it, and Moran's I of residuals."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array, group_means, group_places
from ..runtime.errors import CancelledError, KarizError
from ..runtime.progress import Progress
from .autocorrelation import Moran, MoranSettings, moran
from .data import Scores
from .effects import LocalEffect, local_effects, periods
from .gwr import LocalRegression


@dataclass(frozen=True)
class GwrDiagnostics:
    """A fit's effects, its rivals on the same rows, and Moran's I of its residuals by period."""

    effects: dict[str, LocalEffect]
    least_squares: Scores
    plain_gwr: LocalRegression | None
    residuals: list[Moran]
    station_means: Array
    """The (stations, 1 + predictors) means of the response and of each predictor."""

    @classmethod
    def of(cls, fit: LocalRegression, progress: Progress) -> GwrDiagnostics:
        """Fit the rivals, and test the residuals over the 6 nearest stations."""
        data = fit.data
        settings = MoranSettings(nearest=6, permutations=0)
        tests = []
        for rows in [np.arange(len(data.points))] if data.times is None else periods(data.times):
            progress.check()
            first, station = group_places(data.points[rows])
            means = group_means(fit.residuals[rows], station)
            tests.append(moran(data.points[rows[first]], means, settings))
        defined = [test for test in tests if math.isfinite(test.zscore)]
        columns = np.column_stack([data.response, *data.predictors.values()])
        rivals = fit.global_scores(), _plain_gwr(fit, progress)
        return cls(local_effects(fit), *rivals, defined, fit.events.station_means(columns))


def _plain_gwr(fit: LocalRegression, progress: Progress) -> LocalRegression | None:
    if fit.data.times is None and not fit.settings.multiscale:
        return fit
    single = replace(fit.settings, multiscale=False, spatial_by_term=(), temporal_by_term=())
    try:
        return LocalRegression(replace(fit.data, times=None), single, progress)
    except CancelledError:
        raise
    except KarizError:  # the rival may fail where the model asked for did not
        return None
