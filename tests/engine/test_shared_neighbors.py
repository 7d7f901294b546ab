"""Fine maps in a moving neighbourhood, where many cells have the same neighbours."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from kariz.engine.geometry.neighbors import NeighborSearch, spatial_order
from kariz.engine.kriging import Kriging, KrigingOptions, Variable
from support import slow

CELLS = slow.box_points(-2000, -2000, 12_000, 12_000, 250)


@pytest.mark.parametrize("rounding", [1, 125])
def test_runs_of_cells_get_the_neighbours_that_the_tree_gives_even_at_ties(rounding):
    points = np.round(10_000 * np.random.default_rng(0).random((80, 2)) ** 2 / rounding) * rounding
    cells, search = CELLS[spatial_order(CELLS)][:-3], NeighborSearch(points)
    found = np.sort(search.nearest_in_runs(cells, 9), axis=1)
    assert (found == np.sort(search.nearest(cells, 9), axis=1)).all()
    distances = cdist(cells, points)
    furthest = np.take_along_axis(distances, found, axis=1).max(axis=1)
    assert furthest == pytest.approx(np.sort(distances, axis=1)[:, 8])


@pytest.mark.parametrize("mean", [None, 0.4])
def test_shared_systems_give_what_one_system_for_each_cell_does(mean):
    points, values = slow.scatter(0, 30)
    errors = np.linspace(0, 0.3, 30)
    model = "nugget(0.1) + exponential(psill=1, scale=2000)"
    kriging = Kriging(Variable(points, values, errors=errors), model, KrigingOptions(mean, 0, 7))
    assert kriging._neighborhood.is_shared(len(CELLS))
    found, gamma = kriging.predict(CELLS), slow.exponential(1, 2000, 0.1)
    for cell in range(0, len(CELLS), 61):
        distances = cdist(points, CELLS[[cell]])[:, 0]
        near = np.argsort(distances)[:7]
        matrix = 1.1 - gamma(cdist(points[near], points[near])) + np.diag(errors[near])
        cross = 1.1 - gamma(distances[near])
        if mean is None:
            weights = slow.solve(matrix, cross[:, None])[0][:, 0]
        else:
            weights = np.linalg.solve(matrix, cross)
        centre = mean or 0.0
        assert found.estimate[cell] == pytest.approx(centre + weights @ (values[near] - centre))
        assert found.variance[cell] == pytest.approx(1.1 + weights @ (matrix @ weights - 2 * cross))
        assert found.lagrange[cell] == pytest.approx((cross - matrix @ weights)[0], abs=1e-9)
