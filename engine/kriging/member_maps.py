"""Kriging of a large map by many members at once, in single precision.

The members share each target's offsets from the data. A member then costs one curve, and one
product that gives its whitened covariances, estimate and drift terms. Members of the prior have a
nugget of at least 0.5% of the sill, so their systems are well conditioned: away from the data
themselves, rounding moves an estimate or a standard error by under `TOLERANCE` standard errors.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.threads import map_chunks
from ..statistics.estimates import Estimates
from ..variogram.model import Variogram
from .offsets import offset_squares, quadratic_form
from .points import Kriging
from .priors import Model
from .targets import PointTargets

TOLERANCE = 1e-3
_LEAST_NUGGET = 0.004
_PAIRS_AT_ONCE = 50_000  # of a datum and a target; their terms then stay in the L2 cache


class MemberMaps:
    """The maps of members that krige the same places from all the data, by straight distances."""

    def __init__(self, krigings: Sequence[Kriging]) -> None:
        self._points = krigings[0].data.points
        self._length = float(np.ptp(self._points, axis=0).max()) or 1.0
        self._widest = max((k.data for k in krigings), key=lambda data: data.drift.shape[1])
        self._members = [_MemberMap(kriging, self._length) for kriging in krigings]

    @staticmethod
    def takes(model: Model) -> bool:
        """Tell whether a model is a nugget and one bounded structure, as those of the prior are."""
        pairs = [model] if isinstance(model, Variogram) else model.models[0]
        if not all(pair.bounded and len(pair.continuous.structures) == 1 for pair in pairs):
            return False
        structures = [pair.continuous.structures[0] for pair in pairs]
        shapes = {(s.kind, s.scale, s.shape, s.azimuth, s.ratio) for s in structures}
        return len(shapes) == 1 and pairs[0].nugget >= _LEAST_NUGGET * pairs[0].sill > 0

    def predict(self, targets: PointTargets, progress: Progress) -> Iterator[Estimates]:
        """Give each member's estimates, on its own scale. A target with a NaN input gets NaN."""
        usable = np.flatnonzero(targets.usable())
        count = len(self._points)
        results = np.empty((len(self._members), 3, len(usable)), np.float32)

        def krige_part(part: slice) -> None:
            some = targets.take(usable[part])
            offsets = (some.points.T[:, None] - self._points.T[:, :, None]) / self._length
            squares = offset_squares(*offsets.astype(np.float32).reshape(2, -1))
            together = np.divmod(np.flatnonzero(squares[0] + squares[2] == 0), len(some.points))
            drift = self._widest.target_drift(some.points, some.covariates)
            inputs = np.ones((count + 1 + drift.shape[1], len(drift)), np.float32)
            inputs[count + 1 :] = drift.T
            for member, out in zip(self._members, results):
                member.krige(squares, together, inputs, out[:, part])

        map_chunks(krige_part, len(usable), _PAIRS_AT_ONCE // count, progress)
        rows = slice(None) if len(usable) == len(targets.points) else usable
        for member, result in zip(self._members, results):
            found = np.full((3, len(targets.points)), np.nan)
            found[:, rows] = result
            yield member.in_data_units(*found)


class _MemberMap:
    """One member's system at a sill of 1, as a matrix on [the curve at each datum, 1, drift]."""

    def __init__(self, kriging: Kriging, length: float) -> None:
        data, predictor = kriging.data, kriging.predictor
        structure = data.model.direct[0].continuous.structures[0]
        form = quadratic_form(structure.azimuth, structure.ratio) * (length / structure.scale) ** 2
        self._form = form.astype(np.float32)
        self._curve = structure.family.curve
        self._shape = structure.shape
        self._sill = data.sill
        self._offset = data.offset
        self._terms = data.drift.shape[1]
        sills, nuggets = data.cross_sills()
        of_data = np.hstack([predictor.factor, predictor.data_terms])
        of_drift = np.hstack([-predictor.drift_factor, predictor.drift_terms])
        units = np.full(of_data.shape[1], 1 / data.sill)
        units[: predictor.factor.shape[1] + 1] = 1 / np.sqrt(data.sill)
        matrix = np.vstack([-sills[:, None] * of_data, sills @ of_data, of_drift]) * units
        self._matrix = np.ascontiguousarray(matrix.T, np.float32)
        self._of_nugget = (nuggets[:, None] * of_data * units).T.astype(np.float32)

    def krige(self, squares: Array, together: Sequence[Array], inputs: Array, out: Array) -> None:
        """Fill the (3, m) estimates, variances and Lagrange terms.

        `together` holds the rows of the data and of the targets that are at one place.
        """
        count, terms = self._of_nugget.shape[1], self._terms
        lags = inputs[:count].reshape(-1)
        np.sqrt(np.matmul(self._form, squares, out=lags), out=lags)
        if (gammas := self._curve(lags, self._shape)) is not lags:
            lags[:] = gammas
        drift = inputs[count + 1 : count + 1 + terms]
        outputs = self._matrix @ inputs[: count + 1 + terms]
        if len(together[0]):
            np.add.at(outputs.T, together[1], self._of_nugget[:, together[0]].T)
        first = len(outputs) - 2 * terms
        whitened = outputs[: first - 1]
        out[0] = outputs[first - 1]
        out[1:] = np.einsum("ipm,pm->im", outputs[first:].reshape(2, *drift.shape), drift)
        out[1] += 1 - np.einsum("km,km->m", whitened, whitened)

    def in_data_units(self, estimate: Array, variance: Array, lagrange: Array) -> Estimates:
        """Scale the results of `krige` by the sill, and add the mean that was taken off."""
        return Estimates(
            estimate * np.sqrt(self._sill) + self._offset,
            np.maximum(variance, 0.0) * self._sill,
            lagrange=lagrange * self._sill,
        )
