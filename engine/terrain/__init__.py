"""Catchments and rivers from a digital elevation model.

>>> import numpy as np
>>> square = np.array([(0.5, 0), (2, 0), (2, 1), (0.5, 1), (0.5, 0)])
>>> means, cover = zonal_means([[square]], lambda *_: np.array([[3.0, 6.0]]), (1, 2))
>>> means.round(6).tolist()
[5.0]
"""

from .zonal import zonal_means

__all__ = ["zonal_means"]
