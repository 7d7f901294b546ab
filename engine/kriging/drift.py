"""Drift matrices: a constant and standardised covariates."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import KarizError
from ..messages import tr


@dataclass(frozen=True)
class Drift:
    """The centre and spread of each covariate at the data, applied alike to targets."""

    names: tuple[str, ...]
    centre: Array
    spread: Array

    @classmethod
    def fit(cls, covariates: Mapping[str, Array]) -> Drift:
        """Standardise the data's covariates; an error names one that adds nothing."""
        check_independent(covariates)
        columns = list(covariates.values())
        centre, spread = [c.mean() for c in columns], [c.std() for c in columns]
        return cls(tuple(covariates), np.array(centre), np.array(spread))

    def matrix(self, covariates: Mapping[str, Array], count: int) -> Array:
        """The (count, 1 + covariates) drift; its first column is ones."""
        matrix = np.ones((count, 1 + len(self.names)))
        for index, name in enumerate(self.names):
            if name not in covariates:
                raise KarizError(tr("The targets lack the covariate “{name}”.", name=name))
            matrix[:, 1 + index] = (covariates[name] - self.centre[index]) / self.spread[index]
        return matrix


def check_independent(variables: Mapping[str, Array]) -> None:
    """Refuse a variable that is constant, or a linear combination of those before it."""
    earlier: list[Array] = []
    for name, values in variables.items():
        if np.ptp(values) == 0:
            raise KarizError(
                tr("“{name}” has the same value everywhere. Leave it out.", name=name)
            )
        rest = (values - values.mean()) / values.std()
        for column in earlier:
            rest = rest - column * (column @ rest)
        if rest.std() < 1e-7:
            raise KarizError(
                tr(
                    "“{name}” is a linear combination of {others}. Leave one of them out.",
                    name=name,
                    others=", ".join(list(variables)[: len(earlier)]),
                )
            )
        earlier.append(rest / np.linalg.norm(rest))
