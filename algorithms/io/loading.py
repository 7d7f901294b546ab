"""How a run's layers arrive: named, in one group, with the answer on top and the rest unticked.

QGIS loads outputs one at a time and in any order, so each output has a post-processor that puts
its own layer in place. `arrange` decides those places when the run ends.
"""

from __future__ import annotations

import html
import os
import uuid
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Callable

from qgis import core
from qgis.PyQt.QtCore import QThread, QTimer

from ...engine.runtime.messages import tr
from ...engine.statistics.verdict import GOOD, POOR, Verdict
from ..framework.compat import LINE, POINT, POLYGON
from ..framework.run import Run
from .overlays import Overlay, overlays_of

Style = Callable[[Any, Mapping[str, str]], None]
"""Styles a layer, given the name that each of our columns got in it."""

ANSWER, SECOND, OTHER = range(3)
_POINT_DEPTH, _LINE_DEPTH, _POLYGON_DEPTH, _RASTER_DEPTH, _TABLE_DEPTH = range(5)
_PLACE, _VIEW, _OVERLAY = "kariz/place", "kariz/view", "kariz/overlay"

RUN_KEY, TITLE_KEY, REPORTS_KEY = "kariz/run", "kariz/title", "kariz/reports"
"""Custom properties of a run's group."""
NAME_KEY, RANK_KEY, DOUBT_KEY = "kariz/name", "kariz/rank", "kariz/doubt"
"""Custom properties of a layer. The doubt is the run's verdict, unless that was good."""

SETTING_KEY = "kariz/setting"
"""Set on a layer of stations that belongs on every map of its run."""
SUBJECT_KEY = "kariz/subject"
"""1 on the layer that a run's map is about."""

poor_verdict_listeners: list[Callable[[str, str], None]] = []
"""Each is told the title and the verdict of a poor result, when its layers load."""
report_subjects: dict[str, str] = {}
"""What each report of this session is about, by its path."""


@dataclass(frozen=True)
class Shown:
    """A style, with the layer's name, its rank, and further views of the same data."""

    style: Style | None
    name: str = ""
    rank: int = OTHER
    also: tuple[Shown, ...] = ()

    def __call__(self, layer: Any, names: Mapping[str, str]) -> None:
        if self.style is not None:
            self.style(layer, names)
        if self.name:
            layer.setCustomProperty(NAME_KEY, self.name)
        layer.setCustomProperty(RANK_KEY, self.rank)


@dataclass(frozen=True)
class RunGroup:
    """The group of the layer tree that holds one run's layers."""

    title: str
    users_title: str
    verdict: Verdict | None
    reports: list[str]
    id: str = field(default_factory=lambda: uuid.uuid4().hex)

    def node_in(self, project: core.QgsProject) -> core.QgsLayerTreeGroup:
        """The group itself. It is made, on top of the tree, for the first layer that loads."""
        root = project.layerTreeRoot()
        for group in root.findGroups():
            if group.customProperty(RUN_KEY) == self.id:
                return group
        is_poor = self.verdict is not None and self.verdict.grade == POOR
        name = tr("⚠ {title}: poor result", title=self.title) if is_poor else self.title
        group = root.insertGroup(0, name)
        group.setCustomProperty(RUN_KEY, self.id)
        group.setCustomProperty(TITLE_KEY, self.users_title)
        group.setCustomProperty(REPORTS_KEY, "\n".join(self.reports))
        for listener in poor_verdict_listeners if is_poor else ():
            listener(self.title, str(self.verdict))
        return group


def note_run(layer: Any, title: str, verdict: Verdict | None) -> None:
    """Mark the layer that bears its run's title, and put a verdict that is not good in its notes.

    QGIS flags notes beside a layer's name.
    """
    layer.setCustomProperty(SUBJECT_KEY, int(layer.customProperty(NAME_KEY) == title))
    if verdict is not None and verdict.grade != GOOD:
        core.QgsLayerNotesUtils.setLayerNotes(layer, html.escape(str(verdict)))
        layer.setCustomProperty(DOUBT_KEY, f"{verdict.title}: {verdict.reason}")
    elif layer.customProperty(DOUBT_KEY):  # of an earlier run onto this file
        core.QgsLayerNotesUtils.removeNotes(layer)
        layer.removeCustomProperty(DOUBT_KEY)


class Loader(core.QgsProcessingLayerPostProcessorInterface):
    """Styles one output when QGIS has loaded it, and moves it to its place."""

    def __init__(self, shown: Shown, names: Mapping[str, str], depth: int) -> None:
        super().__init__()
        self.shown, self.depth, self._names = shown, depth, names
        self.name = ""
        self.group: RunGroup | None = None
        self.overlays: list[Overlay] = []
        self.place, self.ticked = 0, True
        self.project: Any = None

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._dress(layer, self.shown, self.name)
        project, group = self.project, self.group
        if group is None or project is None or project.mapLayer(layer.id()) is None:
            return
        note_run(layer, group.title, group.verdict)
        if project.layerTreeRoot().findLayer(layer.id()) is not None:
            self._settle(layer.id(), group)
        else:  # some versions add the layer to the tree after this call
            QTimer.singleShot(0, partial(self._settle, layer.id(), group))

    def _dress(self, layer: Any, shown: Shown, name: str) -> None:
        shown(layer, self._names)
        if name:
            layer.setName(name)
        layer.triggerRepaint()

    def _settle(self, layer_id: str, run_group: RunGroup) -> None:
        if (layer := self.project.mapLayer(layer_id)) is None:
            return
        stale = [
            other.id()
            for other in self.project.mapLayers().values()
            if other.id() != layer_id
            and other.customProperty(_VIEW) == other.id()  # a user's duplicate has another id
            and other.source() == layer.source()
        ]
        for view_id in stale:  # views that an earlier run made of this file
            self._remove(view_id)
        group = run_group.node_in(self.project)
        self._move(layer, group, self.place, self.ticked)
        for number, view in enumerate(self.shown.also if layer.isSpatial() else (), start=1):
            copy = layer.clone()
            self._dress(copy, view, view.name)
            copy.removeCustomProperty(SUBJECT_KEY)
            self.project.addMapLayer(copy, False)
            self._move(copy, group, self.place + number + 1000 * self.ticked, False)
        for overlay in self.overlays if self.ticked else ():
            if (copy := overlay.open(self.project)) is not None:
                self.project.addMapLayer(copy, False)
                _insert(group, copy, self.place - 1, True).setCustomProperty(_OVERLAY, True)

    def _move(self, layer: Any, group: Any, place: int, ticked: bool) -> None:
        former = self.project.layerTreeRoot().findLayer(layer.id())
        if layer.providerType() != "memory":
            layer.setCustomProperty(_VIEW, layer.id())
        _insert(group, layer, place, ticked)
        if former is not None:  # last, since QGIS drops a layer that is nowhere in the tree
            parent = former.parent()
            parent.removeChildNode(former)
            _drop_if_emptied(parent)

    def _remove(self, layer_id: str) -> None:
        node = self.project.layerTreeRoot().findLayer(layer_id)
        parent = None if node is None else node.parent()
        self.project.removeMapLayer(layer_id)
        _drop_if_emptied(parent)


def _insert(group: Any, layer: Any, place: int, ticked: bool) -> core.QgsLayerTreeLayer:
    above = sum(int(node.customProperty(_PLACE, 0)) <= place for node in group.children())
    node = layer_node(layer, ticked)
    node.setCustomProperty(_PLACE, place)
    group.insertChildNode(above, node)
    return node


def layer_node(layer: Any, ticked: bool) -> core.QgsLayerTreeLayer:
    """A layer's entry in a layer tree, whose legend does not start with “Band 1 (Gray)”."""
    node = core.QgsLayerTreeLayer(layer)
    node.setItemVisibilityChecked(ticked)
    node.setExpanded(ticked)
    hide_band_name(node)
    return node


def hide_band_name(node: core.QgsLayerTreeLayer) -> None:
    """Blank that row. To remove it would fix the list of rows, and cut a later legend short."""
    if names_its_band(node.layer()):
        core.QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, " ")


def names_its_band(layer: Any) -> bool:
    """Whether the first row of a layer's legend is the name of a raster's band."""
    kinds = ("singlebandpseudocolor", "singlebandgray", "paletted")
    renderer = layer.renderer() if isinstance(layer, core.QgsRasterLayer) else None
    return renderer is not None and renderer.type() in kinds


# A post-processor stops working when Python's last reference to it goes.
_loaders: list[Loader] = []


def style_on_load(
    context: core.QgsProcessingContext,
    layer: str,
    style: Style | None,
    names: Mapping[str, str],
    geometry: Any = None,
) -> None:
    """Have QGIS apply the style if it loads this output. A raster has no `geometry`."""
    if context.willLoadLayerOnCompletion(layer):
        depths = {
            POINT: _POINT_DEPTH,
            LINE: _LINE_DEPTH,
            POLYGON: _POLYGON_DEPTH,
            None: _RASTER_DEPTH,
        }
        shown = style if isinstance(style, Shown) else Shown(style)
        _loaders.append(Loader(shown, names, depths.get(geometry, _TABLE_DEPTH)))
        context.layerToLoadOnCompletionDetails(layer).setPostProcessor(_loaders[-1])


def loader_of(run: Run, output: str) -> Loader | None:
    """The post-processor of an output, if QGIS is to load it."""
    layer = run.results.get(output)
    if not (isinstance(layer, str) and run.context.willLoadLayerOnCompletion(layer)):
        return None
    details = run.context.layerToLoadOnCompletionDetails(layer)
    if not isinstance(details.postProcessor(), Loader):
        found = core.QgsProcessingUtils.mapLayerFromString(layer, run.context, False)
        geometry = found.geometryType() if isinstance(found, core.QgsVectorLayer) else None
        style_on_load(run.context, layer, None, {}, geometry)
    return details.postProcessor()


def arrange(run: Run, ticked: Sequence[str] = ()) -> None:
    """Name and order the finished run's layers. `ticked` names outputs, and overrides the ranks."""
    outputs = [output.name() for output in run.algorithm.destinationParameterDefinitions()]
    loaders = {name: found for name in outputs if (found := loader_of(run, name)) is not None}
    top = [name for name in ticked if name in loaders] or answers(loaders)
    rest = sorted(
        (name for name in loaders if name not in top),
        key=lambda name: (loaders[name].depth == _TABLE_DEPTH, loaders[name].shown.rank),
    )
    reports = [str(path) for name, path in run.results.items() if name.endswith("REPORT") and path]
    group = RunGroup(run.title, run.text("TITLE"), run.verdict, reports)
    report_subjects.update(dict.fromkeys(reports, group.users_title or group.title))
    if top:
        _join_earlier_steps(run, group)
    for position, name in enumerate([*top, *rest]):
        loader, details = (
            loaders[name],
            run.context.layerToLoadOnCompletionDetails(run.results[name]),
        )
        loader.group = group
        loader.project = details.project
        loader.overlays = []
        # Ticked layers come first, then their further views, and then the rest.
        loader.ticked = name in top
        loader.place = 10 * position + 2000 * (not loader.ticked)
        loader.name = _layer_name(run, name, loader, details.name)
        details.name, details.forceName = loader.name, True
    depths = [loaders[name].depth for name in top]
    if covering := [name for name in top if loaders[name].depth >= _POLYGON_DEPTH]:
        loaders[covering[0]].overlays = overlays_of(run, _POINT_DEPTH not in depths)


def _layer_name(run: Run, output: str, loader: Loader, given: str) -> str:
    """What the layer holds, unless a user's model has its own name for it."""
    label = run.algorithm.parameterDefinition(output).description()
    chosen = given.rpartition(":")[2] not in ("", output, label) and not loader.name
    if chosen and run.context.expressionContext().hasVariable("model_name") and ":" not in output:
        return given
    return loader.shown.name or label


def _join_earlier_steps(run: Run, group: RunGroup) -> None:
    """In a model, the layers of earlier steps go into the same group, unticked and lower down."""
    for details in run.context.layersToLoadOnCompletion().values():
        if isinstance(loader := details.postProcessor(), Loader) and loader.group:
            loader.group = group
            loader.ticked = False
            loader.place += 10_000


def answers(loaders: Mapping[str, Loader]) -> list[str]:
    """The maps of the best rank, from the top down; only the first if none has a rank."""
    maps = {name: loader for name, loader in loaders.items() if loader.depth != _TABLE_DEPTH}
    best = min((loader.shown.rank for loader in maps.values()), default=OTHER)
    names = [name for name, loader in maps.items() if loader.shown.rank == best]
    return names[:1] if best == OTHER else sorted(names, key=lambda name: maps[name].depth)


def reload_written(context: core.QgsProcessingContext, results: Iterable[object]) -> None:
    """Reopen the project's layers whose files a run has replaced: they still read the old ones."""
    project = context.project()
    if project is None or project.thread() != QThread.currentThread():
        return  # a step of a model; the model's own end comes in the project's thread
    written = {_file_of(result) for result in results if isinstance(result, str) and result}
    layers = [
        layer
        for layer in project.mapLayers().values()
        if layer.providerType() in ("ogr", "gdal") and _file_of(layer.source()) in written
    ]
    sources = [layer.source() for layer in layers]
    for layer in layers:
        layer.dataProvider().reloadData()
    for layer, source in zip(layers, sources):
        options = core.QgsDataProvider.ProviderOptions()
        options.transformContext = project.transformContext()
        layer.setDataSource(source, layer.name(), layer.providerType(), options)
        layer.triggerRepaint()


def close_layers(context: core.QgsProcessingContext, files: Iterable[os.PathLike[str]]) -> None:
    """Close the layers that a model's steps have opened from these files, so that they can move."""
    store, closed = context.temporaryLayerStore(), {_file_of(os.fspath(file)) for file in files}
    layers = store.mapLayers().items()
    store.removeMapLayersById([key for key, own in layers if _file_of(own.source()) in closed])


def _file_of(source: str) -> str:
    return os.path.normcase(os.path.abspath(source.partition("|")[0]))


def _drop_if_emptied(group: Any) -> None:
    """Remove the group of an earlier run once its last result has moved out."""
    if group is None or not group.customProperty(RUN_KEY):
        return
    if all(node.customProperty(_OVERLAY) for node in group.children()):
        for layer in [node.layer() for node in group.children()]:
            layer.project().removeMapLayer(layer.id())
        group.parent().removeChildNode(group)
