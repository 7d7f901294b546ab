"""The layers of kriging along a river: steps or targets, and pieces of reaches."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...engine.kriging import Estimator, PointTargets
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.estimates import Estimates
from ...engine.streams import RiverSupports, station_benefits
from ..framework.compat import Wkb
from ..io import styles
from ..io.crs import point_geometries
from ..io.results import estimate_columns, estimate_style
from ..io.samples import usable_targets
from ..io.shapes import line_geometry
from ..io.table import Table
from ..io.vectors import Features, write_features
from ..kriging.estimation import bounded
from ..kriging.findings import warn_of_extrapolation
from .inputs import RiverInputs, RiverSites
from .report import ReachEstimates, RiverProfile


@dataclass(frozen=True)
class RiverEstimates:
    """Writes what a fitted estimator says of the river."""

    inputs: RiverInputs
    supports: RiverSupports
    estimator: Estimator

    def write_profile(self, targets: RiverSites | None, progress: Progress) -> RiverProfile:
        """`OUTPUT`: the targets, or else regular steps."""
        inputs, run = self.inputs, self.inputs.run
        base: Table | Features
        if targets:
            base, places, covariates = targets.table, targets.points, targets.covariates
            usable_targets(targets.table, places, covariates)
        else:
            places = inputs.layout.steps
            base, covariates = self._step_features(places), inputs.covariates_at(places)
        warn_of_extrapolation(run, self.estimator, PointTargets(places, covariates))
        found = self._predict(places, covariates, progress.part(0, 0.6))
        benefit = station_benefits(
            self.supports, self.estimator, places, covariates, progress.part(0.6, 1)
        )
        chainage = inputs.layout.chainage(places)
        columns = {"chainage": chainage, **estimate_columns(found), "benefit": benefit}
        if self._has_reaches and run.given("OUTPUT_RIVERS"):
            name = tr("{what} at the targets", what=run.quantity()) if targets else tr("Profile")
            style = estimate_style(run, columns, name, styles.SECOND if targets else styles.OTHER)
        else:
            style = estimate_style(run, columns, run.title, styles.ANSWER)
        write_features(run, "OUTPUT", base, columns, style)
        names = targets.table.names() if targets else None
        return RiverProfile(places, chainage, found, benefit, names)

    def write_reaches(self, progress: Progress) -> ReachEstimates | None:
        """`OUTPUT_RIVERS`, if there is a map and its lines have the covariates."""
        inputs, run, frame = self.inputs, self.inputs.run, self.inputs.frame
        wanted = run.given("OUTPUT_RIVERS") or run.given("REPORT")
        if not (wanted and self._has_reaches and frame and inputs.mapped):
            return None
        pieces, table = inputs.layout.pieces, inputs.mapped.table
        places = pieces.middles
        found = self._predict(places, inputs.covariates_at(places), progress)
        paths = inputs.river.mapped.paths(pieces.reach, pieces.start, pieces.stop)
        if run.given("OUTPUT_RIVERS"):
            lines = frame.outward([line_geometry(path) for path in paths], table.crs)
            columns = {"chainage": inputs.layout.chainage(places), **estimate_columns(found)}
            style = estimate_style(run, columns, run.title, styles.ANSWER)
            features = Features(lines, Wkb.LineString, table.crs)
            write_features(run, "OUTPUT_RIVERS", features, columns, style)
        return ReachEstimates(paths, found)

    @property
    def _has_reaches(self) -> bool:
        return self.inputs.mapped is not None and not self.inputs.lacking_on_river

    def _predict(
        self, places: Array, covariates: Mapping[str, Array], progress: Progress
    ) -> Estimates:
        found = self.estimator.predict(PointTargets(places, covariates), progress)
        return bounded(self.inputs.run, self.estimator, found)

    def _step_features(self, places: Array) -> Features:
        frame, crs = self.inputs.frame, self.inputs.stations.table.crs
        if frame is None:
            return Features()
        points = point_geometries(self.inputs.river.mapped.coordinates(places))
        return Features(frame.outward(points, crs), Wkb.Point, crs)
