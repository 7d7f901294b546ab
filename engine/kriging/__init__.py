"""Kriging: one estimator over any kind of support, and the solvers under it.

>>> points = [[0, 0], [900, 100], [100, 800], [1000, 1000], [500, 400], [300, 200], [700, 800]]
>>> rain = Variable(points, [210, 300, 270, 390, 290, 240, 340])
>>> estimator = Estimator(PointSupports(rain)).fit(rain.values)
>>> found = estimator.predict(PointTargets([[500, 400], [600, 600]]))
>>> lower, upper = found.interval()
>>> round(float(found.estimate[0])), bool(200 < lower[1] < found.estimate[1] < upper[1] < 450)
(290, True)
"""

from .automatic import automatic_fits
from .data import KrigingOptions, Variable
from .estimator import Estimator
from .lmc import fit_coregionalisation
from .point_supports import PointSupports
from .points import Kriging
from .priors import Prior
from .settings import EstimatorSettings
from .supports import Relation, Supports
from .system import KrigingSystem
from .targets import BlockTargets, PointTargets

__all__ = [
    "BlockTargets",
    "Estimator",
    "EstimatorSettings",
    "Kriging",
    "KrigingOptions",
    "KrigingSystem",
    "PointSupports",
    "PointTargets",
    "Prior",
    "Relation",
    "Supports",
    "Variable",
    "automatic_fits",
    "fit_coregionalisation",
]
