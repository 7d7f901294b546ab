"""Seeded inputs that several benchmarks use."""

import numpy as np

from kariz.engine.synthetic.fields import random_field, unit_model
from support.layers import ORIGIN, point_layer


def scattered(count, size, seed=0):
    """Points in a square, with values from a smooth field plus noise."""
    random = np.random.default_rng(seed)
    points, field = random.random((count, 2)), random_field((500, 500), 1, unit_model(40), random)
    values = field[tuple((points * 500).astype(int).T)] + 0.3 * random.standard_normal(count)
    return points * size, values


def scattered_layer(count, size):
    points, values = scattered(count, size)
    return point_layer(points, v=values)


def square_extent(size):
    return "{},{},{},{}".format(*(ORIGIN[:, None] + [0, size]).ravel())
