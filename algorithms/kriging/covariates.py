"""The covariates of kriging over an area, and what is done where a raster of them has no value."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine.geometry.cover import spread_to_rim
from ...engine.geometry.grid import Grid
from ...engine.kriging import Estimator, KrigingOptions, PointSupports, Variable
from ...engine.parsing.ids import listed
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.run import Run
from ..io.crs import Crs
from ..io.raster_input import read_rasters, sample_covariates
from ..io.results import sample_names
from ..io.samples import Samples
from .estimation import read_errors, read_settings

_FEWEST_COVERED = 6
"""Stations. Fewer cannot show the effect of a raster."""
_NEARLY_ALL = 0.95
"""With this share of the stations, a raster is kept with no trial."""


class Covariates:
    """A run's covariate `fields` and `rasters`, and the `units` of those whose unit is known."""

    def __init__(self, run: Run, crs: Crs) -> None:
        self._crs = crs
        self.rasters = read_rasters(run, "COVARIATE_RASTERS")
        self.fields = run.fields("COVARIATES")
        names = [*self.at(np.zeros((0, 2))), *self.fields]
        typed = [unit.strip() for unit in run.text("COVARIATE_UNITS").split(";")]
        if names and len(typed) > len(names):
            raise KarizError(
                tr(
                    "{parameter} has more units than there are covariates: {names}.",
                    parameter=run.label("COVARIATE_UNITS"),
                    names=listed(names),
                )
            )
        self.units = dict(zip(names, typed))
        self.units.update((name, one.unit) for name, one in zip(names, self.rasters) if one.unit)

    def at(self, points: Array) -> dict[str, Array]:
        """Sample each raster at (n, 2) points; NaN where it has no value."""
        return sample_covariates(self.rasters, points, self._crs, self.fields)

    def of_cells(self, grid: Grid, rim: Array) -> dict[str, Array]:
        """Sample each raster at a grid's cells. Those on the `rim` may take a neighbour's value."""
        sampled = self.at(grid.centres())
        return {name: spread_to_rim(grid, values, rim) for name, values in sampled.items()}


@dataclass
class Fallback:
    """Kriging of all the `samples` with no covariate raster, for where a raster has no value.

    Its model is always automatic: a given one is that of what the rasters leave unexplained.
    """

    run: Run
    samples: Samples
    others: Sequence[Variable]
    options: KrigingOptions

    @cached_property
    def estimator(self) -> Estimator:
        """The fit, which is made only if there is a gap."""
        return self._fit(np.ones(len(self.samples.values), dtype=bool), {})

    def keeps_rasters(self, sampled: Mapping[str, Array]) -> bool:
        """Tell whether the rasters are worth the loss of the stations that they do not cover.

        They are if the other stations show an effect. `sampled` are their (n,) values at the
        samples. A warning names the stations that have none.
        """
        covered = ~lacking(sampled, len(self.samples.values))
        if covered.all():
            return True
        kept = np.count_nonzero(covered) >= _FEWEST_COVERED
        if kept and covered.mean() < _NEARLY_ALL:
            effects = self._fit(covered, sampled).effects()
            kept = any(one.probability >= 0.5 for one in effects if one.name in sampled)
        names = [name for name, has in zip(sample_names(self.samples), covered) if not has]
        found = tr(
            "{raster} has no value at {count} station(s): {names}.",
            raster=_with_gaps(sampled),
            count=len(names),
            names=listed(names, 8),
        )
        outcome = (
            tr("Such a station counts only where the raster has no value.")
            if kept
            else tr("The other stations do not show its effect, so no raster was used.")
        )
        self.run.warn(f"{found} {outcome} {tr('A raster that covers every station is better.')}")
        return bool(kept)

    def _fit(self, rows: Array, sampled: Mapping[str, Array]) -> Estimator:
        samples, errors = self.samples, read_errors(self.run, self.samples)
        columns = {name: own[rows] for name, own in {**samples.columns, **sampled}.items()}
        primary = Variable(samples.points[rows], samples.values[rows], columns)
        supports = PointSupports(primary, self.others, self.options)
        return Estimator(supports, read_settings(self.run, None)).fit(
            primary.values, None if errors is None else errors[rows], self.run.progress.quiet()
        )


def lacking(sampled: Mapping[str, Array], count: int) -> Array:
    """Mark those of `count` places at which any raster has no value."""
    return np.isnan(np.column_stack([np.zeros(count), *sampled.values()])).any(axis=1)


def warn_of_map_gaps(run: Run, sampled: Mapping[str, Array], gaps: Array, filled: bool) -> None:
    """Say how much of the map a raster leaves out, and what became of that part."""
    if not gaps.any():
        return
    facts = {"raster": _with_gaps(sampled), "count": np.count_nonzero(gaps), "total": len(gaps)}
    found = tr("{raster} has no value in {count:,} cell(s) of {total:,}.", **facts)
    outcome = (
        tr("The map was made without it there, and may show a step at the edge.")
        if filled
        else tr("The map is blank there. To fill it, turn on {flag}.", flag=run.label("FILL_GAPS"))
    )
    run.warn(f"{found} {outcome}")


def warn_of_target_gaps(run: Run, names: Sequence[str], filled: bool) -> None:
    """Name the targets that a raster leaves out: points, or much of a polygon."""
    if not names:
        return
    facts = {"count": len(names), "names": listed(names, 8)}
    run.warn(
        tr(
            "{count} target(s) (was|were) estimated with no covariate raster, as one does not "
            "cover (it|them): {names}.",
            **facts,
        )
        if filled
        else tr(
            "A covariate raster covers only a part of {count} polygon(s), and the mean is that of "
            "this part: {names}.",
            **facts,
        )
    )


def _with_gaps(sampled: Mapping[str, Array]) -> str:
    names = (name for name, values in sampled.items() if np.isnan(values).any())
    return " / ".join(tr("“{name}”", name=name) for name in names)
