"""Input from and output to PostGIS, on a server that is made for these tests and then removed."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerExporter,
)

from harness.app import Feedback, RunError, run
from support import slow
from support.layers import TEMP, box, column, make_layer, point_layer, values

pytestmark = pytest.mark.slow

POINTS, VALUES = (part.round(3) for part in slow.scatter(1, 12))
NAMES = ["آبگرم", "it's", *"cdefghijkl"]
MODEL = {"FIELD": "v", "VARIOGRAM": "exponential(psill=1, scale=3000)"}


def server_programs():
    """The folder of the newest PostgreSQL that has PostGIS, in Debian's layout."""
    extensions = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
    folders = [Path("/usr/lib/postgresql", path.parts[-3], "bin") for path in extensions]
    return next((folder for folder in folders[::-1] if (folder / "initdb").exists()), None)


@pytest.fixture(scope="module")
def database():
    """The address of a new server, which listens only on a socket in its own folder."""
    if (programs := server_programs()) is None:
        pytest.skip("PostGIS is not installed; scripts/test installs it")
    user = "nobody" if os.geteuid() == 0 else None  # the server refuses to run as root
    with tempfile.TemporaryDirectory(prefix="kariz-pg-") as folder:
        if user:
            shutil.chown(folder, user)

        def call(program, *words):
            command = [programs / program, "-D", f"{folder}/data", *words]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        call("initdb", "-U", "kariz", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        call("pg_ctl", "-w", "-l", "log", "-o", f"-k {folder} -h '' -p 5432 -F", "start")
        try:
            address = f"dbname='postgres' host='{folder}' port=5432 user='kariz'"
            # Not through QGIS, whose connection would go on thinking that there is no PostGIS.
            subprocess.run(
                [programs / "psql", "-qc", "CREATE EXTENSION postgis", address], check=True
            )
            yield address
        finally:
            call("pg_ctl", "-w", "-m", "immediate", "stop")


def sql(address, query):
    metadata = QgsProviderRegistry.instance().providerMetadata("postgres")
    return metadata.createConnection(address, {}).executeSql(query)


def table(address, name):
    return f'{address} table="public"."{name}" (geom)'


def stored(address, name, layer):
    uri = table(address, name)
    code, message = QgsVectorLayerExporter.exportLayer(layer, uri, "postgres", layer.crs())
    assert not message, code
    return QgsVectorLayer(uri, name, "postgres")


@pytest.fixture(scope="module")
def stations(database):
    return stored(database, "stations", point_layer(POINTS, v=VALUES, name=NAMES))


def test_tables_give_the_results_that_memory_layers_give(database, stations):
    zones = make_layer([box(0, 0, 4000, 4000), box(3000, 3000, 9000, 8000)], code=[1, 2])
    plain = point_layer(POINTS, v=VALUES)
    expected = run("kriging", INPUT=plain, TARGETS=zones, **MODEL, OUTPUT=TEMP).layer("OUTPUT")
    stored(database, "zones", zones)
    result = run(
        "kriging",
        INPUT=stations,
        TARGETS=f"postgres://{table(database, 'zones')}",
        **MODEL,
        OUTPUT=f"postgres://{table(database, 'means')}",
    )
    written = QgsProcessingUtils.mapLayerFromString(result["OUTPUT"], result.context)
    assert written.crs() == zones.crs()
    found = dict(zip(values(written, "code"), values(written, "estimate")))
    assert [found[1], found[2]] == pytest.approx(column(expected, "estimate"))


def test_a_query_with_the_databases_own_types(database, stations, tmp_path):
    query = "(SELECT id::int8, v::numeric(9, 3), now() AS read_at, geom FROM stations)"
    source = f"postgres://{database} key='id' table=\"{query}\" (geom)"
    result = run("kriging", INPUT=source, **MODEL, CROSS_VALIDATION=tmp_path / "errors.gpkg")
    expected = run("kriging", INPUT=point_layer(POINTS, v=VALUES), **MODEL)
    assert result["RMSE"] == pytest.approx(expected["RMSE"])
    assert column(result["CROSS_VALIDATION"], "v") == pytest.approx(VALUES)


@pytest.mark.parametrize("prefix", ["postgres://", "postgis:"])
def test_a_table_is_replaced_only_by_a_run_that_succeeds(database, stations, prefix):
    output = {"CROSS_VALIDATION": prefix + table(database, "errors")}
    run("kriging", INPUT=point_layer(POINTS[:5], v=VALUES[:5]), **MODEL, **output)
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent == 100 and feedback.cancel())
    with pytest.raises(RunError, match="Cancelled"):
        run("kriging", feedback, INPUT=stations, **MODEL, **output)
    assert sql(database, "SELECT count(*) FROM errors") == [[5]]
    run("kriging", INPUT=stations, **MODEL, **output)
    assert sorted(sql(database, "SELECT name FROM errors")) == [[name] for name in sorted(NAMES)]


def test_a_table_that_cannot_be_made_leaves_the_other_outputs_unwritten(database, tmp_path):
    (raster := tmp_path / "map.tif").write_text("old")
    with pytest.raises(RunError, match="could not be written"):
        run(
            "kriging",
            INPUT=point_layer(POINTS, v=VALUES),
            **MODEL,
            CELL_SIZE=2000,
            OUTPUT_RASTER=raster,
            CROSS_VALIDATION=f'postgres://{database} table="absent"."errors" (geom)',
        )
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_database_that_does_not_exist_is_refused_before_the_work(database):
    feedback, seen = Feedback(), []
    feedback.progressChanged.connect(seen.append)
    absent = "postgres://" + table(database.replace("'postgres'", "'absent'"), "errors")
    with pytest.raises(RunError, match="cannot be reached"):
        run(
            "kriging",
            feedback,
            INPUT=point_layer(POINTS, v=VALUES),
            **MODEL,
            CROSS_VALIDATION=absent,
        )
    assert seen == []
