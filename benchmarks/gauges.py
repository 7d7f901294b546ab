"""Ranking and redesigning rain-gauge networks."""

import numpy as np

from harness.app import run
from kariz.algorithms.io.shapes import vertex_arrays
from kariz.engine import Grid
from kariz.engine.gauges import Area, Criterion, rank_gauges
from kariz.engine.geometry.polygons import bounding_box
from kariz.engine.variogram import parse_model
from support import slow
from support.layers import (
    TEMP,
    box,
    coordinates,
    geometries,
    make_layer,
    point_layer,
)

from .measure import against, layer, once, row, warm, within, without_numba


def ranking(_):
    gauges = coordinates(layer("colorado", "gauges"))
    boundary = [vertex_arrays(own) for own in geometries(layer("colorado", "boundary"))]
    cells = Grid.covering(bounding_box(boundary), 5000).clipped(boundary).centres()
    criterion = Criterion(parse_model("exponential(psill=1.08, range=200000)"))
    ours = warm(lambda: rank_gauges(criterion, gauges, Area.of(cells)))
    plain = once(lambda: slow.rank(slow.exponential(1.08, 200_000 / 3), 1.08, gauges, cells, 0.8))
    yield against("Ranking Colorado's 92 gauges", ours, "a solve per candidate", plain, 50)


def _rank_and_redesign(count, width, height):
    """Gauges at random, on cells of 500 m, with the variogram of the published study."""
    points = np.random.default_rng(0).random((count, 2)) * (width, height)
    inputs = {
        "INPUT": point_layer(points),
        "BOUNDARY": make_layer([box(0, 0, width, height)]),
        "CELL_SIZE": 500,
        "VARIOGRAM": "exponential(psill=1.08, range=67000)",
        "OUTPUT": TEMP,
    }
    return lambda: (run("rankgauges", **inputs), run("optimizegauges", **inputs))


def study_size(_):
    work = _rank_and_redesign(33, 125e3, 90e3)
    yield within("33 gauges, 45,000 cells: ranked and redesigned", warm(work, 1), 5)
    with without_numba():
        yield within("The same without numba", once(work), 60)


def large_network(_):
    seconds = once(_rank_and_redesign(300, 400e3, 312.5e3))
    yield within("300 gauges, 500,000 cells: ranked and redesigned", seconds, 120, 2)


def colorado_accuracy(_):
    inputs = {
        "INPUT": layer("colorado", "gauges"),
        "BOUNDARY": layer("colorado", "boundary"),
        "CELL_SIZE": 5000,
        "VARIOGRAM": "exponential(psill=1.08, range=200000)",
    }
    for method, name in enumerate(("default", "greedy")):
        result = run("optimizegauges", **inputs, METHOD=method, OUTPUT=TEMP)
        count, kept = (
            result["COUNT"],
            sum(f["action"] == "keep" for f in result.layer("OUTPUT").getFeatures()),
        )
        text, met = f"{count:.0f}, of which {kept} stay put", count <= 92 and result["AP"] == 100
        yield row(f"Colorado: gauges for Ap 100, {name} method", text, "≤ 92", met)


JOBS = (colorado_accuracy, ranking, study_size, large_network)
