"""The response and the predictors, standardised so that the local systems are well conditioned."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..statistics.drift import Drift


@dataclass(frozen=True)
class Design:
    """`x` has a column of ones and then the z-scored predictors; `y` is centred."""

    scaling: Drift
    x: Array
    y: Array
    mean: float

    @classmethod
    def of(cls, response: Array, predictors: Mapping[str, Array]) -> Design:
        """An error names a predictor that adds nothing to the others."""
        if len(response) < len(predictors) + 5:
            raise KarizError(
                tr(
                    "{predictors} predictor(s) need at least {minimum} complete rows, but there "
                    "are {count}.",
                    predictors=len(predictors),
                    minimum=len(predictors) + 5,
                    count=len(response),
                )
            )
        _check_shares(predictors)
        scaling, mean = Drift.fit(predictors), float(response.mean())
        return cls(scaling, scaling.matrix(predictors, len(response)), response - mean, mean)

    @property
    def size(self) -> int:
        """The number of coefficients."""
        return self.x.shape[1]

    def terms(self) -> Array:
        """For each row, the lower triangle of x·xᵀ and then x·y."""
        rows, columns = np.tril_indices(self.size)
        return np.hstack([self.x[:, rows] * self.x[:, columns], self.x * self.y[:, None]])

    def unpack(self, sums: Array) -> tuple[Array, Array]:
        """XᵀWX and XᵀWy from weighted sums of `terms`."""
        index = np.zeros((self.size, self.size), dtype=int)
        index[np.tril_indices(self.size)] = np.arange(self.size * (self.size + 1) // 2)
        return sums[:, np.maximum(index, index.T)], sums[:, -self.size :]

    def to_original(self) -> Array:
        """The matrix that turns coefficients of `x` into those of the original predictors."""
        matrix = np.diag(np.append(1.0, 1 / self.scaling.spread))
        matrix[0, 1:] = -self.scaling.centre / self.scaling.spread
        return matrix


def _check_shares(predictors: Mapping[str, Array]) -> None:
    """Shares of all the classes add up to a constant, and so repeat the intercept."""
    shares = {name: v for name, v in predictors.items() if v.min() >= 0 and v.max() <= 100.001}
    if len(shares) < 2:
        return
    matrix = np.column_stack(list(shares.values()))
    members = np.linalg.lstsq(matrix, np.ones(len(matrix)), rcond=None)[0]
    members = np.abs(members / members.max() - 1) < 0.1 if members.max() > 0 else members > 0
    total = matrix[:, members].sum(axis=1)
    if members.sum() > 1 and any(np.allclose(total, whole, rtol=3e-3) for whole in (1, 100)):
        names = [name for name, member in zip(shares, members) if member]
        raise KarizError(
            tr(
                "{names} add up to {total:.0f} in every row, so their effects cannot be told from "
                "the intercept. Leave out one, such as the largest, “{largest}”: the others are "
                "then read against it.",
                names=", ".join(names),
                total=total[0],
                largest=max(names, key=lambda name: shares[name].mean()),
            )
        )
