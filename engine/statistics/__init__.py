"""Distributions, drifts, transforms, and estimates with their scores.

A kriged logarithm of 0 with a variance of 1 comes back as the mean e^½, with a skewed interval:

>>> import numpy as np
>>> from kariz.engine.statistics.estimates import Estimates
>>> from kariz.engine.statistics.transforms import Transform
>>> kriged = Estimates(np.zeros(1), np.ones(1))
>>> Transform.LOG.back(kriged).estimate.round(2).tolist()
[1.65]
>>> np.ravel(Transform.LOG.back_interval(kriged)).round(2).tolist()
[0.14, 7.1]
"""
