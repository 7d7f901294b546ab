"""The layers that a delineation gives."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.terrain import Delineation, Outlets
from ...engine.terrain.outlines import Parts
from ...engine.terrain.totals import Totals
from ..framework import parameters as p
from ..framework.compat import Wkb
from ..framework.palettes import GREY
from ..framework.run import Run
from ..io import styles
from ..io.crs import point_geometries
from ..io.table import Table
from ..io.vectors import Column, Features, write_features
from .findings import listed
from .inputs import Dem
from .report import doubt_classes

_BLUES = ("#b9d7e8", "#8fbcdc", "#5f9ccb", "#3a7ab8", "#2a539b", "#22296b")


def outputs() -> Iterable[p.Parameter]:
    """The five layers."""
    yield p.vector_output(
        "OUTPUT",
        tr("Gauged catchments"),
        tr("Each gauge's whole catchment, with its fields, area, elevation and slope."),
        p.POLYGONS,
    )
    yield p.vector_output(
        "SUBCATCHMENTS",
        tr("Sub-catchments"),
        tr("The land that drains straight to each reach, with id and next_down."),
        p.POLYGONS,
    )
    yield p.vector_output(
        "TARGETS",
        tr("Catchments of all reaches"),
        tr("The whole catchment of each reach: the targets for Top-Kriging."),
        p.POLYGONS,
    )
    yield p.vector_output(
        "OUTPUT_RIVERS",
        tr("Rivers"),
        tr("Reaches drawn downstream, with their upstream area and Strahler order."),
        p.LINES,
    )
    yield p.vector_output(
        "OUTPUT_OUTLETS",
        tr("Snapped gauges"),
        tr("The gauges on their rivers, with how far each moved and any doubt."),
        p.POINTS,
    )


def write_gauges(
    run: Run, dem: Dem, found: Delineation, table: Table, names: Sequence[str], progress: Progress
) -> None:
    """`OUTPUT_OUTLETS` for every gauge, and `OUTPUT` for those that have a catchment."""
    outlets, placed = found.outlets, found.outlets.reach >= 0
    checks = {"area_err": 100 * outlets.area_error} if run.text("AREA_FIELD") else {}
    checks["doubt"] = doubt_texts(outlets)
    points = point_geometries(np.nan_to_num(dem.coordinates(outlets.places)))
    write_features(
        run,
        "OUTPUT_OUTLETS",
        Features(
            [point if on_dem else QgsGeometry() for point, on_dem in zip(points, placed)],
            Wkb.Point,
            dem.crs,
            table.fields,
            table.rows,
        ),
        {
            "moved_m": outlets.moved,
            "area_km2": outlets.area,
            "reach_id": Column("integer", np.where(placed, outlets.reach + 1, np.nan)),
            **checks,
            "doubtful": np.array(list(map(bool, outlets.doubts))),
        },
        styles.shown(
            styles.categories("doubtful", doubt_classes()), tr("Snapped gauges"), styles.ANSWER
        ),
    )
    if run.given("OUTPUT"):
        rows = _kept_rows(run, found, names)
        reaches = outlets.reach[rows]
        columns = {
            **described(found.whole, reaches),
            "down_gauge": np.array([*names, ""])[outlets.below_among(rows)],
            "reach_id": reaches + 1,
            **{name: values[rows] for name, values in checks.items()},
            **outlet_columns(dem, outlets.places[rows]),
        }
        shapes = polygons(dem, found.catchment, reaches, progress)
        features = Features(shapes, Wkb.MultiPolygon, dem.crs, table.fields, table.take(rows).rows)
        style = styles.graduated("area_km2", columns["area_km2"], unit="km²")
        write_features(
            run,
            "OUTPUT",
            features,
            columns,
            styles.shown(style, tr("Gauged catchments"), styles.ANSWER),
        )


def write_reaches(run: Run, dem: Dem, found: Delineation, progress: Progress) -> None:
    """`OUTPUT_RIVERS`, `SUBCATCHMENTS` and `TARGETS`, which share their ids."""
    reaches, every = found.reaches, np.arange(len(found.reaches))
    ids = {"id": every + 1, "next_down": reaches.below + 1}
    by_area = styles.graduated("area_km2", found.whole.area, _BLUES, unit="km²")
    if run.given("OUTPUT_RIVERS"):
        columns = {**ids, "area_km2": found.whole.area, "order": reaches.order}
        write_features(
            run,
            "OUTPUT_RIVERS",
            Features(list(map(dem.line, reaches.lines)), Wkb.LineString, dem.crs),
            {**columns, "cut_off": found.whole.cut_off},
            styles.shown(by_area, tr("Rivers, by upstream area (km²)"), styles.ANSWER),
        )
    layers = {
        "SUBCATCHMENTS": (found.subcatchment, found.local, progress.part(0, 0.4)),
        "TARGETS": (found.catchment, found.whole, progress.part(0.4, 1)),
    }
    for name, (outline, totals, stretch) in layers.items():
        if run.given(name):
            features = Features(polygons(dem, outline, every, stretch), Wkb.MultiPolygon, dem.crs)
            write_features(
                run, name, features, {**ids, **described(totals, every)}, styles.plain(GREY, 0.3)
            )


def _kept_rows(run: Run, found: Delineation, names: Sequence[str]) -> Array:
    """The gauges that get a catchment."""
    outlets = found.outlets
    skipped = outlets.misplaced & (outlets.reach >= 0) & run.flag("SKIP_MISPLACED")
    kept = np.flatnonzero((outlets.reach >= 0) & ~skipped)
    if not len(kept):
        raise KarizError(
            tr(
                "Every gauge is misplaced: none is on a river of about its published area. Check "
                "that the areas are in km², and that the DEM covers the catchments."
            )
        )
    if skipped.any():
        run.warn(
            tr(
                "{count} misplaced gauge(s) (was|were) left out: {names}.",
                count=np.count_nonzero(skipped),
                names=listed(names, np.flatnonzero(skipped)),
            )
        )
    return kept


def read_names(table: Table, field: str) -> list[str]:
    """Each feature's name in a field, or in one that looks like names; or else its number."""
    return [name or f"#{number}" for name, number in zip(table.names(field), table.ids)]


def described(totals: Totals, reaches: Array) -> dict[str, Array]:
    """The columns that describe the catchments of some reaches."""
    return {
        "area_km2": totals.area[reaches],
        "elev_m": totals.elevation[reaches],
        "slope_deg": totals.slope[reaches],
        "cut_off": totals.cut_off[reaches],
    }


def doubt_texts(outlets: Outlets) -> Array:
    """The column `doubt`: each outlet's doubts, in words that scripts can rely on."""
    return np.array([", ".join(doubt.value for doubt in doubts) for doubts in outlets.doubts])


def outlet_columns(dem: Dem, places: Array) -> dict[str, Array]:
    """The columns `outlet_x` and `outlet_y`, in the DEM's CRS, by which maps place a gauge."""
    return dict(zip(("outlet_x", "outlet_y"), dem.coordinates(places).T))


def polygons(
    dem: Dem, outline: Callable[[int], Parts], reaches: Array, progress: Progress
) -> list[QgsGeometry]:
    """The `outline` of each of some reaches, in the DEM's CRS."""
    shapes: list[QgsGeometry] = []
    for reach in reaches.tolist():
        progress.update(len(shapes) / len(reaches))
        shapes.append(dem.polygon(outline(reach)))
    return shapes
