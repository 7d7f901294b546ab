"""Random fields on a grid, by the Fourier transform."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..variogram.model import Structure, Variogram


def random_field(
    shape: tuple[int, int], cell_size: float, model: Variogram, random: np.random.Generator
) -> Array:
    """A Gaussian field with an isotropic model, by circulant embedding on a doubled grid."""
    rows, columns = (np.minimum(np.arange(2 * n), 2 * n - np.arange(2 * n)) for n in shape)
    covariance = model.sill - model(cell_size * np.hypot(rows[:, None], columns))
    spectrum = np.sqrt(np.maximum(np.fft.rfft2(covariance).real, 0))
    noise = np.fft.rfft2(random.standard_normal(covariance.shape))
    return np.fft.irfft2(noise * spectrum, covariance.shape)[: shape[0], : shape[1]]


def unit_model(scale: float, smoothness: float = 0.5) -> Variogram:
    """A Matérn model with a sill of 1; the default is the exponential."""
    return Variogram.of(Structure("matern", 1.0, scale, smoothness))
