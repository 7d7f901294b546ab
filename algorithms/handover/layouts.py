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
from qgis.PyQt.QtGui import QColor

from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.compat import first_known, set_font
from ..framework.disk import write_error
from ..framework.legends import round_below
from ..framework.palettes import RED
from ..framework.settings import right_to_left
from ..io.crs import Crs
from ..report import provenance
from .copies import relay
from .legend import add_legend
from .lettering import font_of, printable
from .sheets import DEGREES, MapSheet

_MARGIN = 12
_GRID_LABELS = 6  # the room for degrees round the map
_LEGEND_WIDTH = 56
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
    project: core.QgsProject, sheet: MapSheet, credits: Credits, progress: Progress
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
    source = _source_line(sheet, credits)
    for text, colour in ((source, "#444444"), (sheet.note, "#000000"), (sheet.doubt, RED)):
        if text:
            bottom -= _add_text(layout, text, 8, page, bottom, colour, upwards=True).height()
    body = QRectF(page.left(), top + 2, page.width(), bottom - top - 3)
    side = QRectF(body.right() - _LEGEND_WIDTH, body.top(), _LEGEND_WIDTH, body.height())
    frame = body.adjusted(_GRID_LABELS, 0, -_LEGEND_WIDTH - 3, -_GRID_LABELS)
    if right_to_left():
        side.moveLeft(body.left())
        frame.moveRight(body.right())
    view = _add_map(layout, sheet, frame)
    if sheet.has_degrees:
        _add_degrees(view, sheet)
    if not add_legend(layout, view, sheet, side.adjusted(0, 0, 0, -_GRID_LABELS - 35)):
        progress.warn(
            tr(
                "The legend of “{name}” is too long for its page, and is cut. Give the layer fewer "
                "classes, or edit its print layout.",
                name=sheet.title,
            )
        )
    if sheet.has_scale:
        corner = QRectF(side.left(), frame.bottom() - 34, side.width(), 34)
        _add_scale_and_north(layout, view, corner)
    else:
        progress.warn(
            tr(
                "The map of “{name}” has no scale bar or north arrow: it spans too much of the "
                "globe, or its CRS is a local grid.",
                name=sheet.title,
            )
        )
    return layout


def _source_line(sheet: MapSheet, credits: Credits) -> str:
    crs = sheet.crs
    made = tr(
        "Made with Kariz {version} on {date}. Coordinate system: {crs}.",
        version=provenance.version(),
        date=provenance.today(),
        crs=(not crs.authid() and crs.operation().description()) or crs.description(),
    )
    source = tr("Source of the data: {source}.", source=credits.source.rstrip("."))
    return f"{source} {made}" if credits.source else made


def _text_format(size: float) -> core.QgsTextFormat:
    return core.QgsTextFormat.fromQFont(font_of(size))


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
    font = font_of(size, bold=size > 12)
    label.setText(printable(text))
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
    view.setMapFlags(view.mapFlags() & ~view.MapItemFlag.ShowPartialLabels)
    view.setFrameEnabled(True)
    view.setFrameStrokeWidth(core.QgsLayoutMeasurement(0.2))
    layout.addLayoutItem(view)
    layout.setReferenceMap(view)
    return view


def _add_degrees(view: core.QgsLayoutItemMap, sheet: MapSheet) -> None:
    """Faint meridians and parallels, named below the map and on its left."""
    transform = core.QgsCoordinateTransform(sheet.crs, Crs(DEGREES), view.layout().project())
    degrees = transform.transformBoundingBox(view.extent(), handle180Crossover=True)
    span = min(degrees.height(), (degrees.xMaximum() - degrees.xMinimum()) % 360 or 360)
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
    if not path.read_bytes().rstrip().endswith(b"%%EOF"):  # Qt does not report a full disk
        raise write_error(path, tr("It was cut short."))
