"""Synthetic basins with a known variogram, for tests and benchmarks of Top-Kriging."""

import numpy as np
from qgis.core import QgsGeometry

from kariz.algorithms.catchments.inputs import unite_upstream
from kariz.algorithms.io.outlines import outlines
from kariz.algorithms.io.shapes import vertex_arrays
from kariz.engine import Progress
from kariz.engine.catchments import CatchmentSupports, CatchmentTargets, GaugedCatchments
from kariz.engine.kriging import Estimator, EstimatorSettings
from kariz.engine.statistics.transforms import Transform
from kariz.engine.synthetic import Basin
from kariz.engine.synthetic.fields import random_field

_MOST_TARGETS = 40


def sub_catchments(basin):
    pieces = outlines(basin.grid, basin.reach_of + 1, Progress())
    return [QgsGeometry.collectGeometry(pieces[row + 1]) for row in range(len(basin.areas))]


def whole_catchments(basin):
    rows = np.arange(len(basin.areas))
    return unite_upstream(sub_catchments(basin), basin.reaches, rows, Progress())


def interval_coverage(model, trials, gauges=20):
    """The share of true values inside the default 95% intervals, over several basins.

    The truth is the mean of a simulated field over each catchment's raster cells.
    """
    basins = [Basin.generate(seed) for seed in range(min(trials, 4))]
    shapes = [[vertex_arrays(own) for own in whole_catchments(basin)] for basin in basins]
    held = []
    for trial in range(trials):
        basin, polygons, random = basins[trial % 4], shapes[trial % 4], np.random.default_rng(trial)
        grid = basin.grid
        field = random_field(grid.shape, grid.cell_size, model.continuous, random)[grid.inside]
        field += random.standard_normal(grid.count) * np.sqrt(model.nugget * 1e6) / grid.cell_size
        truth = basin.upstream_means(field)
        gauged, ungauged = np.split(random.permutation(len(truth)), [gauges])
        ungauged = ungauged[:_MOST_TARGETS]
        supports = CatchmentSupports(GaugedCatchments.of([polygons[row] for row in gauged]))
        estimator = Estimator(supports, EstimatorSettings(transform=Transform.NONE))
        targets = CatchmentTargets([polygons[row] for row in ungauged])
        lower, upper = estimator.fit(truth[gauged]).predict(targets).interval()
        held += list((lower <= truth[ungauged]) & (truth[ungauged] <= upper))
    return float(np.mean(held))
