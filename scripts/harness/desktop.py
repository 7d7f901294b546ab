"""A first session in the real QGIS desktop, under Xvfb. `visit` starts it; QGIS runs `Tour`."""

import json
import os
import subprocess
import sys
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget

from . import ROOT, mouse
from .app import wait_until


def visit(profile, language):
    """What the tour found. It leaves its screenshots in the profile's folder."""
    script, found = profile.folder / "tour.py", profile.folder / "found.json"
    script.write_text(
        f"import sys; sys.path.append({str(ROOT / 'scripts')!r})\n"
        f"from harness.desktop import Tour; tour = Tour({str(profile.folder)!r})\n"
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

    def __init__(self, folder):
        import qgis.utils

        self.folder, self.utils, self.found = Path(folder), qgis.utils, {"errors": []}
        self.window = qgis.utils.iface.mainWindow()
        sys.excepthook = lambda *error: self.found["errors"].append(
            "".join(traceback.format_exception(*error))
        )
        QTimer.singleShot(0, self._take)

    def _take(self):
        try:
            self.window.setGeometry(0, 0, 1440, 900)
            for step in (self._sample, self._toolbox, self._batch, self._variogram, self._reload):
                step()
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
        menus = self.utils.iface.pluginMenu().actions()
        self.found["menus"] = [len(own.menu().actions()) for own in menus if own.menu()]
