"""The variograms and cross-variograms of several variables, and whether they are valid."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_least
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .model import Structure, Variogram, format_model
from .search import assemble


@dataclass(frozen=True)
class Coregionalisation:
    """The direct and cross-variograms of cokriging, as a matrix. Variable 0 is the primary one."""

    models: tuple[tuple[Variogram, ...], ...]

    @classmethod
    def of(cls, direct: Sequence[Variogram], cross: Sequence[Variogram] = ()) -> Coregionalisation:
        """`cross` lists the pairs in the order (0, 1), (0, 2), …, (1, 2), …"""
        check_least("direct", direct, 1)
        pairs = list(itertools.combinations(range(len(direct)), 2))
        if len(cross) != len(pairs):
            raise KarizError(
                tr(
                    "{variables} variables need {needed} cross-variogram(s), separated by “;”, "
                    "but there are {count}.",
                    variables=len(direct),
                    needed=len(pairs),
                    count=len(cross),
                )
            )
        lookup = {**dict(zip(pairs, cross)), **{(i, i): model for i, model in enumerate(direct)}}
        order = range(len(direct))
        return cls(tuple(tuple(lookup[min(i, j), max(i, j)] for j in order) for i in order))

    @classmethod
    def linear(cls, structures: Sequence[Structure], sills: Array) -> Coregionalisation:
        """The linear model with (structures, variables, variables) sills."""
        sills = check_array("sills", sills, (len(structures), None, None))
        check_array("sills", sills, (len(structures), sills.shape[1], sills.shape[1]))
        order = range(sills.shape[1])
        return cls(tuple(tuple(assemble(structures, sills[:, i, j]) for j in order) for i in order))

    def __str__(self) -> str:
        return "; ".join(map(str, [*self.direct, *self.cross]))

    @property
    def direct(self) -> list[Variogram]:
        """Each variable's own model."""
        return [row[index] for index, row in enumerate(self.models)]

    @property
    def cross(self) -> list[Variogram]:
        """The cross-variograms, in the order that `of` takes."""
        return [model for index, row in enumerate(self.models) for model in row[index + 1 :]]

    @property
    def bounded(self) -> bool:
        """Whether every model has a sill."""
        return all(model.bounded for row in self.models for model in row)

    def fault(self) -> str:
        """Why this is not a valid linear model of coregionalisation; "" if it is one."""
        if len(self.models) == 1 and all(s.amplitude >= 0 for s in self.direct[0].structures):
            return ""
        for structure, sills in self._sill_matrices():
            size = np.sqrt(np.abs(np.diagonal(sills)))
            absent = size == 0
            size[absent] = 1.0
            # The margin lets a perfect correlation through after its sills were rounded to text.
            if sills[absent].any() or np.linalg.eigvalsh(sills / np.outer(size, size))[0] < -1e-7:
                return tr(
                    "The models are not a valid coregionalisation. Each structure of a "
                    "cross-variogram must be in both direct variograms, with the same range, and "
                    "with a cross sill of at most √(sill₁·sill₂). That fails for {structure}.",
                    structure=format_model(Variogram.of(structure), 6),
                )
        return ""

    def _sill_matrices(self) -> list[tuple[Structure, Array]]:
        found: dict[str, tuple[Structure, Array]] = {}
        count = len(self.models)
        for i, j in sorted(np.ndindex(count, count), key=lambda pair: pair[0] == pair[1]):
            for structure in self.models[i][j].structures:
                shape = format_model(assemble([structure], np.ones(1)), 7)
                sills = found.setdefault(shape, (structure, np.zeros((count, count))))[1]
                sills[i, j] += structure.amplitude
        return list(found.values())
