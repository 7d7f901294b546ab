"""A run's stations and boundary, shown again above its map, which would otherwise hide them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis import core

from ...engine.runtime.messages import tr
from ..framework.compat import POINT, POLYGON
from ..framework.run import Run

CROWD = 200
"""More features than this get smaller symbols."""
COUNT_KEY = "kariz/count"
"""Set on an empty layer that is styled in place of one with this many features."""


@dataclass(frozen=True)
class Overlay:
    """An input layer, described so that it can be opened again in the project's thread."""

    layer_id: str
    source: str
    provider: str
    crs: core.QgsCoordinateReferenceSystem

    def open(self, project: core.QgsProject) -> core.QgsVectorLayer | None:
        """A styled copy of the layer; None if it was temporary, and is gone."""
        if (original := project.mapLayer(self.layer_id)) is not None:
            layer = original.clone()
        elif self.provider != "memory":
            layer = core.QgsVectorLayer(self.source, "", self.provider)
            layer.setCrs(self.crs)
        else:
            return None
        are_points = layer.geometryType() == POINT
        (stations_style if are_points else boundary_style)(layer, {})
        layer.setName(tr("Stations") if are_points else tr("Boundary"))
        layer.setOpacity(1)
        return layer


def overlays_of(run: Run, with_stations: bool) -> list[Overlay]:
    """The run's stations, if wanted, and its boundary. A selection or a plain table is left out."""
    wanted = {"INPUT": POINT, "GAUGES": POINT} if with_stations else {}
    overlays = []
    for name, geometry in {**wanted, "BOUNDARY": POLYGON}.items():
        value = run.parameters.get(name)
        if run.given(name) and not isinstance(value, core.QgsProcessingFeatureSourceDefinition):
            own = run.value("VectorLayer", name)
            if own is not None and own.geometryType() == geometry and own.crs().isValid():
                overlays.append(Overlay(own.id(), own.source(), own.providerType(), own.crs()))
    return overlays


def feature_count(layer: Any) -> int:
    """How many features a style must leave room for."""
    return int(layer.customProperty(COUNT_KEY, layer.featureCount()))


def boundary_style(layer: Any, _: Mapping[str, str]) -> None:
    """Polygons as a dark line with no fill: thinner where there are many."""
    width = "0.5" if feature_count(layer) <= 10 else "0.2"
    look = {"style": "no", "outline_color": "#222222", "outline_width": width}
    layer.setRenderer(core.QgsSingleSymbolRenderer(core.QgsFillSymbol.createSimple(look)))


def stations_style(layer: Any, _: Mapping[str, str]) -> None:
    """Dots that show on any colour: smaller where there are many."""
    size = "1.8" if feature_count(layer) <= CROWD else "1"
    look = {"color": "#222222", "outline_color": "#ffffff", "outline_width": "0.2", "size": size}
    layer.setRenderer(core.QgsSingleSymbolRenderer(core.QgsMarkerSymbol.createSimple(look)))
