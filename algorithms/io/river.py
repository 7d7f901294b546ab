"""Stations placed along a river, by a line layer or by a chainage field."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.kriging.points import MAX_SYSTEM
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.streams.network import Channels
from ...engine.streams.river import RiverLayout
from ..framework.compat import Wkb
from ..framework.run import Run
from .crs import point_geometries
from .samples import Placed, check_count, read_located
from .shapes import read_lines, vertex_arrays
from .sources import read_table
from .table import Table
from .vectors import Features, spread


@dataclass(frozen=True)
class River:
    """The two layers of stations with their places by water, and the features of the steps."""

    layout: RiverLayout
    primary: Placed
    secondary: Placed
    steps: Features


def read_river(run: Run) -> River:
    """Read `INPUT`, `SECONDARY`, and `RIVER` or `CHAINAGE_FIELD`."""
    names = ["INPUT", "SECONDARY"] if run.given("SECONDARY") else ["INPUT"]
    if run.given("RIVER"):
        return _by_lines(run, names)
    if not run.given("CHAINAGE_FIELD"):
        raise KarizError(tr("Give a river layer, or a chainage field."))
    tables = [read_table(run, name) for name in names]
    chainage = np.concatenate([table.numbers(run.text("CHAINAGE_FIELD")) for table in tables])
    rows, count = _in_layout(run, tables[0], np.isfinite(chainage))
    layout = RiverLayout.along_chainage(chainage[rows], count, run.optional_number("STEP"))
    return _river(layout, tables, rows, Features())


def _by_lines(run: Run, names: list[str]) -> River:
    main = read_located(run)
    layers = [main, *(read_located(run, name, main.frame) for name in names[1:])]
    tables, points = [own.table for own in layers], np.concatenate([own.points for own in layers])
    lines = read_lines(read_table(run, "RIVER"), main.frame)
    parts = [part for line in lines for part in vertex_arrays(line)]
    channels = Channels.from_lines(parts, run.number("JOIN_DISTANCE"), run.progress)
    rows, count = _in_layout(run, main.table, np.isfinite(points).all(axis=1))
    channels, nodes, gaps = channels.snap(points[rows])
    _report_far(run, np.concatenate([table.ids for table in tables])[rows], gaps)
    layout = RiverLayout.along_channels(channels, nodes, count, run.optional_number("STEP"))
    if layout.metric:
        run.warn(
            tr(
                "The river branches or is in separate parts, so only the exponential model is "
                "used: the others are not valid on a tree. Separate parts share only their mean."
            )
        )
    steps = main.frame.outward(point_geometries(layout.coordinates), main.table.crs)
    return _river(layout, tables, rows, Features(steps, Wkb.Point, main.table.crs))


def _in_layout(run: Run, primary: Table, placed: Array) -> tuple[Array, int]:
    """The stations of both layers that have a place, those with a primary value first."""
    field = run.text("FIELD")
    valued = np.zeros(len(placed), dtype=bool)
    valued[: len(primary)] = np.isfinite(primary.numbers(field))
    first = np.flatnonzero(placed & valued)
    check_count(primary, field, len(first))
    if placed.sum() > MAX_SYSTEM:
        raise KarizError(tr("A river can have at most {limit:,} stations.", limit=MAX_SYSTEM))
    return np.concatenate([first, np.flatnonzero(placed & ~valued)]), len(first)


def _river(layout: RiverLayout, tables: list[Table], rows: Array, steps: Features) -> River:
    places = np.column_stack(
        [spread(axis, rows, sum(map(len, tables))) for axis in layout.stations.T]
    )
    primary = Placed(tables[0], places[: len(tables[0])])
    return River(layout, primary, Placed(tables[-1], places[-len(tables[-1]) :]), steps)


def _report_far(run: Run, ids: Array, gaps: Array) -> None:
    far = np.flatnonzero(gaps > run.number("SNAP_DISTANCE"))
    if len(far):
        run.warn(
            tr(
                "{count} station(s) lie far from the river, and were snapped to it all the same. "
                "Check these features: {stations}.",
                count=len(far),
                stations=", ".join(f"{ids[row]} ({gaps[row]:.0f} m)" for row in far[:10]),
            )
        )
