"""The Shapiro–Wilk test of normality, by Royston's approximation.

SciPy has it too, but importing `scipy.stats` takes longer than kriging a small map.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial.polynomial import polyval

from ..runtime.arrays import Array
from ..runtime.science import special

# Polynomials, constant first. These two, of 1 / √n, correct the two outermost coefficients.
_CORRECTIONS = (
    (0.0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056),
    (0.0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633),
)
# The mean and the log SD of the transformed statistic: of n up to 11, and of log n above that.
_FEW = ((0.5440, -0.39978, 0.025054, -0.0006714), (1.3822, -0.77857, 0.062767, -0.0020322))
_MANY = ((-1.5861, -0.31082, -0.083751, 0.0038915), (-0.4803, -0.082676, 0.0030302))


def shapiro_wilk_p(values: Array) -> float:
    """Return the p-value for 3 to 5,000 values that are not all equal."""
    count = len(values)
    statistic = min(np.corrcoef(_coefficients(count), np.sort(values))[0, 1] ** 2, 1 - 1e-16)
    if count == 3:
        return max(6 / math.pi * math.asin(math.sqrt(statistic)) - 2, 0.0)
    misfit = math.log1p(-statistic)
    if count <= 11:
        misfit = -math.log(max(0.459 * count - 2.273 - misfit, 1e-300))
        mean, log_spread = (polyval(count, terms) for terms in _FEW)
    else:
        mean, log_spread = (polyval(math.log(count), terms) for terms in _MANY)
    return float(special.ndtr((mean - misfit) / math.exp(log_spread)))


def _coefficients(count: int) -> Array:
    scores = special.ndtri((np.arange(count) + 0.625) / (count + 0.25))
    scores /= np.linalg.norm(scores)
    if count == 3:
        return scores
    ends = 2 if count > 5 else 1
    corrections = [polyval(count**-0.5, terms) for terms in _CORRECTIONS[:ends]]
    outer = scores[::-1][:ends] + corrections
    inner = scores[ends:-ends]
    inner = inner * math.sqrt((1 - 2 * outer @ outer) / (inner @ inner))
    return np.concatenate([-outer, inner, outer[::-1]])
