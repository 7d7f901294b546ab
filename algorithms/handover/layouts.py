"""A map as an A4 print layout, and layouts as one PDF. Lengths are millimetres on the page."""

from __future__ import annotations

import base64
import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.compat import first_known, set_font
from ..framework.disk import write_error
from ..framework.legends import round_below
from ..framework.palettes import RED
from ..framework.settings import right_to_left
from ..io.crs import Crs
from ..io.loading import names_its_band
from ..report import provenance
from .copies import relay
from .sheets import DEGREES, MapSheet

_MARGIN = 12
_GRID_LABELS = 6  # the room for degrees round the map
_LEGEND_WIDTH = 56
_LINE_LETTERS = 30  # of a legend's text
_NORTH = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 40" stroke="#222" stroke-width="1.2">'
    '<path d="M6 10V1l8 9V1" fill="none"/><path d="M10 14L3 38l7-6z" fill="#222"/>'
    '<path d="M10 14l7 24-7-6z" fill="#fff"/></svg>'
)


@dataclass(frozen=True)
class Credits:
    """What the user wants on every page. Either may be empty."""

    title: str
    source: str


def print_layout(
    project: core.QgsProject, sheet: MapSheet, credits: Credits
) -> core.QgsPrintLayout:
    """The map with its title, legend, scale bar, north arrow, degrees and source."""
    layout = core.QgsPrintLayout(project)
    layout.initializeDefaults()
    is_tall = sheet.extent.height() > 1.45 * sheet.extent.width()
    width, height = (210, 297) if is_tall else (297, 210)
    layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(width, height))
    page = QRectF(_MARGIN, _MARGIN, width - 2 * _MARGIN, height - 2 * _MARGIN)
    top = page.top()
    for text, size in zip(filter(None, (credits.title, sheet.title)), (16, 12)):
        top += _add_text(layout, text, size, page, top).height()
    bottom = page.bottom()
    for text, colour in ((_source_line(sheet, credits), "#444444"), (sheet.doubt, RED)):
        if text:
            bottom -= _add_text(layout, text, 8, page, bottom, colour, upwards=True).height()
    body = QRectF(page.left(), top + 2, page.width(), bottom - top - 3)
    side = QRectF(body.right() - _LEGEND_WIDTH, body.top(), _LEGEND_WIDTH, body.height())
    frame = body.adjusted(_GRID_LABELS, 0, -_LEGEND_WIDTH - 3, -_GRID_LABELS)
    if right_to_left():
        side.moveLeft(body.left())
        frame.moveRight(body.right())
    view = _add_map(layout, sheet, frame)
    _add_degrees(view, sheet)
    _add_legend(layout, view, sheet, side)
    _add_scale_and_north(layout, view, QRectF(side.left(), frame.bottom() - 34, side.width(), 34))
    return layout


def _source_line(sheet: MapSheet, credits: Credits) -> str:
    made = tr(
        "Made with Kariz {version} on {date}. Coordinate system: {crs}.",
        version=provenance.version(),
        date=provenance.today(),
        crs=sheet.crs.description() if sheet.crs.authid() else sheet.crs.operation().description(),
    )
    source = tr("Source of the data: {source}.", source=credits.source.rstrip("."))
    return f"{source} {made}" if credits.source else made


def _font(size: float, bold: bool = False) -> QFont:
    font = QFont(QFont().family())
    font.setPointSizeF(size)
    font.setBold(bold)
    return font


def _text_format(size: float) -> core.QgsTextFormat:
    return core.QgsTextFormat.fromQFont(_font(size))


def _plain(text: str) -> str:
    """A layout would evaluate what stands between [% and %]."""
    return text.replace("[%", "[\u2060%")


def _add_text(
    layout: Any,
    text: str,
    size: float,
    page: QRectF,
    edge: float,
    colour: str = "#000000",
    upwards: bool = False,
) -> QRectF:
    """A paragraph across the page, below `edge` or else above it. Returns its box."""
    label = core.QgsLayoutItemLabel(layout)
    font = _font(size, bold=size > 12)
    label.setText(_plain(text))
    set_font(label, font, QColor(colour))
    label.setHAlign(Qt.AlignmentFlag.AlignRight if right_to_left() else Qt.AlignmentFlag.AlignLeft)
    lines = 1 + core.QgsLayoutUtils.textWidthMM(font, text) // (0.93 * page.width())
    height = 0.56 * size * lines + 0.5
    box = QRectF(page.left(), edge - height * upwards, page.width(), height)
    label.attemptSetSceneRect(box)
    layout.addLayoutItem(label)
    return box


def _add_map(layout: Any, sheet: MapSheet, frame: QRectF) -> core.QgsLayoutItemMap:
    view = core.QgsLayoutItemMap(layout)
    view.attemptSetSceneRect(frame)
    view.setCrs(sheet.crs)
    view.setLayers(sheet.layers)
    view.setKeepLayerSet(True)
    view.zoomToExtent(sheet.extent)
    view.setFrameEnabled(True)
    view.setFrameStrokeWidth(core.QgsLayoutMeasurement(0.2))
    layout.addLayoutItem(view)
    layout.setReferenceMap(view)
    return view


def _add_degrees(view: core.QgsLayoutItemMap, sheet: MapSheet) -> None:
    """Faint meridians and parallels, named below the map and on its left."""
    transform = core.QgsCoordinateTransform(sheet.crs, Crs(DEGREES), view.layout().project())
    degrees = transform.transformBoundingBox(view.extent(), handle180Crossover=True)
    span = min(degrees.height(), (degrees.xMaximum() - degrees.xMinimum()) % 360)
    step = round_below(span / 2.5)
    grid = view.grid()
    grid.setEnabled(True)
    grid.setCrs(Crs(DEGREES))
    grid.setIntervalX(step)
    grid.setIntervalY(step)
    grid.setGridLineColor(QColor(90, 90, 90, 70))
    grid.setGridLineWidth(0.12)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationTextFormat(_text_format(8))
    grid.setAnnotationFormat(grid.AnnotationFormat.DecimalWithSuffix)
    grid.setAnnotationPrecision(len(f"{step:f}".rstrip("0").partition(".")[2]))
    shown, side = grid.DisplayMode, grid.BorderSide
    grid.setAnnotationDisplay(shown.LatitudeOnly, side.Left)
    grid.setAnnotationDisplay(shown.LongitudeOnly, side.Bottom)
    grid.setAnnotationDisplay(shown.HideAll, side.Right)
    grid.setAnnotationDisplay(shown.HideAll, side.Top)
    grid.setAnnotationDirection(grid.AnnotationDirection.Vertical, side.Left)
    view.updateBoundingRect()


def _add_legend(layout: Any, view: Any, sheet: MapSheet, side: QRectF) -> None:
    legend = core.QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.clear()
    for layer in sorted(sheet.layers, key=lambda own: own is not sheet.subject):
        node = root.addLayer(layer)
        node.setCustomProperty("legend/title-label", _wrapped(_plain(layer.name())))
        if names_its_band(layer):
            rows = len(legend.model().layerLegendNodes(node))
            core.QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, rows)))
        elif len(rows := legend.model().layerLegendNodes(node)) > 1:
            for index, row in enumerate(rows):
                label = _wrapped(row.data(Qt.ItemDataRole.DisplayRole) or "")
                core.QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, index, label)
        legend.model().refreshLayerLegend(node)
    parts = first_known("Qgis.LegendComponent", "QgsLegendStyle.Style")
    for part, is_bold in ((parts.Subgroup, True), (parts.SymbolLabel, False)):
        set_font(legend.rstyle(part), _font(8.5, is_bold), QColor("#000000"))
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0)
    legend.setResizeToContents(False)
    legend.attemptSetSceneRect(side.adjusted(0, 0, 0, -42))
    if right_to_left():
        legend.setSymbolAlignment(Qt.AlignmentFlag.AlignRight)
        for part in (parts.Subgroup, parts.SymbolLabel):
            legend.rstyle(part).setAlignment(Qt.AlignmentFlag.AlignRight)
    layout.addLayoutItem(legend)


def _wrapped(text: str) -> str:
    return core.QgsStringUtils.wordWrap(text, _LINE_LETTERS)


def _add_scale_and_north(layout: Any, view: Any, corner: QRectF) -> None:
    north = core.QgsLayoutItemPicture(layout)
    picture = "base64:" + base64.b64encode(_NORTH.encode()).decode()
    formats = ("Qgis.PictureFormat.SVG", "QgsLayoutItemPicture.Format.FormatSVG")
    north.setPicturePath(picture, first_known(*formats))
    north.attemptSetSceneRect(QRectF(corner.center().x() - 5, corner.top(), 10, 18))
    north.setLinkedMap(view)
    north.setNorthMode(north.NorthMode.TrueNorth)
    layout.addLayoutItem(north)
    bar = core.QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.setStyle("Single Box")
    metres = round_below(view.scale() * 0.4 * corner.width() / 1000)
    unit = 1000 if metres >= 1000 else 1
    bar.setUnits(first_known("Qgis.DistanceUnit.Meters", "QgsUnitTypes.DistanceMeters"))
    bar.setUnitsPerSegment(metres)
    bar.setMapUnitsPerScaleBarUnit(unit)
    bar.setUnitLabel("km" if unit > 1 else "m")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setHeight(1.8)
    bar.setLabelBarSpace(1.2)
    bar.setTextFormat(_text_format(8))
    layout.addLayoutItem(bar)
    bar.resizeToMinimumWidth()
    left = corner.center().x() - bar.rect().width() / 2
    bar.attemptMove(core.QgsLayoutPoint(left, corner.bottom() - 9))


def export_pdf(
    project: core.QgsProject, layouts: Sequence[core.QgsPrintLayout], path: Path, progress: Progress
) -> None:
    """One PDF with a page for each layout."""
    pages = core.QgsReport(project)
    for layout in layouts:
        section = core.QgsReportSectionLayout(pages)
        section.setBody(layout.clone())
        section.setBodyEnabled(True)
        pages.appendChild(section)
    settings = core.QgsLayoutExporter.PdfExportSettings()
    settings.dpi = 300
    settings.textRenderFormat = core.Qgis.TextRenderFormat.AlwaysText
    settings.appendGeoreference = False
    feedback = core.QgsFeedback()
    begun = itertools.count()
    feedback.progressChanged.connect(
        lambda _: relay(progress, min(next(begun) / len(layouts), 1), feedback)
    )
    result, cause = core.QgsLayoutExporter.exportToPdf(pages, str(path), settings, feedback)
    progress.check()
    if result != core.QgsLayoutExporter.ExportResult.Success:
        raise write_error(path, cause)
