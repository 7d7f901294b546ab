"""Outputs go where QGIS's own algorithms put them, all or none, and never cost an old file."""

import errno
import os
import stat
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsSettings,
    QgsVectorFileWriter,
)

from harness.app import Feedback, RunError, run
from kariz.algorithms.framework.destinations import raster_formats
from kariz.algorithms.framework.machine import THREADS_KEY
from kariz.engine.runtime.threads import thread_count
from support import slow
from support.layers import TEMP, column, opened, point_layer, read_raster, values
from support.windows import Locks

POINTS, VALUES = (part.round(3) for part in slow.scatter(1, 12))
NAMES = ["آبگرم", *"bcdefghijkl"]


def krige(feedback=None, factor=1.0, names=NAMES, **outputs):
    stations = point_layer(POINTS, v=VALUES * factor, name=names)
    inputs = {"VARIOGRAM": "exponential(psill=1, scale=3000)", "CELL_SIZE": 2000}
    return run("kriging", feedback, INPUT=stations, FIELD="v", **inputs, **outputs)


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def with_options(path, project=None, **options):
    definition = QgsProcessingOutputLayerDefinition(str(path), project)
    definition.createOptions = options
    return definition


class Watching(Feedback):
    """Notes the progress, and does something when the work is done but not yet in place."""

    def __init__(self, at_the_end=lambda: None):
        super().__init__()
        self.seen = []
        self.progressChanged.connect(self.seen.append)
        self.progressChanged.connect(lambda percent: percent == 100 and at_the_end())


@pytest.fixture
def locks(monkeypatch):
    return Locks(monkeypatch)


@pytest.fixture
def outputs(tmp_path):
    """The destinations of a first run, whose files are there."""
    files = {"CROSS_VALIDATION": "a.b.shp", "OUTPUT_RASTER": "map.tif", "REPORT": "report.html"}
    paths = {name: tmp_path / file for name, file in files.items()}
    krige(**{**paths, "REPORT": None})
    for name in ("report.html", "a.b.qix", "map.tif.aux.xml"):
        (tmp_path / name).write_text("old")
    return {name: path for name, path in paths.items() if name != "REPORT"}


def test_a_rerun_replaces_the_files_and_drops_their_old_indexes(outputs, tmp_path):
    krige(factor=2, **outputs)
    assert column(outputs["CROSS_VALIDATION"], "v") == pytest.approx(2 * VALUES)
    assert [name for name in contents(tmp_path) if "qix" in name or name.startswith(".")] == []


@pytest.mark.parametrize("locked", ["a.b.shp", "a.b.dbf", "map.tif"])
def test_a_loaded_output_is_refused_before_the_work(outputs, tmp_path, locks, locked):
    before, feedback = contents(tmp_path), Watching()
    locks.add(tmp_path / locked)
    with pytest.raises(RunError, match="cannot be replaced: it is loaded in QGIS"):
        krige(feedback, factor=2, **outputs)
    assert feedback.seen == []
    assert contents(tmp_path) == before


def test_a_file_locked_meanwhile_is_kept_and_the_result_takes_another_name(
    outputs, tmp_path, locks
):
    (tmp_path / "a.b_2.dbf").write_text("somebody's")
    before, old_map = contents(tmp_path), read_raster(outputs["OUTPUT_RASTER"])
    loaded = with_options(outputs["CROSS_VALIDATION"], QgsProject.instance())
    feedback = Watching(lambda: locks.add(tmp_path / "a.b.shx"))
    result = krige(feedback, factor=2, **{**outputs, "CROSS_VALIDATION": loaded})
    other = str(tmp_path / "a.b_3.shp")
    assert result["CROSS_VALIDATION"] == other
    assert result.warned("a.b.shp", "is in use", other)
    assert column(other, "v") == pytest.approx(2 * VALUES)
    assert opened(other).crs().isValid()
    assert {name: data for name, data in before.items() if "a.b" in name}.items() <= contents(
        tmp_path
    ).items()
    assert read_raster(result["OUTPUT_RASTER"])[0] == pytest.approx(2 * old_map[0], rel=1e-5)
    loading = result.context.layersToLoadOnCompletion()
    assert str(outputs["CROSS_VALIDATION"]) not in loading
    assert loading[other].postProcessor() is not None


def test_a_locked_file_that_is_no_layer_takes_another_name_too(sample, tmp_path, locks):
    (path := tmp_path / "model.json").write_text("old")
    feedback = Watching(lambda: locks.add(path))
    result = run("fitvariogram", feedback, **sample.case("fitvariogram"), MODEL_FILE=path)
    assert result["MODEL_FILE"] == str(tmp_path / "model_2.json")
    assert path.read_text() == "old"
    assert Path(result["MODEL_FILE"]).read_text().startswith("{")


def failing_moves(monkeypatch, fails):
    original, targets = os.replace, []

    def replace(source, target):
        targets.append(Path(target))
        if fails(targets):
            raise OSError(errno.EIO, "the drive is gone")
        original(source, target)

    monkeypatch.setattr(os, "replace", replace)


@pytest.mark.parametrize("last", range(1, 7))
def test_a_failure_at_any_new_file_puts_every_old_one_back(outputs, tmp_path, monkeypatch, last):
    before = contents(tmp_path)
    failing_moves(
        monkeypatch,
        lambda moved: (
            moved[-1].parent == tmp_path and sum(path.parent == tmp_path for path in moved) == last
        ),
    )
    with pytest.raises(RunError, match="the drive is gone"):
        krige(factor=2, **outputs)
    assert contents(tmp_path) == before


def test_old_files_that_cannot_be_put_back_are_not_deleted(outputs, tmp_path, monkeypatch):
    before = contents(tmp_path)
    failing_moves(monkeypatch, lambda moved: moved[-1].parent == tmp_path)
    with pytest.raises(RunError, match=f"Nothing was deleted: look in {tmp_path}"):
        krige(factor=2, **outputs)
    kept = {path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    assert set(before.values()) <= kept


def test_files_are_written_in_a_folder_that_colleagues_can_read(tmp_path):
    """Windows makes a folder private if it is made with the mode 700, and its files stay so."""
    (tmp_path / "plain").mkdir()
    modes = []
    feedback = Watching(lambda: modes.extend(p.stat().st_mode for p in tmp_path.glob(".kariz*")))
    krige(feedback, OUTPUT_RASTER=tmp_path / "map.tif")
    assert set(map(stat.S_IMODE, modes)) == {stat.S_IMODE((tmp_path / "plain").stat().st_mode)}


def test_a_folder_that_cannot_be_written_is_refused_at_the_first_try(tmp_path, monkeypatch):
    original, tries, feedback = os.mkdir, [], Watching()

    def mkdir(path, *arguments, **options):
        if tmp_path not in Path(path).parents:
            return original(path, *arguments, **options)
        tries.append(path)
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(os, "mkdir", mkdir)
    with pytest.raises(RunError, match=r"\[OUTPUT_RASTER\].*Nothing can be written in.*denied"):
        krige(feedback, OUTPUT_RASTER=tmp_path / "new" / "map.tif")
    assert (len(tries), feedback.seen) == (1, [])


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"OUTPUT_RASTER": "map.img"}, "must be a .tif"),
        ({"OUTPUT_RASTER": "folder.tif"}, "is a folder"),
        ({"OUTPUT_RASTER": "file/map.tif"}, "Nothing can be written"),
        ({"CROSS_VALIDATION": "same", "REPORT": "same.gpkg"}, "Two outputs"),
    ],
)
def test_an_impossible_destination_is_refused_before_the_work(tmp_path, files, message):
    (tmp_path / "folder.tif").mkdir()
    (tmp_path / "file").write_text("")
    feedback = Watching()
    with pytest.raises(RunError, match=message):
        krige(feedback, **{name: tmp_path / file for name, file in files.items()})
    assert (feedback.seen, len(contents(tmp_path))) == ([], 2)


def test_a_temporary_raster_is_a_geotiff_whatever_the_default_format():
    made_by_a_model = QgsProcessingUtils.generateTempFilename("OUTPUT_RASTER.img")
    for destination in (TEMP, made_by_a_model):
        path = krige(OUTPUT_RASTER=destination)["OUTPUT_RASTER"]
        assert (path[-4:], gdal.Open(path).GetDriver().ShortName) == (".tif", "GTiff")
    provider = QgsApplication.processingRegistry().providerById("kariz")
    assert provider.supportedOutputRasterLayerFormatAndExtensions() == raster_formats()
    assert raster_formats() == [("GTiff", "tif"), ("GTiff", "tiff")]


@pytest.mark.parametrize(
    ("file", "options"),
    [
        ("plain", {}),
        ("run.2", {}),
        ("new/folder/out.geojson", {}),
        ("out.gpkg", {"layerName": "stations"}),
        ("out.gdb", {}),
        ("out.xlsx", {}),
    ],
)
def test_a_result_is_named_as_a_native_one_and_can_be_run_again(tmp_path, file, options):
    if file.endswith("gdb") and not QgsVectorFileWriter.driverForExtension("gdb"):
        pytest.skip("this GDAL does not write geodatabases")
    (tmp_path / "native" / file).parent.mkdir(parents=True)
    native = run(
        "native:centroids",
        INPUT=point_layer(POINTS, v=VALUES),
        OUTPUT=with_options(tmp_path / "native" / file, **options),
    )["OUTPUT"]
    for factor in (1, 2):
        destination = with_options(tmp_path / "kariz" / file, QgsProject.instance(), **options)
        result = krige(factor=factor, CROSS_VALIDATION=destination)
        assert result["CROSS_VALIDATION"] == native.replace("/native/", "/kariz/")
        assert column(result["CROSS_VALIDATION"], "v") == pytest.approx(factor * VALUES)
        assert result.context.willLoadLayerOnCompletion(result["CROSS_VALIDATION"])


def test_a_raster_with_no_ending_gets_one(tmp_path):
    path = krige(OUTPUT_RASTER=tmp_path / "map")["OUTPUT_RASTER"]
    assert path == str(tmp_path / "map.tif")
    assert np.isfinite(read_raster(path)).all()


@pytest.mark.parametrize(
    ("asked", "used"), [("windows-1256", "cp1256"), ("System", "utf-8"), ("", "utf-8")]
)
def test_the_callers_encoding(tmp_path, asked, used):
    result = krige(CROSS_VALIDATION=with_options(tmp_path / "out.csv", fileEncoding=asked))
    assert NAMES[0].encode(used) in (tmp_path / "out.csv").read_bytes()
    assert not result.warned("encoding")


def test_letters_that_the_encoding_lacks_draw_a_warning(tmp_path):
    destination = with_options(tmp_path / "out.shp", fileEncoding="ISO-8859-1")
    assert krige(CROSS_VALIDATION=destination).warned("ISO-8859-1 lacks", "out.shp")


def test_a_table_in_a_geopackage_is_replaced_only_by_a_run_that_succeeds(tmp_path):
    package = krige(CROSS_VALIDATION=tmp_path / "all.gpkg")["CROSS_VALIDATION"]
    table = f"ogr:dbname='{package}' table=\"second\" (geom)"
    source = krige(factor=2, CROSS_VALIDATION=table)["CROSS_VALIDATION"]
    feedback = Watching(lambda: feedback.cancel())
    with pytest.raises(RunError, match="Cancelled"):
        krige(feedback, factor=3, CROSS_VALIDATION=table)
    assert column(source, "v") == pytest.approx(2 * VALUES)
    assert values(source, "name") == NAMES
    assert {layer.GetName() for layer in ogr.Open(package)} == {"all", "second", "layer_styles"}


def test_processings_thread_limit_holds_during_the_run(monkeypatch):
    monkeypatch.setenv("KARIZ_THREADS", "6")
    counts = []
    feedback = Feedback()
    feedback.progressChanged.connect(lambda _: counts.append(thread_count()))
    QgsSettings().setValue(THREADS_KEY, 1)
    try:
        krige(feedback, OUTPUT_RASTER=TEMP)
    finally:
        QgsSettings().remove(THREADS_KEY)
    assert (counts[0], thread_count()) == (1, 6)
