"""Contours, and the cells that cover a boundary."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kariz.engine.geometry.contours import regions_above
from kariz.engine.geometry.cover import covering_cells
from kariz.engine.geometry.grid import Grid
from kariz.engine.geometry.polygons import contains, polygon_area, rectangle

SEEDS = st.integers(0, 10_000)


def test_the_contours_of_a_crater_are_circles():
    grid = Grid.covering((-100, -100, 100, 100), 2)
    heights = -np.abs(np.hypot(*grid.centres().T) - 50)
    (ring,), nothing = regions_above(grid, heights, [-20, 1])
    assert nothing == []
    assert np.hypot(*ring[0].T) == pytest.approx(70, abs=0.02)
    assert np.hypot(*ring[1].T) == pytest.approx(30, abs=0.02)
    assert polygon_area(ring) == pytest.approx(np.pi * (70**2 - 30**2), rel=1e-3)


@given(SEEDS)
def test_a_region_holds_exactly_the_centres_above_its_level(seed):
    random = np.random.default_rng(seed)
    inside = random.random(random.integers(1, 12, 2)) < 0.9
    inside[0, 0] = True
    grid = Grid(1000, 5000, 10, inside)
    values = random.integers(0, 4, grid.count).astype(float)  # with ties at the levels
    levels = [-1, 0, 1, 1.5, 2]
    for level, polygons in zip(levels, regions_above(grid, values, levels)):
        held = sum(contains([polygon], grid.centres()).astype(int) for polygon in polygons)
        assert np.all(held == (values > level))


@given(SEEDS)
def test_every_place_in_a_boundary_is_in_a_cell_and_no_cell_is_apart_from_it(seed):
    random = np.random.default_rng(seed)
    corners = random.uniform(-20, 120, (3, 2))
    grid = covering_cells(Grid.covering((0, 0, 100, 100), 10), [[corners[[0, 1, 2, 0]]]])
    places = random.dirichlet([0.3] * 3, 2000) @ corners
    assert (grid.locate(places[((places > 0) & (places < 100)).all(axis=1)]) >= 0).all()
    # Two convex shapes overlap unless the normal of some side parts them.
    sides = corners - np.roll(corners, 1, axis=0)
    normals = np.vstack([np.eye(2), sides[:, ::-1] * (1, -1)]).T
    for centre in grid.centres():
        cell = (centre + np.array([(-5, -5), (5, -5), (5, 5), (-5, 5)])) @ normals
        triangle = corners @ normals
        assert (cell.max(axis=0) > triangle.min(axis=0)).all()
        assert (cell.min(axis=0) < triangle.max(axis=0)).all()


def test_a_boundary_along_the_grid_takes_no_cell_beyond_it():
    grid = covering_cells(Grid.covering((0, 0, 100, 100), 10), [rectangle(20, 30, 50, 70)])
    assert grid.count == 12
