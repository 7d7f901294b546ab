"""Making layers for tests, and reading results back, without the plugin's own readers."""

import csv

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QVariant

UTM = "EPSG:32639"
ORIGIN = np.array([500_000.0, 4_000_000.0])
TEMP = "TEMPORARY_OUTPUT"
_TYPES = {str: "string", float: "double", int: "integer", QDate: "date", QDateTime: "datetime"}


def make_layer(geometries, crs=UTM, kind=None, **columns):
    """A memory layer from WKT, geometries or None (a table), and columns."""
    columns = {
        name: v.tolist() if isinstance(v, np.ndarray) else list(v) for name, v in columns.items()
    }
    count = len(geometries) if geometries is not None else len(next(iter(columns.values())))
    shapes = [QgsGeometry.fromWkt(g) if isinstance(g, str) else g for g in geometries or []]
    kind = kind or next((QgsWkbTypes.displayString(g.wkbType()) for g in shapes if g), "None")
    types = {
        n: next((_TYPES[type(v)] for v in c if v is not None), "double") for n, c in columns.items()
    }
    fields = "".join(f"&field={name}:{own}" for name, own in types.items())
    layer = QgsVectorLayer(f"{kind}?index=no{fields}", "made", "memory")
    layer.setCrs(
        crs if isinstance(crs, QgsCoordinateReferenceSystem) else QgsCoordinateReferenceSystem(crs)
    )
    features = [QgsFeature(layer.fields()) for _ in range(count)]
    for row, feature in enumerate(features):
        feature.setAttributes([column[row] for column in columns.values()])
        if shapes and shapes[row]:
            feature.setGeometry(shapes[row])
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def point_layer(points, crs=UTM, origin=ORIGIN, **columns):
    """Points, given in metres from an origin."""
    return make_layer(
        [f"Point({x!r} {y!r})" for x, y in (np.asarray(points) + origin).tolist()], crs, **columns
    )


def box(left, bottom, right, top):
    """The WKT of a rectangle, in metres from `ORIGIN`."""
    corners = np.array([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])
    return f"Polygon(({_listed(corners)}))"


def line(*vertices):
    return f"LineString({_listed(np.array(vertices))})"


def _listed(vertices):
    return ", ".join(f"{x!r} {y!r}" for x, y in (vertices + ORIGIN).tolist())


def opened(layer):
    return layer if isinstance(layer, QgsVectorLayer) else QgsVectorLayer(str(layer), "opened")


def values(layer, name):
    """A field as Python values, with None for NULL."""
    found = [feature[name] for feature in opened(layer).getFeatures()]
    return [None if isinstance(value, QVariant) else value for value in found]


def column(layer, name):
    """A field as numbers, with NaN for NULL."""
    return np.array(values(layer, name), dtype=float)


def geometries(layer):
    return [feature.geometry() for feature in opened(layer).getFeatures()]


def coordinates(layer):
    return np.array([(p.x(), p.y()) for p in (g.centroid().asPoint() for g in geometries(layer))])


def copied(source, shapes=None, crs=None, rows=None, kind=None, **changes):
    """A memory copy of a layer, with other geometries, CRS label, rows or columns."""
    layer = opened(source)
    columns = {name: values(layer, name) for name in layer.fields().names() if name != "fid"}
    shapes = shapes or (geometries(layer) if layer.isSpatial() else None)
    rows = range(layer.featureCount()) if rows is None else rows
    picked = {name: [own[row] for row in rows] for name, own in columns.items()}
    shapes = shapes and [shapes[row] for row in rows]
    return make_layer(shapes, layer.crs() if crs is None else crs, kind, **{**picked, **changes})


def reprojected(source, crs):
    layer, target = opened(source), QgsCoordinateReferenceSystem(crs)
    shapes = geometries(layer)
    for shape in shapes:
        shape.transform(QgsCoordinateTransform(layer.crs(), target, QgsProject.instance()))
    return copied(layer, shapes, target)


def save(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(str(path).rpartition(".")[2])
    context = QgsProject.instance().transformContext()
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)[0]
    return str(path)


def read_raster(path):
    """(bands, rows, columns), with NaN for NoData."""
    dataset = gdal.Open(str(path))
    shape = dataset.RasterCount, dataset.RasterYSize, dataset.RasterXSize
    bands = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64), dtype=float).reshape(shape)
    return np.where(bands == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, bands)


def make_raster(path, bands, cell_size, top_left=(0, 0), crs=UTM):
    """A GeoTIFF of one band or several, with its corner given from `ORIGIN`."""
    bands = np.nan_to_num(np.array(bands, dtype=np.float32, ndmin=3), nan=-9999)
    count, rows, columns = bands.shape
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, count, gdal.GDT_Float32
    )
    left, top = ORIGIN + top_left
    dataset.SetGeoTransform((left, cell_size, 0, top, 0, -cell_size))
    dataset.SetProjection(osr.GetUserInputAsWKT(crs))
    dataset.GetRasterBand(1).SetNoDataValue(-9999)
    dataset.WriteRaster(0, 0, columns, rows, bands.tobytes())
    return str(path)


def read_csv(path):
    """Each column as numbers where it can be, or else as text."""
    with open(path, encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    return dict(zip(header, map(_numbers_or_text, zip(*rows))))


def _numbers_or_text(cells):
    try:
        return np.array([cell or "nan" for cell in cells], dtype=float)
    except ValueError:
        return np.array(cells)
