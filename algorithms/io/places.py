"""The points of a plain table, from its columns of coordinates; and points that cannot be right."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsGeometry, QgsPointXY

from ...engine.parsing import coordinates
from ...engine.parsing.coordinates import Pair
from ...engine.parsing.headers import words
from ...engine.parsing.ids import listed
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.compat import POINT, Wkb
from .crs import Crs, centre, crs_name
from .table import Table, as_text

_DEGREES = "EPSG:4326"
_ZONE = re.compile(r"(?:utm)?(?:zone?|zona|zn|huso|fuso|fuseau|زون|قاچ)(?:utm|no|nr|num|number)?")
_UTM_EASTINGS = (100_000, 900_000)
_FEW_ZONES = 10  # a plain "zone" below this is more likely one of climate, than UTM in the Pacific


def with_geometry(table: Table) -> Table:
    """The table itself, or for a plain table the points of its columns of coordinates.

    A point at infinity, or alone at 0, 0, loses its geometry. One far from all others is named.
    """
    if table.wkb_type == Wkb.NoGeometry:
        return _from_columns(table)
    if table.geometry_type != POINT or table.place_fields:
        return table
    points = np.array([centre(geometry) for geometry in table.geometries]).reshape(-1, 2)
    lost = np.isnan(_sound(table, points).sum(axis=1))
    shapes = [QgsGeometry() if gone else shape for gone, shape in zip(lost, table.geometries)]
    points[lost] = np.nan
    _warn_of_far_rows(table, points)
    return replace(table, geometries=shapes, crs=_guessed_crs(table, points))


def _from_columns(table: Table) -> Table:
    pair = _chosen_pair(table)
    points = _sound(table, np.column_stack([_axis(table, names) for names in pair[:2]]))
    crs = table.crs
    if pair.named_degrees or crs.isGeographic():
        points = _unpacked(table, points)
    if not coordinates.in_degree_range(points):
        points, crs = _in_zones(table, points)
        if pair.named_degrees and not crs.isValid() and np.nanmax(np.abs(points)) <= 360:
            crs = Crs(_DEGREES)  # which is then refused: the two are swapped
    elif pair.named_degrees:
        crs = crs if crs.isGeographic() else Crs(_DEGREES)
    else:
        crs = _guessed_crs(table, points)
    if crs.isGeographic() and coordinates.look_like_minutes(points):
        table.progress.warn(
            tr(
                "In “{layer}”, no coordinate ends above .59. They were read as decimal degrees: if "
                "51.45 means 51°45′, write it as 51-45.",
                layer=table.name,
            )
        )
    _warn_of_far_rows(table, points)
    fields = [*pair.east, *pair.north]
    table.progress.info(
        tr(
            "The points of “{layer}” are from the fields {fields}.",
            layer=table.name,
            fields=listed(fields),
        )
    )
    geometries = [
        QgsGeometry.fromPointXY(QgsPointXY(*point)) if known else QgsGeometry()
        for point, known in zip(points.tolist(), np.isfinite(points.sum(axis=1)))
    ]
    return replace(table, geometries=geometries, wkb_type=Wkb.Point, crs=crs, place_fields=fields)


def _chosen_pair(table: Table) -> Pair:
    """Longitude and latitude need no CRS, so they come first, unless a projected one is given."""
    pairs = coordinates.coordinate_pairs(table.fields.names())
    pairs = [pair for pair in pairs if any(table.keys(pair.east[0]))] or pairs
    if table.crs.isValid() and not table.crs.isGeographic():
        pairs.sort(key=lambda pair: pair.named_degrees)
    if not pairs:
        raise KarizError(
            tr(
                "Layer “{layer}” has no geometry, and no fields named like x and y, or lon and "
                "lat. Rename them, or use “Create points layer from table” first. Its fields are: "
                "{fields}.",
                layer=table.name,
                fields=listed(table.fields.names()),
            )
        )
    return pairs[0]


def _axis(table: Table, names: Sequence[str]) -> Array:
    """One coordinate: numbers, angles such as 51°15′, or a column each for its three parts."""
    first, index = table.column(names[0]), table.find(names[0])
    angles = [coordinates.parse_angle(cell) if isinstance(cell, str) else np.nan for cell in first]
    rest = [[None] if np.isfinite(angle) else [cell] for angle, cell in zip(angles, first)]
    alone = replace(table, rows=[[None] * index + cell for cell in rest])
    values = np.where(np.isfinite(angles), angles, alone.numbers(names[0]))
    for power, name in enumerate(names[1:], start=1):
        values += np.copysign(np.nan_to_num(table.numbers(name)), values) / 60**power
    return values


def _unpacked(table: Table, points: Array) -> Array:
    angles = None if coordinates.in_degree_range(points) else coordinates.unpack_angles(points)
    if angles is None:
        return points
    row = int(np.argmax(np.isfinite(points).all(axis=1)))
    table.progress.warn(
        tr(
            "In “{layer}”, coordinates such as {packed:g} were read as degrees, minutes and "
            "seconds: {degrees:.4f}°.",
            layer=table.name,
            packed=points[row, 0],
            degrees=angles[row, 0],
        )
    )
    return angles


def _guessed_crs(table: Table, points: Array) -> Crs:
    if table.crs.isValid() or not coordinates.look_like_degrees(points):
        return table.crs
    table.progress.warn(
        tr(
            "Layer “{layer}” has no CRS, and its coordinates look like degrees, so they were taken "
            "as longitude and latitude. If they are not, give CRS of a table's x and y "
            "[TABLE_CRS].",
            layer=table.name,
        )
    )
    return Crs(_DEGREES)


def _in_zones(table: Table, points: Array) -> tuple[Array, Crs]:
    """The points and their CRS, by a column of UTM zones if there is one that fits them."""
    field = next(
        (name for name in table.fields.names() if any(map(_ZONE.fullmatch, words(name)))), ""
    )
    if not field or np.any((points[:, 0] < _UTM_EASTINGS[0]) | (points[:, 0] > _UTM_EASTINGS[1])):
        return points, table.crs
    codes = coordinates.utm_codes(
        [as_text(cell).strip() for cell in table.column(field)], points[:, 1]
    )
    if codes is None or (codes[codes > 0].min() % 100 < _FEW_ZONES and "utm" not in field.lower()):
        return points, table.crs
    if table.crs.isValid():  # it gives the hemisphere, if it is one of these zones
        given = table.crs.postgisSrid()
        if given // 100 not in (326, 327) or given % 100 not in codes % 100:
            table.progress.warn(
                tr(
                    "{place}: it was not used, as the CRS is given as {crs}.",
                    place=table.place(field),
                    crs=crs_name(table.crs),
                )
            )
            return points, table.crs
        codes = np.where(codes > 0, given // 100 * 100 + codes % 100, given)
    zones = np.unique(codes[codes > 0]).tolist()
    table.progress.warn(
        tr(
            "{place}: it was read as the UTM zone of each row: {zones}.",
            place=table.place(field),
            zones=listed([Crs(f"EPSG:{code}").description() for code in zones]),
        )
    )
    if len(zones) == 1:
        return points, Crs(f"EPSG:{zones[0]}")
    degrees = np.full_like(points, np.nan)
    for code in zones:
        transform = QgsCoordinateTransform(
            Crs(f"EPSG:{code}"), Crs(_DEGREES), QgsCoordinateTransformContext()
        )
        for row in np.flatnonzero((codes == code) & (np.abs(points[:, 1]) <= 1e7)):
            degrees[row] = tuple(transform.transform(*points[row].tolist()))
    return degrees, Crs(_DEGREES)


def _sound(table: Table, points: Array) -> Array:
    """The points, with NaN for those at infinity and those alone at 0, 0."""
    rows = [*np.flatnonzero(np.isinf(points).any(axis=1)), *coordinates.stray_rows(points)[0]]
    if rows:
        table.progress.warn(
            tr(
                "Layer “{layer}”: the coordinates of {names} are 0, 0 or infinite, and were taken "
                "as unknown.",
                layer=table.name,
                names=_named(table, rows),
            )
        )
    sound = points.copy()
    sound[rows] = np.nan
    return sound


def _warn_of_far_rows(table: Table, points: Array) -> None:
    if len(rows := coordinates.stray_rows(points)[1]):
        table.progress.warn(
            tr(
                "Layer “{layer}”: these lie far from all the others: {names}. Check the "
                "coordinates, or remove the row.",
                layer=table.name,
                names=_named(table, rows),
            )
        )


def _named(table: Table, rows: Sequence[int] | Array) -> str:
    found = table.take(rows)
    return listed(
        [
            tr("row {row}", row=number) + (f" (“{name}”)" if name and name != str(number) else "")
            for number, name in zip(found.ids, found.names())
        ]
    )
