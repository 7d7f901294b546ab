"""The reference data as arrays, for trials that draw a few stations from them many times."""

import numpy as np
from osgeo import ogr
from qgis.core import QgsGeometry

from kariz.algorithms.io.shapes import vertex_arrays
from kariz.engine.runtime.arrays import group_places

from .measure import reference

_DEGREE = 111_195


def _features(path, name):
    source = ogr.Open(str(reference(path)))
    return [(feature.items(), feature.geometry().Clone()) for feature in source.GetLayer(name)]


def _points(path, name, *fields):
    rows = [
        [*shape.GetPoint_2D(), *map(items.get, fields)] for items, shape in _features(path, name)
    ]
    return np.array(rows, dtype=float)


def _table(path):
    return np.genfromtxt(reference(path), delimiter=",", names=True, encoding="utf-8")


def _columns(path, *fields):
    table = _table(path)
    return np.column_stack([table[field] for field in fields])


def point_sets():
    """Seven sets as rows of x, y, the value and a secondary variable; Walker has no secondary."""
    iran = _points("iran/iran.gpkg", "gauges", "P2010", "P2005")
    iran[:, :2] *= [_DEGREE * np.cos(np.radians(iran[:, 1].mean())), _DEGREE]
    ebro = _columns("ebro/stations.csv", "x", "y", "elev_m", "elev_m")
    ebro[:, 2] = _table("ebro/monthly.csv")["rain_mm"].reshape(len(ebro), -1)[:, :12].sum(axis=1)
    sets = {
        "meuse": _points("meuse/meuse.gpkg", "samples", "zinc", "lead"),
        "walker": _columns("walker/validation.csv", "x", "y", "v"),
        "colorado": _points("colorado/colorado.gpkg", "gauges", "P1975", "elev_m"),
        "iran": iran,
        "ebro": ebro,
        "florida": _points("florida/florida.gpkg", "topsoil", "ksat_cmd", "sand_pct"),
        "georgia": _columns("georgia/counties.csv", "X", "Y", "PctBach", "PctRural"),
    }
    sets = {name: rows[np.isfinite(rows).all(axis=1)] for name, rows in sets.items()}
    return {name: rows[group_places(rows[:, :2])[0]] for name, rows in sets.items()}


def catchment_set(study, field):
    """The polygons of a study's gauges, and their values."""
    features = _features(f"{study}/{study}.gpkg", "gauged" if study == "austria" else "catchments")
    shapes = [vertex_arrays(QgsGeometry.fromWkt(shape.ExportToWkt())) for _, shape in features]
    return shapes, np.array([items[field] for items, _ in features])


def covariate_sets():
    """Fourteen sets as rows of x, y, the value and its covariates, of which three have none."""
    sets = {
        path.stem: np.genfromtxt(path, delimiter=",", skip_header=1)
        for path in sorted(reference("covariates").glob("*.csv"))
    }
    known = point_sets()
    sets.update({name: known[name] for name in ("walker", "colorado", "ebro", "florida")})
    sets["meuse"] = _points("meuse/meuse.gpkg", "samples", "zinc", "dist")
    fields = ("X", "Y", "PctBach", "PctRural", "PctPov", "PctBlack")
    sets["georgia"] = _columns("georgia/counties.csv", *fields)
    sets = {name: rows[np.isfinite(rows).all(axis=1)] for name, rows in sets.items()}
    return {name: rows[group_places(rows[:, :2])[0]] for name, rows in sets.items()}
