"""Kriging with the direction of flow: SSN2's example, and a large network."""

import numpy as np

from harness.app import run
from support.layers import TEMP, line, make_layer, point_layer

from .measure import layer, once, row, warm, within


def middlefork(_):
    inputs = {
        "INPUT": layer("middlefork", "sites"),
        "FIELD": "Summer_mn",
        "RIVER": layer("middlefork", "edges"),
        "FLOW_DIRECTION": True,
        "WEIGHT_FIELD": "h2oAreaKm2",
        "COVARIATES": ["ELEV_DEM", "AREAWTMAP"],
        "TARGETS": layer("middlefork", "pred1km"),
        "OUTPUT": TEMP,
    }
    automatic = run("riverkriging", **inputs)
    kept = run("riverkriging", **inputs, VARIOGRAM=automatic["MODEL"])["RMSE"]
    yield row(
        "Middle Fork: leave-one-out RMSE with the fit kept; reweighted in each fold",
        f"{kept:.3f}; {automatic['RMSE']:.3f}",
        "≤ 0.50 (SSN2: 0.480); –",
        kept <= 0.5,
    )
    seconds = warm(lambda: run("riverkriging", **inputs))
    yield within("Middle Fork: fit, leave-one-out and 175 targets", seconds, 1)


def large(_):
    """A random tree, each of whose junctions drains to the nearest one that is lower."""
    random = np.random.default_rng(0)
    nodes = random.random((20_001, 2)) * 300_000
    nodes = nodes[np.argsort(np.hypot(*nodes.T))]
    below = [np.hypot(*(nodes[:i] - nodes[i]).T).argmin() for i in range(1, len(nodes))]
    river = make_layer([line(node, nodes[lower]) for node, lower in zip(nodes[1:], below)])
    sites = ((nodes[1:] + nodes[below]) / 2)[random.choice(20_000, 1000, replace=False)]
    values = np.sin(sites / 40_000).sum(axis=1) + random.normal(0, 0.3, 1000)
    inputs = {"INPUT": point_layer(sites, z=values), "FIELD": "z", "RIVER": river}
    outputs = {"OUTPUT": TEMP, "OUTPUT_RIVERS": TEMP}
    seconds = once(lambda: run("riverkriging", **inputs, FLOW_DIRECTION=True, **outputs))
    yield within("20,000 reaches, 1,000 stations", seconds, 60, 1.5)


JOBS = (middlefork, large)
