"""The real variogram dialog, driven by mouse and keyboard events."""

import threading

import numpy as np
import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QLocale, Qt, QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from harness import mouse
from harness.app import run, wait_until
from kariz.engine.variogram import load_model, parse_model
from kariz.ui.variogram.dialog import VariogramDialog
from kariz.ui.variogram.loading import MODES
from kariz.ui.variogram.uses import algorithm_ids, filled_parameters
from kariz.ui.variogram.worker import Worker
from support.layers import TEMP, column, copied

START = "nugget(0.05) + spherical(psill=0.3, range=25000)"


def settle(dialog):
    wait_until(lambda: not dialog.busy)


@pytest.fixture
def open_on(sample):
    """Opens the dialog on a sample layer, or on any layer."""
    dialogs = []

    def opener(layer):
        layer = QgsVectorLayer(sample[layer], layer) if isinstance(layer, str) else layer
        dialogs.append(VariogramDialog(QgsProject.instance().addMapLayer(layer)))
        dialogs[-1].show()
        settle(dialogs[-1])
        return dialogs[-1]

    yield opener
    for dialog in dialogs:
        dialog.close()
    QgsProject.instance().removeAllMapLayers()


@pytest.fixture
def dialog(open_on):
    dialog = open_on("soil")
    dialog.session.replace_model(parse_model(START))
    settle(dialog)
    return dialog


def type_into(box, text):
    box.selectAll()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def choose_file(button, path):
    def answer():
        chooser = QApplication.activeModalWidget()
        chooser.selectFile(str(path))
        chooser.accept()

    QTimer.singleShot(0, answer)
    mouse.click(button)


def test_it_opens_with_the_variogram_and_the_fit_of_the_algorithm(open_on, sample):
    dialog, fitted = (
        open_on("soil"),
        run("fitvariogram", **sample.case("fitvariogram"), OUTPUT=TEMP),
    )
    table = fitted.layer("OUTPUT")
    assert dialog.plot.sample.getData()[1] == pytest.approx(column(table, "gamma"))
    kriged, lags = run("kriging", **sample.case("fitvariogram")), column(table, "distance")
    assert parse_model(dialog.text.text())(lags) == pytest.approx(
        parse_model(kriged["MODEL"])(lags), rel=1e-4
    )
    sizes = dialog.plot.sample.data["size"]
    assert (np.diff(sizes[np.argsort(column(table, "pairs"))]) >= 0).all()
    assert sizes.max() > sizes.min()


def test_dragging_the_handles_moves_the_boxes_and_each_drag_is_one_undo(dialog):
    mouse.drag(dialog.plot, (25000, 0.35), (35000, 0.25))
    assert dialog.editor.boxes[1, "scale"].value() == pytest.approx(35000, rel=0.02)
    assert dialog.editor.boxes[1, "amplitude"].value() == pytest.approx(0.2, abs=0.005)
    mouse.drag(dialog.plot, (0, 0.05), (0, 0.12))
    assert dialog.editor.boxes[0, "amplitude"].value() == pytest.approx(0.12, abs=0.005)
    assert dialog.session.model.sill == pytest.approx(0.25, abs=0.005)
    for _ in range(2):
        mouse.click(dialog.buttons["undo"])
    assert dialog.session.model == parse_model(START)


@pytest.mark.parametrize("locale", ["en_US", "de_DE", "fa_IR"])
def test_typing_moves_the_handle_and_the_scores_follow(dialog, sample, locale):
    dialog.setLocale(QLocale(locale))
    type_into(dialog.editor.boxes[1, "amplitude"], "0,4")
    settle(dialog)
    assert dialog.plot.handles[1].pos().y() == pytest.approx(0.45)
    kriged = run("kriging", **sample.case("kriging"), VARIOGRAM=dialog.text.text())
    assert float(dialog.scores.values["rmse"].text()) == pytest.approx(kriged["RMSE"], rel=1e-3)
    assert len(dialog.validation.points.getData()[0]) == 80


def test_an_impossible_value_is_explained_and_not_taken(dialog):
    type_into(dialog.editor.boxes[1, "scale"], "0")
    assert "must satisfy" in dialog.status.text()
    assert dialog.editor.boxes[1, "scale"].value() == 25000


def test_a_locked_parameter_survives_a_refit(dialog):
    before = float(dialog.scores.values["igf"].text())
    mouse.click(dialog.editor.lock_buttons[1, "scale"])
    mouse.click(dialog.buttons["refit"])
    settle(dialog)
    assert dialog.session.model.range == 25000
    assert dialog.session.model.structures[1].amplitude != 0.3
    assert float(dialog.scores.values["igf"].text()) < before


def test_structures_are_added_changed_and_removed(dialog):
    mouse.click(dialog.buttons["add"])
    dialog.editor.kinds[2].setCurrentText("Gaussian")
    assert [own.kind for own in dialog.session.model.structures][1:] == ["spherical", "gaussian"]
    mouse.click(dialog.editor.remove_buttons[1])
    assert [own.kind for own in dialog.session.model.structures] == ["nugget", "gaussian"]
    assert [handle.isVisible() for handle in dialog.plot.handles.values()] == [True, True, False]


def test_a_click_on_a_rival_takes_it(dialog):
    dialog.tabs.setCurrentWidget(table := dialog.comparison)
    settle(dialog)
    cell = table.item(2, 0)
    QTest.mouseClick(table.viewport(), mouse.LEFT, pos=table.visualItemRect(cell).center())
    assert dialog.session.model.structures[-1].kind == cell.text().split()[-1].lower()
    assert dialog.scores.values["rss"].text() == table.item(2, 2).text()


def test_new_lags_and_a_direction_keep_the_model(dialog, sample):
    type_into(dialog.data.lag_width, "8000")
    type_into(dialog.data.azimuth, "90")
    settle(dialog)
    table = run(
        "fitvariogram", **sample.case("fitvariogram"), LAG_WIDTH=8000, DIRECTIONS=4, OUTPUT=TEMP
    ).layer("OUTPUT")
    eastward = column(table, "gamma")[column(table, "azimuth") == 90]
    assert dialog.plot.sample.getData()[1] == pytest.approx(eastward)
    assert dialog.session.model == parse_model(START)


def test_a_pair_in_the_cloud_selects_its_two_features(dialog):
    dialog.tabs.setCurrentWidget(dialog.cloud)
    QTest.qWait(50)
    lags, gamma = dialog.cloud.pairs.getData()
    place = mouse.pixel(dialog.cloud, lags[gamma.argmax()], gamma.max())
    mouse.press(dialog.cloud, place)
    mouse.release(dialog.cloud, place)
    one, two = dialog.data.layer.currentLayer().selectedFeatures()
    assert (one["ksat"] - two["ksat"]) ** 2 / 2 == pytest.approx(gamma.max())
    assert one.geometry().distance(two.geometry()) == pytest.approx(lags[gamma.argmax()])


def test_save_load_copy_and_export(dialog, tmp_path):
    buttons = dialog.exchange.buttons
    choose_file(buttons["save"], tmp_path / "مدل")
    assert load_model(tmp_path / "مدل.json") == parse_model(START)
    mouse.click(dialog.buttons["add"])
    choose_file(buttons["load"], tmp_path / "مدل.json")
    mouse.click(buttons["copy"])
    assert QApplication.clipboard().text() == START
    choose_file(buttons["export"], tmp_path / "plot.png")
    assert QImage(str(tmp_path / "plot.png")).size() == dialog.plot.size()
    (tmp_path / "bad.json").write_text("{")
    choose_file(buttons["load"], tmp_path / "bad.json")
    assert "cannot be read" in dialog.status.text()


@pytest.mark.parametrize(
    ("layer", "mode", "scale"),
    [
        *(("soil", "points", scale) for scale in range(4)),
        ("soil", "cross", 0),
        ("rain_gauges", "rainfall", 0),
        ("gauged", "catchments", 0),
    ],
)
def test_each_mode_gives_a_model_that_its_algorithm_takes(open_on, sample, layer, mode, scale):
    dialog = open_on(layer)
    dialog.data.mode.setCurrentIndex(MODES.index(mode))
    dialog.data.scale.setCurrentIndex(scale)
    settle(dialog)
    loaded, model = dialog.session.loaded, dialog.session.model
    name = algorithm_ids(loaded)[0].removeprefix("kariz:")
    result = run(name, **{**sample.case(name), **filled_parameters(loaded, model)})
    used = parse_model(result["CROSS_MODEL" if mode == "cross" else "MODEL"], cross=True)
    assert used(9000.0) / used(30000.0) == pytest.approx(model(9000.0) / model(30000.0))
    drawn = [curve for curve in dialog.plot.area_curves if curve.getData()[0] is not None]
    assert bool(drawn) == (mode == "catchments")


def test_bad_data_are_explained(open_on, sample):
    dialog = open_on(copied(sample["soil"], ksat=[0.0] + [1.0, 2.0, 3.0] * 26 + [None]))
    assert "1 of 80 features were skipped" in dialog.status.text()
    dialog.data.scale.setCurrentIndex(1)
    settle(dialog)
    assert "log transform" in dialog.status.text()
    assert not dialog.exchange.isEnabled()


def test_it_survives_the_removal_of_its_layer_during_work(dialog):
    dialog.data.scale.setCurrentIndex(2)
    QApplication.processEvents()
    QgsProject.instance().removeAllMapLayers()
    settle(dialog)
    assert dialog.session.loaded is None
    assert dialog.status.text() == "Choose a layer and a field."


def test_a_fit_that_ends_after_an_edit_is_dropped(dialog):
    mouse.click(dialog.buttons["automatic"])
    dialog.editor.boxes[1, "scale"].setValue(11000)
    settle(dialog)
    QTest.qWait(300)
    assert dialog.session.model.range == 11000


def test_work_is_off_the_interface_thread_and_only_the_newest_counts():
    worker, results, started, gate = Worker(), [], threading.Event(), threading.Event()
    worker.succeeded.connect(results.append)
    worker.start(lambda _: (started.set(), gate.wait(60), "stale"))
    assert started.wait(60)
    worker.start(lambda _: threading.current_thread())
    gate.set()
    wait_until(lambda: not worker.busy)
    assert len(results) == 1
    assert results[0] is not threading.main_thread()
    assert isinstance(results[0], threading.Thread)


def test_the_preview_follows_the_model(dialog):
    assert np.nanstd(dialog.preview.estimate.image.image) > 0.1
    dialog.session.replace_model(parse_model("nugget(1)"))
    settle(dialog)
    assert np.nanstd(dialog.preview.estimate.image.image) < 1e-6


def test_the_river_mode_gives_a_model_that_river_kriging_scores_alike(open_on, sample):
    QgsProject.instance().addMapLayer(QgsVectorLayer(sample["rivers"], "rivers"))
    dialog = open_on("salinity")
    dialog.data.mode.setCurrentIndex(MODES.index("river"))
    dialog.data.directed.setChecked(True)
    settle(dialog)
    loaded, model = dialog.session.loaded, dialog.session.model
    assert "tailup" in dialog.text.text()
    result = run("riverkriging", **filled_parameters(loaded, model))
    assert result["RMSE"] == pytest.approx(loaded.study.validate(model).rmse)
