"""The covariate rasters and the trend of a simulation: their parameters, and their fit."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.kriging import EstimatorSettings, PointTargets
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.simulation import Conditioning, DriftModel
from ...engine.statistics.transforms import Transform
from ..framework import parameters as p
from ..framework.run import Run
from ..io.crs import Crs
from ..io.raster_input import read_rasters, sample_covariates
from ..kriging import estimation, findings
from .origin import DriftSummary


def covariates_parameter() -> p.Parameter:
    """Declare `COVARIATE_RASTERS`."""
    help_text = tr(
        "Rasters that may explain the values, such as a DEM for temperature. The report says "
        "whether they did."
    )
    return p.optional(p.rasters("COVARIATE_RASTERS", tr("Covariate rasters"), help_text))


def drift_parameters() -> Iterable[p.Parameter]:
    """Declare `TREND` and `WEIGH_COVARIATES`."""
    return estimation.trend_parameter(), estimation.weigh_covariates_parameter()


class DriftInputs:
    """The rasters and the trend of one run. With a `given_model`, nothing is weighed."""

    def __init__(self, run: Run, crs: Crs, given_model: bool) -> None:
        self._run = run
        self._crs = crs
        self._rasters = read_rasters(run, "COVARIATE_RASTERS")
        self._settings = EstimatorSettings(
            transform=Transform.NONE if given_model else Transform.AUTOMATIC,
            average=run.flag("AVERAGE_MODELS"),
            weigh_covariates=run.flag("WEIGH_COVARIATES") and not given_model,
            weigh_trend=run.choice("TREND", (False, False, False, True)) and not given_model,
        )

    def sampled(self, points: Array) -> dict[str, Array]:
        """Read each raster at (n, 2) points; NaN where it has no value."""
        return sample_covariates(self._rasters, points, self._crs)

    def fit(
        self, data: Conditioning, covariates: dict[str, Array]
    ) -> tuple[DriftModel | None, DriftSummary]:
        """Fit the drift. Return it if it matters, and in any case what was found."""
        run = self._run
        degree = estimation.read_trend(run)
        progress = run.progress.part(0, 0.03)
        model = DriftModel.if_any(data, covariates, degree, self._settings, progress)
        if model is None:
            return None, DriftSummary()
        if not model.matters:
            return None, DriftSummary(model.estimator.effects())
        if data.floor_count:
            run.warn(
                tr(
                    "{count} samples share the least value, {value:g}. Covariates and a trend blur "
                    "such a floor, so chances for a threshold near it are unreliable. For one, "
                    "leave them out.",
                    count=data.floor_count,
                    value=data.values.min(),
                )
            )
        effects = model.estimator.effects()
        return model, DriftSummary(effects, model.estimator.trend(), degree, model.transform.value)

    def on_cells(self, model: DriftModel, grid: Grid) -> tuple[Grid, dict[str, Array]]:
        """Keep the cells that have every covariate, and return their (cells,) covariates."""
        covariates = self.sampled(grid.centres())
        known = np.ones(grid.count, dtype=bool)
        for name, values in covariates.items():
            known &= ~np.isnan(values)
            self._check_cover(name, np.count_nonzero(np.isnan(values)), known)
        inside = grid.inside.copy()
        inside[grid.inside] = known
        grid = replace(grid, inside=inside)
        covariates = {name: values[known] for name, values in covariates.items()}
        cells = PointTargets(grid.centres(), covariates)
        findings.warn_of_extrapolation(self._run, model.estimator, cells, cells=True)
        return grid, covariates

    def _check_cover(self, name: str, lacking: int, known: Array) -> None:
        if not known.any():
            raise KarizError(
                tr(
                    "The covariate raster “{name}” leaves no cell of the map with a value. Check "
                    "its extent and its CRS.",
                    name=name,
                )
            )
        if lacking:
            self._run.warn(
                tr(
                    "The map and its areas leave out {count:,} cell(s) of {total:,}, where the "
                    "covariate raster “{name}” has no value.",
                    count=lacking,
                    total=len(known),
                    name=name,
                )
            )
