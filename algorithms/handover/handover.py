"""kariz:handover"""

from __future__ import annotations

import shutil
import tempfile
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis import core

from ...engine.parsing.ids import listed
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework.destinations import check_files
from ..framework.disk import check_stored, write_error
from ..framework.run import Run
from ..io.loading import layer_node
from .copies import FileNames, LayerCopy, copy_layers
from .inputs import read_inputs
from .layouts import Credits, export_pdf, print_layout
from .sheets import plan_sheets

PROJECT_FILE, MAPS_FILE = "project.qgz", "maps.pdf"
_MARK = "KarizHandover"  # in the project, so that a later run knows what it may replace


class HandoverAlgorithm(KarizAlgorithm):
    NAME = "handover"
    GROUP = "handover"

    def displayName(self) -> str:
        return tr("Hand over results")

    def shortHelpString(self) -> str:
        return tr(
            "Writes one folder to give to a client: the layers with their styles, a QGIS project "
            "that opens wherever the folder is moved, the reports, and a PDF with a page for each "
            "map. The pages are print layouts of the project, so they can be edited. The first "
            "shows the ticked layers."
        )

    def flags(self) -> Any:
        """Print layouts and the project's layers belong to the main thread."""
        return super().flags() | core.QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> Iterable[Any]:
        group_help = tr(
            "The name of a group in the Layers panel. Its layers are handed over, with the report "
            "of its run. Layers and reports given below are added to them."
        )
        layers_help = tr("Maps and tables. Each is copied with the style that it has now.")
        title_help = tr("Heads every map, such as the name of the project.")
        source_help = tr("Who measured the data, and when. It is printed under every map.")
        folder_help = tr("Best a new one. Files of an earlier hand-over in it are replaced.")
        return [
            p.optional(p.text("GROUP", tr("Group of layers"), group_help)),
            p.optional(p.text("TITLE", tr("Title"), title_help)),
            p.optional(p.text("SOURCE", tr("Source of the data"), source_help)),
            p.optional(p.map_layers("LAYERS", tr("Layers"), layers_help)),
            p.optional(p.files("REPORTS", tr("Reports"), tr("Files to include as they are."))),
            p.folder_output("OUTPUT_FOLDER", tr("Folder"), folder_help),
            p.number_output("MAPS", tr("Number of maps")),
        ]

    def execute(self, run: Run) -> None:
        folder = Path(run.value("FileOutput", "OUTPUT_FOLDER")).absolute()
        layers, reports = read_inputs(run)
        # Made elsewhere and then copied, since Windows cannot move files that QGIS has drawn.
        scratch = Path(tempfile.mkdtemp(dir=core.QgsProcessingUtils.tempFolder())).resolve()
        project = core.QgsProject()
        try:
            copies = copy_layers(run, layers, scratch / "data")
            _fill_project(project, copies, run.text("TITLE").strip())
            run.set_numbers(MAPS=_write_maps(run, project, copies, scratch / MAPS_FILE))
            _write_project(project, scratch / PROJECT_FILE)
            project.clear()
            made = filter(_is_needed, sorted(scratch.rglob("*")))
            files = {folder / path.relative_to(scratch): path for path in made}
            names = FileNames(folder / "reports")
            files.update({names.free(_report_name(path), path.suffix): path for path in reports})
            _deliver(run, folder, files, layers)
        finally:
            project.clear()
            shutil.rmtree(scratch, ignore_errors=True)
        run.results["OUTPUT_FOLDER"] = str(folder)


def _report_name(path: Path) -> str:
    """A temporary report has the name of its parameter, such as risk_REPORT."""
    return "report" if path.stem.endswith("REPORT") else path.stem


def _is_needed(path: Path) -> bool:
    """GDAL and SQLite leave files of their own. A raster's is kept if it holds the CRS."""
    if path.name.endswith(".aux.xml"):
        return b"<SRS" in path.read_bytes()
    return path.suffix in (".gpkg", ".tif", ".qml", ".qgz", ".pdf")


def _fill_project(project: core.QgsProject, copies: Sequence[LayerCopy], title: str) -> None:
    project.setTitle(title)
    project.writeEntryBool(_MARK, "/Made", True)
    project.writeEntryBool("Paths", "/Absolute", False)
    for copy in copies:
        project.addMapLayer(copy.layer, False)
        project.layerTreeRoot().addChildNode(layer_node(copy.layer, copy.ticked))


def _write_project(project: core.QgsProject, path: Path) -> None:
    """Write it, and read it back. Then no file beside it was cut short either."""
    if not project.write(str(path)):
        raise write_error(path, project.error())
    if not _project_text(path).rstrip().endswith(b"</qgis>"):
        raise write_error(path, tr("It was cut short."))
    check_stored(path)


def _project_text(path: Path) -> bytes:
    """The XML in a .qgz file; empty if there is none."""
    try:
        with zipfile.ZipFile(path) as archive:
            names = (name for name in archive.namelist() if name.endswith(".qgs"))
            return b"".join(map(archive.read, names))
    except (zipfile.BadZipFile, OSError):
        return b""


def _write_maps(run: Run, project: core.QgsProject, copies: Sequence[LayerCopy], pdf: Path) -> int:
    """Give the project a print layout for each map, export them, and count them."""
    sheets = plan_sheets(copies, run.context.transformContext())
    if not sheets:
        run.warn(tr("None of the layers is a map with a CRS, so there is no PDF."))
        return 0
    project.setCrs(sheets[0].crs)
    project.setTransformContext(run.context.transformContext())
    project.setEllipsoid("NONE")  # each map is in a CRS that keeps lengths
    view = core.QgsReferencedRectangle(sheets[0].extent, sheets[0].crs)
    project.viewSettings().setDefaultViewExtent(view)
    credits = Credits(project.title(), run.text("SOURCE").strip())
    if not credits.source:
        run.progress.info(tr("No source of the data was given, so the maps name none."))
    layouts = [print_layout(project, sheet, credits, run.progress) for sheet in sheets]
    for number, (sheet, layout) in enumerate(zip(sheets, layouts), start=1):
        layout.setName(f"{number:02} {sheet.title}")
        project.layoutManager().addLayout(layout)
    export_pdf(project, layouts, pdf, run.progress.part(0.4, 0.95))
    return len(sheets)


def _deliver(run: Run, folder: Path, files: dict[Path, Path], layers: list[Any]) -> None:
    """Stage each file at its destination, and name what else the client would find there."""
    copied = {
        final: source
        for final, source in files.items()
        if not (final.exists() and final.samefile(source))  # a report that is already in place
    }
    check_files(run.algorithm, {**run.parameters, "LAYERS": layers}, run.context, copied)
    taken = [path.name for path in copied if path.exists()]
    if taken and _MARK.encode() not in _project_text(folder / PROJECT_FILE):
        raise KarizError(
            tr(
                "“{folder}” is not the folder of an earlier hand-over, and these files in it would "
                "be replaced: {names}. Choose a new folder.",
                folder=folder,
                names=listed(taken),
            )
        )
    own = (folder / "data", folder / "reports")
    found = [*folder.glob(MAPS_FILE), *(path for part in own for path in part.glob("[!.]*"))]
    others = [path.name for path in found if path not in files]
    if others:
        run.warn(
            tr(
                "The folder also holds files that are not of this hand-over: {names}. Remove them "
                "if the client should not get them.",
                names=listed(sorted(others)),
            )
        )
    for final, source in copied.items():
        run.progress.check()
        shutil.copyfile(source, run.staging.path(final))
