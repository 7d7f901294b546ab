"""Plain, slow computations from the textbook formulas, which the engine is compared with."""

import numpy as np
from scipy.spatial.distance import cdist
from scipy.special import erf


def exponential(psill, scale, nugget=0.0):
    """A semivariance function of distance."""
    return lambda lag: psill * (1 - np.exp(-lag / scale)) + nugget * (lag > 0)


def solve(gamma, cross, drift=None, target_drift=None):
    """Weights and variances from the bordered system. `cross` is (data, targets)."""
    count = len(gamma)
    drift = np.ones((count, 1)) if drift is None else drift
    target_drift = np.ones((1, cross.shape[1])) if target_drift is None else target_drift
    matrix = np.block([[gamma, drift], [drift.T, np.zeros((drift.shape[1],) * 2)]])
    right = np.vstack([cross, target_drift])
    solution = np.linalg.solve(matrix, right)
    return solution[:count], (solution * right).sum(axis=0)


def krige(gamma, points, values, targets):
    """Ordinary kriging: estimates and variances."""
    weights, variance = solve(gamma(cdist(points, points)), gamma(cdist(points, targets)))
    return values @ weights, variance


def acceptance(gamma, sill, gauges, cells):
    """pA at each cell, for k = 1."""
    variance = krige(gamma, gauges, np.zeros(len(gauges)), cells)[1]
    return erf(np.sqrt(sill / 2 / np.maximum(variance, 1e-30)))


def rank(gamma, sill, gauges, cells, alpha):
    """Backward elimination with one solve for each candidate: the order, and Ap after each."""
    left, order, after = list(range(len(gauges))), [], []
    while len(left) > 1:
        trials = [
            acceptance(gamma, sill, gauges[[g for g in left if g != out]], cells) for out in left
        ]
        best = max(range(len(left)), key=lambda i: (np.mean(trials[i] >= alpha), trials[i].mean()))
        order.append(left.pop(best))
        after.append(100 * np.mean(trials[best] >= alpha))
    return order, after


def box_points(left, bottom, right, top, step):
    """The centres of cells that fill a rectangle."""
    x, y = np.meshgrid(
        np.arange(left + step / 2, right, step), np.arange(bottom + step / 2, top, step)
    )
    return np.column_stack([x.ravel(), y.ravel()])


def local_fit(x, y, weights):
    """Weighted least squares: the coefficients, and the matrix that gives them from y."""
    solver = np.linalg.solve(x.T @ (weights[:, None] * x), x.T * weights)
    return solver @ y, solver


def scatter(seed, count, size=10_000.0):
    """Random points with smooth values and some noise."""
    random = np.random.default_rng(seed)
    points = random.random((count, 2)) * size
    return points, np.sin(points[:, 0] / size * 5) + points[
        :, 1
    ] / size + 0.1 * random.standard_normal(count)
