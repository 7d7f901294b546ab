"""The single-precision weights of a simulation, against a plain solution in double precision."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from kariz.engine.runtime.progress import SILENT
from kariz.engine.simulation.path import RandomPath
from kariz.engine.simulation.weights import Stretch
from kariz.engine.variogram import parse_model

FAR = np.array([6e5, 4e6])


def solved(points, targets, count, text):
    path = RandomPath.apart(points + FAR, targets + FAR, count)
    (stretch,) = Stretch.all_of(path, SILENT)
    found = stretch.solve([parse_model(text)], SILENT)
    return path.neighbors, found.weights[stretch.pattern, 0], found.deviation[stretch.pattern]


@pytest.mark.parametrize("nugget", [0.0, 0.001, 0.3])
@pytest.mark.parametrize(("kind", "power"), [("exponential", 1), ("gaussian", 2)])
@pytest.mark.parametrize(("count", "systems"), [(1, 120), (16, 120), (48, 120), (1, 9), (48, 30)])
def test_a_draw_is_within_0_002_standard_deviations_of_the_exact_one(
    nugget, kind, power, count, systems
):
    points, targets = np.split(1000 * np.random.default_rng(count).random((60 + systems, 2)), [60])
    scale = 300 if nugget or power == 1 else 60
    text = f"nugget({nugget}) + {kind}(psill={1 - nugget}, scale={scale})"
    for target, rows, weights, deviation in zip(targets, *solved(points, targets, count, text)):
        places = np.vstack([points[rows], target])
        covariance = (1 - nugget) * np.exp(-((cdist(places, places) / scale) ** power))
        np.fill_diagonal(covariance, 1)
        among, cross = covariance[:-1, :-1], covariance[-1, :-1]
        exact = np.linalg.solve(among, cross)
        assert (weights - exact) @ among @ (weights - exact) < 0.002**2
        assert deviation == pytest.approx(np.sqrt(1 - exact @ cross), abs=0.002)


def test_samples_a_millimetre_apart_share_their_weight():
    points = np.array([(0, 0), (0.001, 0)])
    _, weights, _ = solved(points, np.array([(0, 500.0)]), 2, "gaussian(psill=1, scale=1000)")
    assert weights[0] == pytest.approx(np.exp(-0.25) / 2, abs=1e-3)
