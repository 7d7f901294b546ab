"""The rivals of kriging, against one solve for each station that is left out."""

import numpy as np
import pytest

from kariz.engine.kriging import rivals
from support import slow


def spline_at(points, values, target):
    def kernel(first, second):
        lags = np.hypot(*(first[:, None] - second).T).T / 1000
        return lags**2 * np.log(np.maximum(lags, 1e-300))

    plane = np.column_stack([np.ones(len(points)), (points - target) / 1000])
    system = np.block([[kernel(points, points), plane], [plane.T, np.zeros((3, 3))]])
    weights = np.linalg.solve(system, np.append(values, [0, 0, 0]))
    return kernel(target[None], points)[0] @ weights[:-3] + weights[-3]


def test_each_score_is_that_of_a_direct_computation():
    points, values = slow.scatter(4, 14)
    direct = {"spline": [], "inverse_distance": [], "thiessen": []}
    for row, target in enumerate(points):
        others, known = np.delete(points, row, axis=0), np.delete(values, row)
        lags = np.hypot(*(others - target).T)
        direct["spline"].append(spline_at(others, known, target))
        direct["inverse_distance"].append(np.average(known, weights=lags**-2))
        direct["thiessen"].append(known[lags.argmin()])
    direct["own"] = values + 0.25
    scores = rivals.compare_methods(points, values, direct["own"])
    for name, estimates in direct.items():
        errors = estimates - values
        expected = [
            np.sqrt(np.mean(errors**2)),
            np.abs(errors).mean(),
            errors.mean(),
            1 - np.mean(errors**2) / values.var(),
        ]
        assert list(vars(scores[name]).values()) == pytest.approx(expected)


def test_a_local_spline_is_near_the_whole_one(monkeypatch):
    points, values = slow.scatter(5, 150)
    rows = np.arange(0, 150, 10)
    whole = [spline_at(np.delete(points, r, 0), np.delete(values, r), points[r]) for r in rows]
    monkeypatch.setattr(rivals, "MOST_COMPARED", 100)
    local = rivals.thin_plate_spline(points, values, rows)
    assert local == pytest.approx(whole, abs=0.02 * values.std())


def test_a_spline_needs_a_plane_but_follows_a_line():
    corner = np.array([[0.0, 0], [1000, 0], [0, 1000]])
    assert np.isnan(rivals.thin_plate_spline(corner, np.arange(3.0), np.arange(3))).all()
    along = np.arange(6.0) ** 1.5
    line = np.outer(along, [300, 400]) + np.array([5e5, 4e6])
    assert rivals.thin_plate_spline(line, 2 * along, np.arange(6)) == pytest.approx(
        2 * along, abs=1e-6
    )
