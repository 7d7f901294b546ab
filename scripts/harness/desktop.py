"""A first session in the real QGIS desktop, under Xvfb. `visit` starts it; QGIS runs `Tour`."""

import json
import os
import shutil
import subprocess
import sys
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QDockWidget, QTextEdit

from . import ROOT, mouse
from .app import wait_until
from .map_picture import draw_map


def visit(profile, language, studies=("rainfallmapstudy",)):
    """What the tour found. It leaves its screenshots, and each study's map, in the profile."""
    script, found = profile.folder / "tour.py", profile.folder / "found.json"
    script.write_text(
        f"import sys; sys.path.append({str(ROOT / 'scripts')!r})\n"
        f"from harness.desktop import Tour; tour = Tour({str(profile.folder)!r}, {studies!r})\n"
    )
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1440x900x24"]
    options = ["--nologo", "--noversioncheck", "--profiles-path", profile.folder, "--code", script]
    done = subprocess.run(
        [*screen, "qgis", *options],
        env=profile.environment(QT_QPA_PLATFORM="xcb", KARIZ_LANGUAGE=language),
        capture_output=True,
        text=True,
        timeout=600,
        check=False,
    )
    return json.loads(found.read_text()) if found.exists() else {"errors": [done.stderr]}


class Tour:
    """Opens the sample project, runs a job from the Toolbox and a batch, and uses the dialog."""

    def __init__(self, folder, studies):
        import qgis.utils

        self.folder, self.utils, self.found = Path(folder), qgis.utils, {"errors": []}
        self.studies, self.window = studies, qgis.utils.iface.mainWindow()
        sys.excepthook = lambda *error: self.found["errors"].append(
            "".join(traceback.format_exception(*error))
        )
        QTimer.singleShot(0, self._take)

    def _take(self):
        try:
            self.window.setGeometry(0, 0, 1440, 900)
            for step in (self._sample, self._toolbox, self._batch, self._untidy_tables):
                step()
            for study in self.studies:
                self._start_here(study)
            self._hand_over()
            self._model_builder()
            self._variogram()
            self._reload()
        except Exception:
            sys.excepthook(*sys.exc_info())
        (self.folder / "found.json").write_text(json.dumps(self.found))
        os._exit(0)

    def _shoot(self, widget, name):
        QTest.qWait(700)
        wait_until(lambda: not self.utils.iface.mapCanvas().isDrawing())
        widget.grab().save(str(self.folder / f"{name}.png"))

    def _layer(self, name):
        return QgsProject.instance().mapLayersByName(f"synthetic_{name}")[0]

    def _shown(self, kind):
        return next(own for own in self.window.findChildren(kind) if own.isVisible())

    def _sample(self):
        self.utils.plugins["kariz"].menu.actions["sample"].trigger()
        layers = QgsProject.instance().mapLayers().values()
        self.found["sample"] = [layer.isValid() for layer in layers]

    def _toolbox(self):
        toolbox = self.utils.plugins["processing"].toolbox
        toolbox.show()
        toolbox.searchBox.setText("kariz")
        tree = toolbox.algorithmTree
        QTest.qWait(500)
        index = tree.model().index(0, 0)
        while getattr(tree.algorithmForIndex(index), "id", str)() != "kariz:topkriging":
            index = tree.indexBelow(index)
            if not index.isValid():
                raise LookupError("Top-Kriging is not in the Toolbox")
        tree.setCurrentIndex(index)
        QTimer.singleShot(300, self._fill_and_run)
        toolbox.executeAlgorithm()  # what a double click calls; it returns when the dialog closes
        for dock in self.window.findChildren(QDockWidget):
            dock.setVisible(dock is toolbox or dock.objectName() == "Layers")
        self._shoot(self.window, "desktop")

    def _fill_and_run(self):
        dialog, project = self._shown(QgsProcessingAlgorithmDialogBase), QgsProject.instance()
        try:
            layers = {"INPUT": "gauged", "TARGETS": "catchments", "RIVERS": "rivers"}
            dialog.setParameters({key: self._layer(name).id() for key, name in layers.items()})
            dialog.setParameters({"FIELD": "q_lskm2"})
            dialog.resize(900, 760)
            self._shoot(dialog, "topkriging")
            before = set(project.mapLayers())
            mouse.click(dialog.runButton())
            wait_until(dialog.results)
            made = [layer for key, layer in project.mapLayers().items() if key not in before]
            self.found["toolbox"] = [[own.featureCount(), own.renderer().type()] for own in made]
        finally:
            dialog.close()

    def _batch(self):
        from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

        algorithm = QgsApplication.processingRegistry().createAlgorithmById("kariz:kriging")
        dialog = BatchAlgorithmDialog(algorithm, self.window)
        dialog.show()
        panel, names = dialog.mainWidget(), [p.name() for p in algorithm.parameterDefinitions()]
        inputs = [p.name() for p in algorithm.parameterDefinitions() if not p.isDestination()]
        panel.addRow()
        for row, field in enumerate(("ksat", "sand_pct")):
            for name, value in {"INPUT": self._layer("soil").id(), "FIELD": field}.items():
                panel.wrappers[row][inputs.index(name)].setParameterValue(
                    value, panel.context_generator.processingContext()
                )
            cell = panel.tblParameters.cellWidget(row + 1, names.index("OUTPUT_RASTER"))
            cell.setValue(str(self.folder / f"batch_{field}.tif"))
        panel.checkLoadLayersOnCompletion.setChecked(False)
        mouse.click(dialog.runButton())
        wait_until(lambda: dialog.runButton().isEnabled())  # current QGIS runs it in the background
        self.found["batch"] = sorted(path.name for path in self.folder.glob("batch_*.tif"))
        dialog.close()

    def _untidy_tables(self):
        """Plain tables whose fields QGIS misnames, chosen from the real dialog's own lists."""
        import processing

        places = [(x, y) for y in (4_000_000, 4_010_000) for x in (500_000, 510_000)]
        rows = "".join(f"G{n},{x},{y},{10 * n}\n" for n, (x, y) in enumerate(places, start=1))
        texts = {"title": "Rain in the basin\nname,x,y,1398\n", "cp1256": "نام,x,y,بارش\n"}
        given = {"TABLE_CRS": "EPSG:32639", "VARIOGRAM": "nugget(1)"}
        for name, header in texts.items():
            (path := self.folder / f"{name}.csv").write_text(header + rows, encoding="cp1256")
            layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), name))
            dialog = processing.createAlgorithmDialog("kariz:kriging", given)
            dialog.show()
            wrappers = dialog.mainWidget().wrappers
            layers = wrappers["INPUT"].wrappedWidget().findChild(QComboBox)
            listed = [layers.itemText(row).partition(" ")[0] for row in range(layers.count())]
            layers.setCurrentIndex(listed.index(name))
            fields = wrappers["FIELD"].wrappedWidget()
            fields.setCurrentIndex(fields.count() - 1)
            self.found[name] = self._run(dialog)["RMSE"]
            QgsProject.instance().removeMapLayer(layer.id())

    def _start_here(self, study):
        from kariz.ui.start.questions import questions

        menu, root = self.utils.plugins["kariz"].menu, QgsProject.instance().layerTreeRoot()
        start = menu.open_start()
        start.list.setCurrentRow([question.tool for question in questions()].index(study))
        if study == self.studies[0]:
            self._shoot(start, "start")
        mouse.click(start.sample)
        results = self._run(menu.tool)
        group = root.children()[0]
        shown = [node.layer() for node in group.findLayers() if node.isVisible()]
        self.found[study] = [group.name(), [layer.name() for layer in shown]]
        draw_map(shown, self._layer("boundary"), self.folder / f"map_{study}.png")
        (report,) = (path for key, path in results.items() if key.endswith("REPORT") and path)
        shutil.copy(report, self.folder / f"report_{study}.html")

    def _hand_over(self):
        """The last study's group, from the menu."""
        menu, folder = self.utils.plugins["kariz"].menu, self.folder / "handover"
        self.utils.iface.setActiveLayer(QgsProject.instance().layerTreeRoot().layerOrder()[0])
        self._shoot(self.window, "result")
        self.found["listed"] = (
            self.utils.plugins["processing"].resultsDock.treeResults.topLevelItem(0).text(0)
        )
        menu.actions["handover"].trigger()
        menu.tool.setParameters({"OUTPUT_FOLDER": str(folder)})
        self._shoot(menu.tool, "handover")
        self._run(menu.tool)
        self.found["handover"] = sorted(path.name for path in folder.iterdir())
        self.found["reopened"] = []
        for path in folder.glob("data/*.tif"):
            layer = self.utils.iface.addRasterLayer(str(path))
            QgsApplication.processEvents()
            node = QgsProject.instance().layerTreeRoot().findLayer(layer)
            rows = self.utils.iface.layerTreeView().layerTreeModel().layerLegendNodes(node)
            self.found["reopened"] += [row.data(Qt.ItemDataRole.DisplayRole) for row in rows]

    def _model_builder(self):
        menu = self.utils.plugins["kariz"].menu
        menu.actions["models"].menu().actions()[0].trigger()
        model = menu.tool.model()
        self.found["model"] = [
            model.validate()[0],
            len(model.childAlgorithms()),
            model.sourceFilePath(),
        ]
        self._shoot(menu.tool, "model")
        menu.tool.close()

    def _run(self, dialog):
        mouse.click(dialog.runButton())
        wait_until(lambda: dialog.results() or dialog.runButton().isEnabled())
        results, log = dialog.results(), dialog.findChild(QTextEdit, "txtLog").toPlainText()
        dialog.close()
        if not results:
            raise RuntimeError(log)
        return results

    def _variogram(self):
        self.utils.iface.setActiveLayer(self._layer("soil"))
        menu = self.utils.plugins["kariz"].menu
        self.dialog = dialog = menu.open_variogram()
        dialog.data.scale.setCurrentIndex(1)
        wait_until(lambda: not dialog.busy)
        self._shoot(dialog, "variogram")
        dialog.exchange.uses.aboutToShow.emit()
        dialog.exchange.uses.actions()[0].trigger()
        filled = dialog.exchange.opened.createProcessingParameters()
        self.found["use"] = {key: filled[key] for key in ("FIELD", "TRANSFORM", "VARIOGRAM")}
        dialog.exchange.opened.close()
        for name, opener in (
            ("reading", menu.open_reading),
            ("components", menu.open_components),
            ("settings", menu.open_preferences),
        ):
            self._shoot(small := opener(), name)
            QTest.keyClick(small, Qt.Key.Key_Escape)

    def _reload(self):
        self.dialog.data.scale.setCurrentIndex(2)
        QgsApplication.processEvents()
        self.utils.reloadPlugin("kariz")
        QTest.qWait(1000)
        dialog = self.utils.plugins["kariz"].menu.open_variogram()
        wait_until(lambda: not dialog.busy)
        self.found["reloaded"] = dialog.text.text()
        self.found["actions"] = list(self.utils.plugins["kariz"].menu.actions)
        menus = self.utils.iface.pluginMenu().actions()
        self.found["menus"] = [len(own.menu().actions()) for own in menus if own.menu()]
