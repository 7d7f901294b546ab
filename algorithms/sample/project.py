"""A styled QGIS project of the sample basin."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsReferencedRectangle, QgsVectorLayer

from ...engine.runtime.messages import tr
from ...engine.runtime.progress import SILENT
from ...engine.synthetic.observations import LAND_COVER, LAND_COVER_YEARS
from ..framework.palettes import BLUE, GREY, ORANGE, PURPLE, RED
from ..io import styles
from ..io.crs import Crs
from ..io.sources import describe, load_table
from .layers import CRS, sample_path

_COVER_COLOURS = {"range": "#e3dcb0", "farm": "#6fb567", "urban": "#b5483a"}


@dataclass(frozen=True)
class Entry:
    """A file to show. A string for `style` names the field, or for a raster is "", to colour by."""

    path: Path
    style: styles.Style | str | None = None
    visible: bool = True


def sample_groups(folder: Path) -> dict[str, list[Entry]]:
    """The sample layers, by study, each from top to bottom."""

    def entry(name: str, style: styles.Style | str | None = None, visible: bool = True) -> Entry:
        return Entry(sample_path(folder, name), style, visible)

    cover = styles.raster_classes(
        {code: (f"{code} {group}", _COVER_COLOURS[group]) for code, group in LAND_COVER.items()}
    )
    faint = styles.plain(GREY, 0.3)
    return {
        tr("Ungauged catchments"): [
            entry("sites", styles.plain(ORANGE)),
            entry("flow_gauges", styles.plain(RED)),
            entry("rivers", styles.plain(BLUE)),
            entry("gauged", faint),
            *(entry(name, faint, False) for name in ("ungauged", "catchments", "subcatchments")),
            entry("daily_flows.csv"),
            entry("annual_peaks.csv"),
        ],
        tr("Rain-gauge networks"): [
            entry("rain_gauges", "mean_mm"),
            entry("boundary", faint),
            entry("dem.tif", ""),
            entry("daily_rain.csv"),
            entry("satellite_rain.tif", "", False),
        ],
        tr("Variograms and kriging"): [
            entry("sediment", "sediment"),
            entry("salinity", styles.plain(PURPLE), False),
            entry("main_stem", styles.plain(BLUE)),
        ],
        tr("Simulation and risk"): [
            entry("soil", "ksat"),
            entry("soil_held_out", styles.plain(PURPLE), False),
        ],
        tr("Space-time regression"): [
            entry("water_quality", styles.plain(ORANGE)),
            *(entry(f"land_cover_{year}.tif", cover) for year in LAND_COVER_YEARS[::-1]),
            entry("land_cover_groups.csv"),
        ],
    }


def fill_project(project: QgsProject, groups: dict[str, list[Entry]]) -> None:
    """Add the groups, with only the first switched on."""
    project.setTitle(tr("Kariz: a synthetic sample basin"))
    project.setCrs(Crs(CRS))
    for index, (title, entries) in enumerate(groups.items()):
        group = project.layerTreeRoot().addGroup(title)
        for entry in entries:
            layer = project.addMapLayer(_styled(entry), False)
            node = group.addLayer(layer)
            node.setItemVisibilityChecked(entry.visible)
            node.setExpanded(entry.visible and isinstance(entry.style, str))
            if entry.path.stem.endswith("boundary"):
                extent = QgsReferencedRectangle(layer.extent().buffered(4000), project.crs())
                project.viewSettings().setDefaultViewExtent(extent)
        group.setItemVisibilityChecked(index == 0)
        group.setExpanded(index == 0)


def _styled(entry: Entry) -> Any:
    style, names = entry.style, {}
    if entry.path.suffix == ".tif":
        layer = QgsRasterLayer(str(entry.path), entry.path.stem)
        band = layer.dataProvider().bandStatistics(1)
        style = styles.ramp(band.minimumValue, band.maximumValue) if style == "" else style
    else:
        layer = QgsVectorLayer(str(entry.path), entry.path.stem)
        names = {name: name for name in layer.fields().names()}
    if isinstance(style, str):
        table = load_table(describe(layer, SILENT), layer.getFeatures())
        style = styles.graduated(style, table.numbers(style))
    if style is not None:
        style(layer, names)
    return layer
