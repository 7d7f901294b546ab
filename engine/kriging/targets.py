"""The targets of point data: points, and blocks of points."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_columns, check_points, check_shape
from ..runtime.threads import chunks


@dataclass(frozen=True)
class PointTargets:
    """Places to estimate: (m, 2) points in metres, with (m,) covariates. A NaN gives NaN."""

    points: Array
    covariates: Mapping[str, Array] = field(default_factory=dict)

    @classmethod
    def of(cls, points: Any, covariates: Any = None) -> PointTargets:
        """Check points, and covariates in any form that `named_columns` takes."""
        points = check_points("points", points, gaps=True)
        return cls(points, check_columns(named_columns(covariates), len(points), gaps=True))

    def usable(self) -> Array:
        """Tell which targets have no NaN."""
        known = np.isfinite(self.points[:, 0]) & np.isfinite(self.points[:, 1])
        for column in self.covariates.values():
            known &= np.isfinite(column)
        return known

    def take(self, rows: Array | slice) -> PointTargets:
        """Return some of the targets."""
        return PointTargets(self.points[rows], {n: c[rows] for n, c in self.covariates.items()})

    def split(self, size: int) -> list[PointTargets]:
        """Cut the targets into runs of at most `size`; there is always one."""
        return [self.take(rows) for rows in chunks(len(self.points), size)] or [self]


@dataclass(frozen=True)
class BlockTargets:
    """Polygons for block kriging, each as the points that fill it and their covariates."""

    blocks: Sequence[tuple[Array, Mapping[str, Array]]]

    def points(self) -> PointTargets:
        """Join the points of all the blocks."""
        parts = [PointTargets.of(*block) for block in self.blocks if len(block[0])]
        if not parts:
            return PointTargets(np.zeros((0, 2)))
        names = parts[0].covariates
        columns = {
            name: np.concatenate([part.covariates[name] for part in parts]) for name in names
        }
        return PointTargets(np.concatenate([part.points for part in parts]), columns)

    def means(self, values: Array) -> Array:
        """Average values at the joined `points` over each block, passing over NaN."""
        block = np.repeat(np.arange(len(self.blocks)), [len(points) for points, _ in self.blocks])
        known = np.isfinite(values)
        counts = np.bincount(block[known], minlength=len(self.blocks))
        sums = np.bincount(block[known], values[known], len(self.blocks))
        return sums / np.where(counts > 0, counts, np.nan)

    def mean_covariates(self) -> dict[str, Array]:
        """Average each covariate over each block."""
        return {name: self.means(column) for name, column in self.points().covariates.items()}


def named_columns(given: Any) -> Mapping[str, Array]:
    """Return covariates by name. The columns of a plain (m,) or (m, k) array are named 1, 2, …"""
    if given is None or hasattr(given, "items"):
        return {} if given is None else given
    table = check_shape("covariates", given, None)
    table = check_shape("covariates", table[:, None] if table.ndim == 1 else table, (None, None))
    return {str(number): column for number, column in enumerate(table.T, start=1)}
