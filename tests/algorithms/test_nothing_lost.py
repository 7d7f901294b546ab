"""A full disk, a killed run, and an output that names an input: none may cost the user a file."""

import os
import shutil
import subprocess
import sys
import time

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from harness import ROOT
from harness.app import Feedback, RunError, run
from harness.chains import CHAINS
from kariz.algorithms.framework.destinations import check_destinations
from kariz.algorithms.framework.staging import Staging, replacing
from kariz.algorithms.io.verifying import verify_layer
from kariz.engine import KarizError, Progress
from support import slow
from support.cases import CASES, algorithm
from support.layers import column, make_raster, point_layer, read_csv, save

POINTS, VALUES = (part.round(3) for part in slow.scatter(1, 12))
TARGETS = slow.scatter(2, 300)[0]
GIVEN = {"FIELD": "v", "VARIOGRAM": "exponential(psill=1, scale=3000)", "CELL_SIZE": 100}


def krige(feedback=None, factor=1.0, **parameters):
    stations = point_layer(POINTS, v=VALUES * factor)
    return run("kriging", feedback, **{"INPUT": stations, **GIVEN, **parameters})


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def table(package, name):
    return f"ogr:dbname='{package}' table=\"{name}\" (geom)"


def tables(package):
    return {layer.GetName() for layer in ogr.Open(str(package))} - {"layer_styles"}


@pytest.fixture
def small_disk(tmp_path):
    """A real file system of 2 MB."""
    (folder := tmp_path / "disk").mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=2m", "tmpfs", folder]
    if not shutil.which("mount") or subprocess.run(mount, check=False).returncode:
        pytest.skip("this user may not mount a small disk")
    yield folder
    subprocess.run(["umount", "--lazy", folder], check=True)


def leave_free(disk, size):
    (disk / "filler").write_bytes(b"")
    (disk / "filler").write_bytes(bytes(shutil.disk_usage(disk).free - size))


@pytest.mark.parametrize(
    ("output", "file"),
    [
        *(("OUTPUT", f"a.{ending}") for ending in ("csv", "gpkg", "xlsx", "geojson", "shp", "kml")),
        ("OUTPUT_RASTER", "a.tif"),
    ],
)
def test_a_full_disk_is_named_and_keeps_the_older_file(small_disk, output, file):
    parameters = {"TARGETS": point_layer(TARGETS, n=range(300)), output: small_disk / file}
    krige(**parameters)
    size = sum(path.stat().st_size for path in small_disk.iterdir() if path.suffix != ".qml")
    for free in (0, 4096, size // 2, size - 4096):
        leave_free(small_disk, free)
        before = contents(small_disk)
        with pytest.raises(RunError, match="The disk is full"):
            krige(factor=2, **parameters)
        assert contents(small_disk) == before


def test_a_full_disk_keeps_an_older_word_file(small_disk):
    (report := small_disk / "a.docx").write_text("old")
    leave_free(small_disk, 20_000)
    with pytest.raises(RunError, match="The disk is full"):
        run("fitvariogram", INPUT=point_layer(POINTS, v=VALUES), FIELD="v", REPORT=report)
    assert contents(small_disk).keys() == {"a.docx", "filler"}
    assert report.read_text() == "old"


def test_a_full_disk_keeps_a_file_that_a_dialog_saves_over(small_disk):
    with replacing(path := small_disk / "model.json") as staged:
        staged.write_text("old")
    leave_free(small_disk, 8192)
    with pytest.raises(KarizError, match="The disk is full"), replacing(path) as staged:
        staged.write_bytes(bytes(20_000))
    assert contents(small_disk).keys() == {"model.json", "filler"}
    assert path.read_text() == "old"


def test_a_full_disk_keeps_an_older_stack(small_disk):
    given = {"INPUT": point_layer(POINTS, v=VALUES), **GIVEN, "CELL_SIZE": 500, "REALIZATIONS": 12}
    run("sgs", **given, OUTPUT_STACK=(stack := small_disk / "stack.tif"))
    for free in (0, stack.stat().st_size // 2, stack.stat().st_size - 4096):
        leave_free(small_disk, free)
        before = contents(small_disk)
        with pytest.raises(RunError, match="The disk is full"):
            run("sgs", **given, SEED=7, OUTPUT_STACK=stack)
        assert contents(small_disk) == before


@pytest.mark.parametrize("full", ["destination", "temporary folder"])
def test_a_hand_over_on_a_full_disk_is_whole_or_absent(small_disk, tmp_path, monkeypatch, full):
    make_raster(dem := tmp_path / "dem.tif", np.random.default_rng(0).random((60, 60)), 99, (0, 0))
    layers = [point_layer(POINTS, v=VALUES), str(dem)]
    run("handover", LAYERS=layers, OUTPUT_FOLDER=(whole := tmp_path / "whole"))
    sizes = {path.name: path.stat().st_size for path in whole.rglob("*.*")}
    folder = (small_disk if full == "destination" else tmp_path) / "new" / "out"
    if full != "destination":
        monkeypatch.setattr(QgsProcessingUtils, "tempFolder", lambda: str(small_disk))
    data = sum(sizes.values()) - sizes["maps.pdf"] - sizes["project.qgz"]
    late = [data + sizes["maps.pdf"] // 2, sum(sizes.values()) - 4096]
    for free in late[1:] if full == "destination" else [0, data // 2, data - 4096, *late]:
        leave_free(small_disk, free)
        with pytest.raises(RunError, match="The disk is full"):
            run("handover", LAYERS=layers, OUTPUT_FOLDER=folder)
        assert not folder.parent.exists()
        assert [path.name for path in small_disk.iterdir()] == ["filler"]


def test_a_full_disk_keeps_the_older_table_of_a_geopackage(small_disk):
    package = save(point_layer(POINTS, v=VALUES), small_disk / "project.gpkg")
    source = krige(CROSS_VALIDATION=table(package, "result"))["CROSS_VALIDATION"]
    for free in (0, 30_000):
        leave_free(small_disk, free)
        with pytest.raises(RunError, match="The disk is full"):
            krige(TARGETS=point_layer(TARGETS, n=range(300)), OUTPUT=table(package, "result"))
        assert column(source, "v") == pytest.approx(VALUES)


@pytest.mark.parametrize("ending", ["csv", "gpkg", "xlsx", "shp"])
def test_a_file_that_was_cut_short_is_noticed_though_the_disk_has_room(tmp_path, ending):
    krige(CROSS_VALIDATION=(path := tmp_path / f"a.{ending}"))
    verify_layer(path, len(POINTS), Progress())
    cut = path.with_suffix(".dbf") if ending == "shp" else path
    os.truncate(cut, cut.stat().st_size // 2)
    with pytest.raises(KarizError, match="cut short"):
        verify_layer(path, len(POINTS), Progress())


KILLED = """
import os, sys, harness
from kariz.algorithms.framework.staging import Staging
staging = Staging()
staging.path(sys.argv[1]).write_text("half")
os._exit(1)
"""


def test_what_a_killed_run_left_is_removed_but_not_what_a_live_one_needs(tmp_path):
    live = Staging()
    (working := live.path(tmp_path / "live.txt")).write_text("at work")
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(ROOT / "scripts"), *sys.path])}
    subprocess.run([sys.executable, "-c", KILLED, tmp_path / "a.csv"], env=environment, check=False)
    assert len(list(tmp_path.glob(".kariz-*/a.csv"))) == 1
    # Release 0.2 left no lock. The second was killed with the user's older file moved aside.
    unlocked, only_copy = tmp_path / ".kariz-0123456789", tmp_path / ".kariz-abcdefabcd"
    for file in (unlocked / "b.tif", only_copy / ".kariz-0000000000" / "old.tif"):
        file.parent.mkdir(parents=True)
        file.write_text("old")
        for path in (file, file.parent, only_copy):
            if path.exists():
                os.utime(path, (time.time() - 7200,) * 2)
    krige(CROSS_VALIDATION=tmp_path / "a.csv")
    assert set(tmp_path.glob(".kariz-*")) == {working.parent, only_copy}
    live.discard()


@pytest.fixture
def project(tmp_path):
    """A GeoPackage with the stations and two other tables."""
    for name in ("stations", "roads", "wells"):
        run(
            "native:centroids",
            INPUT=point_layer(POINTS, v=VALUES),
            OUTPUT=table(tmp_path / "project.gpkg", name),
        )
    yield tmp_path / "project.gpkg"
    QgsProject.instance().clear()


def assert_refused(folder, message, name="kriging", **parameters):
    before, feedback, steps = contents(folder), Feedback(), []
    feedback.progressChanged.connect(steps.append)
    with pytest.raises(RunError, match=message):
        run(name, feedback, **parameters)
    assert steps == []
    assert before.items() <= contents(folder).items()


@pytest.mark.parametrize("given", ["source", "id", "selection", "first table"])
@pytest.mark.parametrize("whole_file", [True, False])
def test_an_output_in_place_of_the_stations_is_refused(project, given, whole_file):
    source = f"{project}|layername=stations"
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(source, "stations"))
    layer.selectAll()
    stations = {
        "source": source,
        "id": layer.id(),
        "selection": QgsProcessingFeatureSourceDefinition(layer.id(), True),
        "first table": project,
    }[given]
    output = project.with_suffix("") if whole_file else table(project, "Stations")
    with pytest.raises(RunError, match=r"is an input of this run, as .*\[INPUT\]"):
        krige(INPUT=stations, CROSS_VALIDATION=output)
    assert tables(project) == {"stations", "roads", "wells"}


def test_an_output_in_place_of_any_other_file_that_is_read_is_refused(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (flows := tmp_path / "flows.csv").write_text("date,A\n2020-01-01,1\n2020-01-02,2\n")
    shape = save(point_layer(POINTS, v=VALUES), tmp_path / "stations.shp")
    make_raster(dem := tmp_path / "dem.tif", np.ones((5, 5)), 3000, (0, 12_000))
    gdal.BuildVRT(mosaic := str(tmp_path / "mosaic.vrt"), [str(dem)]).FlushCache()
    run("fitvariogram", INPUT=shape, FIELD="v", MODEL_FILE=(model := tmp_path / "model.json"))
    (tmp_path / "link").symlink_to(tmp_path)
    base, refusal = {"INPUT": shape, "FIELD": "v"}, "is an input of this run"
    assert_refused(tmp_path, refusal, "importrecords", FILES=[str(flows)], OUTPUT="flows.csv")
    assert_refused(tmp_path, refusal, "flowindices", SERIES=flows, OUTPUT="link/flows.csv")
    assert_refused(tmp_path, refusal, **base, CROSS_VALIDATION="stations.dbf")
    assert_refused(tmp_path, refusal, **base, COVARIATE_RASTERS=[mosaic], OUTPUT_RASTER=dem)
    assert_refused(tmp_path, refusal, **base, VARIOGRAM=model, REPORT=model)
    assert_refused(tmp_path, refusal, "riskstudy", **base, THRESHOLD=1, **{"risk:REPORT": shape})


@pytest.mark.parametrize("name", [*CASES, *CHAINS])
def test_no_output_of_any_tool_replaces_any_of_its_input_files(tmp_path, name):
    tool, context = algorithm(name), QgsProcessingContext()
    kinds = ("source", "vector", "raster", "multilayer", "file")
    inputs = [own.name() for own in tool.parameterDefinitions() if own.type() in kinds]
    outputs = tool.destinationParameterDefinitions()
    for output in (own for own in outputs if own.type() != "folderDestination"):
        (path := tmp_path / ("a.csv" if output.type() == "sink" else "a.tif")).touch()
        for given in inputs:
            with pytest.raises(KarizError, match=rf"is an input of this run.*\[{given}\]"):
                check_destinations(tool, {given: str(path), output.name(): str(path)}, context)


def test_a_file_with_several_tables_is_not_replaced(project):
    with pytest.raises(RunError, match=r"several tables.*roads.*Save to GeoPackage"):
        krige(CROSS_VALIDATION=project)
    assert tables(project) == {"stations", "roads", "wells"}


def test_a_table_can_be_added_beside_the_input(project):
    named = QgsProcessingOutputLayerDefinition(str(project))
    named.createOptions = {"layerName": "it's named"}
    for output in (named, table(project, "errors")):
        result = krige(INPUT=f"{project}|layername=stations", CROSS_VALIDATION=output)
        assert column(result["CROSS_VALIDATION"], "observed") == pytest.approx(VALUES)
    assert tables(project) == {"stations", "roads", "wells", "it's named", "errors"}


def test_replacing_a_files_only_table_is_said_unless_it_is_a_rerun(tmp_path):
    save(point_layer(POINTS, v=VALUES), tmp_path / "wells.gpkg")
    package = (tmp_path / "wells.gpkg").rename(tmp_path / "result.gpkg")
    assert krige(CROSS_VALIDATION=package).warned("was replaced", "wells")
    assert not krige(CROSS_VALIDATION=package).warned("was replaced")


def test_a_formula_in_a_header_stays_text(tmp_path):
    stations = point_layer(POINTS, v=VALUES, **{"=1+1": VALUES, "@a": VALUES, "-5": VALUES})
    krige(INPUT=stations, CROSS_VALIDATION=tmp_path / "a.csv")
    assert list(read_csv(tmp_path / "a.csv"))[:4] == ["v", "'=1+1", "'@a", "-5"]
