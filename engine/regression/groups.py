"""Local regressions of several groups of rows, such as seasons, as one result."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import naming
from ..runtime.progress import SILENT, Progress
from .data import GwrSettings, Observations, Scores
from .gwr import LocalRegression


class GroupedRegression:
    """Fits each group with its own bandwidths. One group with an empty name is the plain case."""

    def __init__(
        self, data: Observations, groups: Array, settings: GwrSettings, progress: Progress = SILENT
    ) -> None:
        self.groups, self.fits = groups, {}
        names = np.unique(groups).tolist()
        for index, name in enumerate(names):
            with naming(name):
                stretch = progress.part(index / len(names), (index + 1) / len(names))
                self.fits[name] = LocalRegression(data.take(groups == name), settings, stretch)
        response = settings.transform.forward(data.response)
        self.scores = pooled_scores([fit.scores for fit in self.fits.values()], response)

    def columns(
        self, groups: Array, of: Callable[[LocalRegression, Array], Mapping[str, Array]]
    ) -> dict[str, Array]:
        """Put together what `of(fit, rows)` gives for each group; NaN for rows of none."""
        columns: dict[str, Array] = {}
        for name, fit in self.fits.items():
            if len(rows := np.flatnonzero(groups == name)):
                for key, values in of(fit, rows).items():
                    columns.setdefault(key, np.full(len(groups), np.nan))[rows] = values
        return columns


def pooled_scores(parts: Sequence[Scores], response: Array) -> Scores:
    """The scores of separate fits that together cover the response."""
    rss, _, trace, aicc, cv = np.sum([list(vars(part).values()) for part in parts], axis=0).tolist()
    return Scores(rss, float(response.var()) * len(response), trace, aicc, cv)
