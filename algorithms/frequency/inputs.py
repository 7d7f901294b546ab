"""What design floods and duration curves both read: gauges with their records, and targets."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.frequency import GaugedRegion
from ...engine.frequency.region import AREA
from ...engine.geometry.polygons import Polygon
from ...engine.kriging import Estimator, EstimatorSettings
from ...engine.kriging.gross_errors import Suspect
from ...engine.parsing.ids import listed
from ...engine.records import Records
from ...engine.runtime.arrays import Array, group_members
from ...engine.runtime.errors import naming
from ...engine.runtime.messages import log_only, tr
from ..catchments import descriptors, layers
from ..catchments.inputs import Catchments, read_catchments
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.samples import MIN_SAMPLES, usable_targets
from ..io.series import read_station_series, unit_parameter
from ..kriging import estimation
from ..report import maps
from ..report.document import amount

_PER_AREA_UNIT = re.compile(r"(?i)\bmm\b|km\W*[-⁻]?[2²]|میلی\W?متر|کیلومتر\W?مربع")


@dataclass(frozen=True)
class CatchmentRows:
    """The usable `rows` of a layer of catchments, with their names and descriptors."""

    catchments: Catchments
    rows: Array
    names: list[str]
    descriptors: dict[str, Array]
    suspects: Sequence[int] = ()
    """The positions of gauges whose flows may be in gross error."""

    @property
    def polygons(self) -> Sequence[Polygon]:
        """Their outlines, in metres."""
        return self.catchments.polygons(self.rows)

    @property
    def points(self) -> Array:
        """Their (m, 2) centres."""
        return self.catchments.centroids[self.rows]

    @property
    def areas(self) -> Array:
        """In km²."""
        return self.catchments.areas[self.rows]

    def marks(self) -> list[maps.Piece]:
        """Draw them as gauges, for a report's map."""
        return layers.gauge_marks(self.catchments, self.rows, self.names, self.suspects)

    def take(self, kept: Array) -> CatchmentRows:
        """Keep those at some positions."""
        described = {name: column[kept] for name, column in self.descriptors.items()}
        return CatchmentRows(
            self.catchments, self.rows[kept], [self.names[i] for i in kept], described
        )


def place_parameters(optional_gauges: bool) -> Iterator[p.Parameter]:
    """The gauges, the targets, and what describes both."""
    gauged = layers.gauged_parameter(points=True)
    yield p.optional(gauged) if optional_gauges else gauged
    id_help = tr("Holds each gauge's id, as the series names it. Unset: it is found.")
    yield p.optional(p.field("ID_FIELD", tr("Gauge id field"), id_help))
    yield p.optional(layers.targets_parameter(points=True))
    yield from layers.area_parameters()
    yield p.advanced(layers.target_id_parameter())
    covariates_help = tr(
        "Such as mean rainfall or the share of lakes. Both layers must have these fields. "
        "Catchment area is always used."
    )
    yield p.optional(p.fields("COVARIATES", tr("Descriptors"), covariates_help))
    yield p.advanced(descriptors.parameters()[0])
    yield unit_parameter()
    yield p.advanced(layers.per_area_parameter(default=True))
    yield from (estimation.weigh_covariates_parameter(), estimation.robust_parameter())
    yield standard.missing()


def read_gauges(
    run: Run, described: descriptors.Descriptors, parameter: str = "SERIES"
) -> tuple[CatchmentRows, Records]:
    """Read `INPUT`, and a record for each of its rows. Identical catchments share their mean."""
    gauged = read_catchments(run, "INPUT")
    run.crs = gauged.frame.crs
    records = without_negatives(run, read_station_series(run, gauged.table, parameter=parameter))
    columns = described.of(gauged, run.progress.part(0.1, 0.12))
    reported = np.isfinite(records.values).any(axis=1)
    rows = np.flatnonzero(reported & np.isfinite(gauged.areas))
    if len(rows) >= MIN_SAMPLES:
        label = run.algorithm.parameterDefinition(parameter).description()
        samples = gauged.gather(label, np.where(reported, 0.0, np.nan), columns)
        rows = samples.first_rows
        values = records.values.copy()
        for twins in (samples.rows[own] for own in group_members(samples.group) if len(own) > 1):
            counts = np.isfinite(values[twins]).sum(axis=0)
            values[twins] = np.nansum(values[twins], axis=0) / np.where(counts, counts, np.nan)
        records = replace(records, flows=values)
    names = [records.gauges[row] for row in rows]
    return CatchmentRows(gauged, rows, names, {n: c[rows] for n, c in columns.items()}), records


def without_negatives(run: Run, records: Records) -> Records:
    """Turn negative flows into gaps, with a warning that names their gauges."""
    negative = records.values < 0
    if not negative.any():
        return records
    names = [name for name, found in zip(records.gauges, negative) if found.any()]
    run.warn(tr("Negative flows were taken as gaps, at: {names}.", names=listed(names)))
    return replace(records, flows=np.where(negative, np.nan, records.values))


def read_settings(run: Run) -> EstimatorSettings:
    """Read `WEIGH_COVARIATES` and `ROBUST`."""
    return EstimatorSettings(
        weigh_covariates=run.flag("WEIGH_COVARIATES"), robust=run.flag("ROBUST")
    )


def make_region(run: Run, gauges: CatchmentRows) -> GaugedRegion:
    """Prepare the gauges for Top-Kriging. A tool with no `PER_AREA` takes totals."""
    per_area = not run.algorithm.parameterDefinition("PER_AREA") or run.flag("PER_AREA")
    if per_area and _PER_AREA_UNIT.search(run.unit):
        per_area = False
        run.progress.info(
            tr("Flows in {unit} are per area already, so they were not divided.", unit=run.unit)
        )
    settings = read_settings(run)
    with naming(f"“{gauges.catchments.table.name}”"):
        progress = run.progress.part(0.25, 0.3)
        return GaugedRegion(gauges.polygons, gauges.descriptors, per_area, settings, progress)


def with_suspects(
    run: Run, gauges: CatchmentRows, estimators: Sequence[Estimator], plain: Suspect | None = None
) -> CatchmentRows:
    """Mark and name each gauge that any of the fits of logarithms took for a gross error.

    `plain` is the suspect of a fit of the flows themselves.
    """
    suspects = {plain.row: plain.value / plain.expected} if plain and plain.expected > 0 else {}
    for suspect in filter(None, (own.suspect for own in estimators)):
        suspects[suspect.row] = math.exp(suspect.value - suspect.expected)
    for row, ratio in suspects.items():
        text = tr(
            "The flows at “{name}” are {ratio} times what the other gauges suggest, so it was "
            "given less weight. Check its unit, its catchment area and its rating.",
            name=gauges.names[row],
            ratio=amount(ratio, digits=2),
        )
        run.warn(text)
    if suspects:
        run.warn(log_only(tr("If it is right, turn off {option}.", option=run.label("ROBUST"))))
    return replace(gauges, suspects=list(suspects))


def descriptor_name(name: str) -> str:
    """A descriptor of a `GaugedRegion` as users see it."""
    return tr("catchment area") if name == AREA else descriptors.descriptor_name(name)


def warn_of_outside(run: Run, region: GaugedRegion, targets: CatchmentRows) -> None:
    """Name the targets that are unlike all the gauges, in area or in a descriptor."""
    outside = region.outside(targets.polygons, targets.descriptors)
    layers.warn_of_outside(run, {descriptor_name(n): m for n, m in outside.items()}, targets.names)


def read_targets(
    run: Run, gauges: CatchmentRows, described: descriptors.Descriptors
) -> CatchmentRows | None:
    """Read `TARGETS`, if they are given."""
    if not run.given("TARGETS"):
        return None
    targets = read_catchments(run, "TARGETS", gauges.catchments.frame)
    columns = described.of(targets, run.progress.part(0.12, 0.15))
    rows = usable_targets(targets.table, targets.centroids, columns)
    names = targets.table.names(run.text("TARGET_ID_FIELD"))
    return CatchmentRows(targets, np.arange(len(names)), names, columns).take(rows)
