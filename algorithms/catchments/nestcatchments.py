"""kariz:nestcatchments"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.catchments import Drainage
from ...engine.parsing.ids import listed
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework.compat import Wkb
from ..framework.run import Run
from ..io import styles
from ..io.crs import centre, point_geometries, total_box
from ..io.samples import read_located
from ..io.shapes import read_areas
from ..io.table import Table
from ..io.vectors import Features, write_features
from .inputs import OUTLET_FIELDS, Catchments, PolygonIndex, read_catchments, unite_upstream


class NestCatchmentsAlgorithm(KarizAlgorithm):
    NAME = "nestcatchments"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Nest catchments")

    def shortHelpString(self) -> str:
        return tr(
            "Joins each sub-catchment with everything upstream of it, which gives the whole "
            "catchments that Top-Kriging needs. With gauges, it makes one catchment for each, "
            "down to the outlet of the sub-catchment that the gauge is in."
        )

    def declare(self) -> Iterable[Any]:
        yield p.layer(
            "INPUT",
            tr("Sub-catchments"),
            tr("Polygons that do not overlap, as in HydroBASINS."),
            p.POLYGONS,
        )
        yield p.field("ID_FIELD", tr("Id field"), tr("Such as HYBAS_ID."))
        yield p.field(
            "DOWNSTREAM_FIELD",
            tr("Downstream id field"),
            tr("Such as NEXT_DOWN. 0 or NULL marks an outlet."),
        )
        yield p.optional(
            p.layer(
                "GAUGES",
                tr("Gauges"),
                tr("If given, only their catchments are made, with the gauges' fields."),
                p.POINTS,
            )
        )
        yield p.only_output(
            "OUTPUT",
            tr("Whole catchments"),
            tr("With their area and their number of sub-catchments."),
            p.POLYGONS,
        )

    def execute(self, run: Run) -> None:
        parts = read_catchments(run, "INPUT")
        table, id_field = parts.table, run.text("ID_FIELD")
        ids = table.keys(id_field)
        downstream = _cut_at_sinks(run, table, ids, table.keys(run.text("DOWNSTREAM_FIELD")))
        with naming(table.place(id_field)):
            drainage = Drainage.from_ids(ids, downstream, run.progress)
        base, rows = (
            _at_gauges(run, parts) if run.given("GAUGES") else (table, np.arange(len(table)))
        )
        if empty := np.count_nonzero(np.isnan(parts.areas)):
            run.warn(
                tr(
                    "{count} sub-catchment(s) have no geometry. Water still passes through them.",
                    count=empty,
                )
            )
        # United in the layer's own CRS, where neighbours share their edges exactly.
        shapes = read_areas(
            table, replace(parts.frame, crs=table.crs, data_box=total_box(table.geometries))
        )
        whole = unite_upstream(shapes, drainage, rows, run.progress.part(0.1, 0.8))
        columns = {
            "up_km2": drainage.accumulate(np.nan_to_num(parts.areas))[rows],
            "up_count": drainage.accumulate(np.ones(len(table), dtype=int))[rows],
        }
        if run.given("GAUGES") and base.find(OUTLET_FIELDS[0]) < 0:
            places = parts.frame.outward(point_geometries(parts.frame.points(base)), table.crs)
            columns.update(zip(OUTLET_FIELDS, np.transpose([centre(own) for own in places])))
        features = Features(whole, Wkb.MultiPolygon, table.crs, base.fields, base.rows)
        write_features(
            run, "OUTPUT", features, columns, styles.graduated("up_km2", columns["up_km2"])
        )


def _cut_at_sinks(run: Run, table: Table, ids: list[str], downstream: list[str]) -> list[str]:
    """The downstream ids, without the virtual links that HydroBASINS gives to closed basins.

    The lowest sub-catchment of a closed basin has ENDO = 2, and is its own NEXT_SINK.
    """
    sinks = np.zeros(len(ids), dtype=bool)
    if table.find("ENDO") >= 0:
        sinks = np.array(table.keys("ENDO")) == "2"
    elif table.find("NEXT_SINK") >= 0:
        sinks = np.array(table.keys("NEXT_SINK")) == np.array(ids)
    cut = [key for key, below, sink in zip(ids, downstream, sinks) if sink and below.strip("0")]
    if cut:
        run.warn(
            tr(
                "The layer's field ENDO or NEXT_SINK marks these sub-catchments as the sinks of "
                "closed basins, so their area was not added downstream: {ids}.",
                ids=listed(cut),
            )
        )
    return ["" if sink else below for below, sink in zip(downstream, sinks)]


def _at_gauges(run: Run, parts: Catchments) -> tuple[Table, Array]:
    """The gauges that lie in a sub-catchment, and its row."""
    gauges = read_located(run, "GAUGES", parts.frame)
    rows = np.full(len(gauges.table), -1)
    placed = np.isfinite(gauges.points).all(axis=1)
    rows[placed] = PolygonIndex(parts.geometries).smallest(
        point_geometries(gauges.points[placed]), run.progress
    )
    if (rows < 0).all():
        raise KarizError(tr("No gauge lies in a sub-catchment. Check the CRS of each layer."))
    if outside := gauges.table.take(np.flatnonzero(rows < 0)).names():
        run.warn(
            tr(
                "{count} gauge(s) lie in no sub-catchment, and were left out: {names}.",
                count=len(outside),
                names=", ".join(outside[:20]),
            )
        )
    return gauges.table.take(np.flatnonzero(rows >= 0)), rows[rows >= 0]
