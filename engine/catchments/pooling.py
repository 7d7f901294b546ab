"""All the times of gappy series as a few complete columns that have the same likelihood.

A Gaussian likelihood needs only the scatter matrix of the values. Each gap enters it by its
expectation and covariance given the gauges that did report: the E step of the EM algorithm.
"""

from __future__ import annotations

import numpy as np

from ..kriging.system import KrigingSystem
from ..runtime.arrays import Array, group_members, group_rows
from ..runtime.progress import SILENT, Progress


def pooled_columns(
    values: Array, covariance: Array, count: int, progress: Progress = SILENT
) -> Array:
    """(n, count) columns whose mean scatter is that of the (n, times) values, NaN for gaps.

    `covariance` is (n, n), and `count` is at least n. Each time has its own unknown mean, so one
    with fewer than two gauges says nothing.
    """
    values = values[:, np.isfinite(values).sum(axis=0) > 1]
    gaps, size = np.isnan(values), len(values)
    filled, scatter = np.nan_to_num(values), np.zeros((size, size))
    if gaps.any():
        precision = KrigingSystem(covariance, np.ones((size, 1))).precision()
        pulls = precision @ filled
        for times in group_members(group_rows(np.packbits(gaps, axis=0).T)[1]):
            progress.check()
            absent = np.flatnonzero(gaps[:, times[0]])
            errors = np.linalg.inv(precision[np.ix_(absent, absent)])
            filled[np.ix_(absent, times)] = -errors @ pulls[np.ix_(absent, times)]
            scatter[np.ix_(absent, absent)] += len(times) * errors
    filled -= filled.mean(axis=0)
    variances, axes = np.linalg.eigh((scatter + filled @ filled.T) / max(filled.shape[1], 1))
    return np.pad(axes * np.sqrt(count * np.maximum(variances, 0)), ((0, 0), (0, count - size)))
