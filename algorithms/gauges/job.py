"""What the algorithms that judge a network share."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsFields

from ...engine.gauges import Area, Criterion
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.variogram.files import LOG, NORMAL, RAW, STANDARDISED
from ..framework import parameters as p
from ..framework import standard
from ..framework.compat import Wkb
from ..framework.palettes import DIVERGING
from ..framework.run import Run
from ..io import styles
from ..io.crs import choose_frame
from ..io.grids import read_grid
from ..io.models import model_parameters, read_variogram
from ..io.raster_input import read_rasters
from ..io.rasters import write_raster
from ..io.samples import complete_rows, merge_repeats, read_located
from ..io.sources import read_table

_NO = {"", "0", "no", "n", "false", "f", "خیر", "نه"}


def gauges_parameter() -> p.Parameter:
    """`INPUT`."""
    return p.layer(
        "INPUT",
        tr("Gauges"),
        tr("The present network. Gauges outside the boundary count too."),
        p.POINTS,
    )


def criterion_parameters() -> Iterable[p.Parameter]:
    """The area, the model, and what counts as acceptable."""
    yield p.layer(
        "BOUNDARY", tr("Boundary"), tr("The area that the network should cover."), p.POLYGONS
    )
    yield standard.cell_size()
    yield from model_parameters(
        p.text(
            "VARIOGRAM",
            tr("Variogram model"),
            tr("The model text or .json file from “Rainfall variogram”."),
        )
    )
    yield p.number(
        "ALPHA",
        tr("Required probability α"),
        tr("A place is covered when its acceptance probability is at least this."),
        0.8,
        0.01,
        0.999,
    )
    yield p.advanced(
        p.number(
            "K",
            tr("Allowed error k"),
            tr("An error is acceptable within k standard deviations of the rainfall."),
            1,
            0.01,
            10,
        )
    )
    yield p.advanced(
        p.optional(
            p.raster(
                "IMPORTANCE",
                tr("Importance raster"),
                tr("Cells count in Ap in proportion to it. NoData counts as 0."),
            )
        )
    )


def elimination_parameters() -> Iterable[p.Parameter]:
    """`KEEP_FIELD` and `TOLERANCE`."""
    yield p.optional(
        p.field(
            "KEEP_FIELD",
            tr("Must-stay field"),
            tr("Gauges with any value but 0, no, false or empty are never removed."),
        )
    )
    yield p.advanced(
        p.number(
            "TOLERANCE",
            tr("Tolerance of the base network"),
            tr("How many points of Ap the base network may lose."),
            0.1,
            0,
            100,
        )
    )


def ap_output() -> p.Parameter:
    """`AP`."""
    return p.number_output("AP", tr("Area covered, Ap (%)"))


@dataclass(frozen=True)
class Coverage:
    """How well one network covers the area."""

    gauges: Array
    probability: Array
    accepted: Array
    ap: float


class NetworkJob:
    """The inputs of one run. Row i of `table` is gauge `group[i]`.

    The boundary chooses the frame, so that any network is judged on the same grid.
    """

    def __init__(self, run: Run) -> None:
        model = read_variogram(run, (STANDARDISED, RAW, NORMAL, LOG))
        if model is None:
            raise KarizError(tr("Give a variogram model. “Rainfall variogram” makes one."))
        self.run, self.criterion = run, Criterion(model, run.number("ALPHA"), run.number("K"))
        run.set_model(model)
        boundary = read_table(run, "BOUNDARY")
        self.frame = choose_frame(boundary, run.context.transformContext())
        self.grid = read_grid(run, self.frame)
        cells, rasters = self.grid.centres(), read_rasters(run, "IMPORTANCE")
        self.area = Area.of(cells, rasters[0].sample(cells, self.frame.crs)[0] if rasters else None)
        self.table = replace(boundary.take([]), fields=QgsFields(), wkb_type=Wkb.Point)
        self.gauges: Array = np.zeros((0, 2))
        self.fixed: Array = np.zeros(0, dtype=bool)
        self.first = self.group = np.zeros(0, dtype=int)
        if run.given("INPUT"):
            self._read_gauges()

    def coverage(self, gauges: Array, progress: Progress) -> Coverage:
        """The acceptance probability of each cell, and Ap."""
        variance = self.criterion.variance(gauges, self.area.cells, progress)
        accepted = variance <= self.criterion.limit
        return Coverage(
            gauges, self.criterion.probability(variance), accepted, self.area.percent(accepted)
        )

    def write_probability(self, name: str, coverage: Coverage) -> None:
        """A raster of pA, red below α and blue above it."""
        alpha = self.criterion.alpha
        style = styles.ramp(2 * alpha - 1, 1, DIVERGING[::-1])
        write_raster(self.run, name, self.grid, self.frame.crs, {"pA": coverage.probability}, style)

    def _read_gauges(self) -> None:
        located = read_located(self.run, "INPUT", self.frame)
        rows = complete_rows(located.table, located.points, {})
        if not len(rows):
            raise KarizError(
                tr("Layer “{layer}” has no gauge with a place.", layer=located.table.name)
            )
        self.table = located.table.take(rows)
        self.first, self.group = merge_repeats(self.table, located.points[rows])
        self.gauges = located.points[rows[self.first]]
        field = self.run.text("KEEP_FIELD")
        marks = self.table.keys(field) if field else [""] * len(rows)
        self.fixed = np.bincount(self.group, [mark.lower() not in _NO for mark in marks]) > 0
