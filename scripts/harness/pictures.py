"""The pictures of the docs, from the demo and from the QGIS desktop. Reports need Chromium."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from PIL import Image
from qgis import core
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

from kariz.algorithms.provider import chain_texts

from . import ROOT
from .demo import OUTPUTS, run_demo
from .desktop import visit
from .process import Profile

IMAGES = ROOT / "docs" / "images"
SCREENS = ("desktop", "topkriging", "variogram")
REPORTS = ("low_flows", "rain_gauges", "sediment", "risk_validation", "land_cover")


def keep(path, name):
    """Store it with 256 colours, which makes it several times smaller."""
    image = Image.open(path).convert("RGB")
    image.quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=2).save(IMAGES / f"{name}.png")


def study_map(project, title, path):
    """The results of one study over the basin, with their legend."""
    layers = [node.layer() for node in project.layerTreeRoot().findGroup(title).findLayers()]
    (boundary,) = project.mapLayersByName("synthetic_boundary")
    layout = core.QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(220, 125))
    view, legend = core.QgsLayoutItemMap(layout), core.QgsLayoutItemLegend(layout)
    view.attemptSetSceneRect(QRectF(0, 0, 170, 125))
    view.setLayers([*layers, boundary])
    view.zoomToExtent(boundary.extent().buffered(3000))
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in layers:
        legend.model().rootGroup().addLayer(layer)
    for part in (core.QgsLegendStyle.Subgroup, core.QgsLegendStyle.SymbolLabel):
        legend.setStyleFont(part, QFont("Noto Sans", 9))
    legend.attemptMove(core.QgsLayoutPoint(170, 4))
    for item in (view, legend):
        layout.addLayoutItem(item)
    core.QgsLayoutExporter(layout).renderPageToImage(0, dpi=104).save(str(path))
    return path


def report_top(page):
    """The top of a report, as a browser shows it."""
    shot = page.with_suffix(".png")
    quiet = ("background-networking", "component-update", "sync", "gpu", "quic")
    options = ["--headless", "--no-first-run", "--hide-scrollbars", "--window-size=1000,1100"]
    options += [f"--disable-{own}" for own in quiet] + ["--no-sandbox"] * (os.geteuid() == 0)
    files = f"--user-data-dir={page.parent / 'browser'}", f"--screenshot={shot}", page.as_uri()
    subprocess.run([shutil.which("chromium"), *options, *files], check=True, capture_output=True)
    return shot


def make_pictures(folder):
    IMAGES.mkdir(exist_ok=True)
    run_demo(folder / "demo", Profile(folder / "profile").install())
    project = core.QgsProject.instance()
    project.read(str(folder / "demo" / "demo.qgz"))
    for chain in OUTPUTS:
        keep(study_map(project, chain_texts()[chain][0], folder / "map.png"), f"map_{chain}")
    for name in REPORTS:
        keep(report_top(folder / "demo" / f"{name}.html"), f"report_{name}")
    for language in ("en", "fa"):
        profile = Profile(folder / language).install()
        if errors := visit(profile, language)["errors"]:
            raise RuntimeError(errors)
        for name in SCREENS:
            keep(profile.folder / f"{name}.png", f"{name}_{language}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        make_pictures(Path(scratch))
