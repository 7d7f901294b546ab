"""Shares of land-cover classes in zones, from the years of some maps to any year."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, group_members
from ..runtime.errors import KarizError
from ..runtime.messages import tr

MAX_CLASSES = 100
NO_DATA = "nodata"


def count_classes(values: Array) -> Counter[str]:
    """The number of cells of each class. NaN counts as `NO_DATA`."""
    known = values[np.isfinite(values)]
    classes, counts = np.unique(known, return_counts=True)
    if len(classes) > MAX_CLASSES or (classes != classes.round()).any():
        raise KarizError(
            tr(
                "Land cover needs whole class numbers, and at most {limit} of them. Classify the "
                "raster first.",
                limit=MAX_CLASSES,
            )
        )
    found = {f"{code:.0f}": int(count) for code, count in zip(classes, counts)}
    return Counter({**found, NO_DATA: len(values) - len(known)})


@dataclass(frozen=True)
class Shares:
    """(zones, years, groups) percentages of the cells that have a class; and those of NoData."""

    years: Array
    groups: list[str]
    percent: Array
    no_data: Array

    @classmethod
    def of(
        cls, counts: Sequence[Sequence[Counter[str]]], years: Array, grouping: Mapping[str, str]
    ) -> Shares:
        """`counts` is by zone and year. A class outside `grouping` is a group of its own."""
        classes = sorted(
            {code for zone in counts for tally in zone for code in tally} - {NO_DATA}, key=float
        )
        groups = list(
            dict.fromkeys([*grouping.values(), *(grouping.get(code, code) for code in classes)])
        )
        cells = np.array(
            [[[tally[code] for code in (*classes, NO_DATA)] for tally in zone] for zone in counts],
            dtype=float,
        )
        membership = np.eye(len(groups))[
            [groups.index(grouping.get(code, code)) for code in classes]
        ]
        classed, total = cells[..., :-1].sum(axis=2), cells.sum(axis=2)
        percent = (
            100 * cells[..., :-1] @ membership / np.where(classed > 0, classed, np.nan)[..., None]
        )
        order = np.argsort(years)
        return cls(
            years[order],
            groups,
            percent[:, order],
            (100 - 100 * classed / np.maximum(total, 1))[:, order],
        )

    def at(self, zones: Array, years: Array) -> tuple[Array, Array]:
        """Each row's shares and NoData, linear between the maps and constant beyond them."""
        table = np.dstack([self.percent, self.no_data])
        result = np.full((len(zones), table.shape[2]), np.nan)
        for zone, rows in enumerate(group_members(zones)):
            for column, series in enumerate(table[zone].T):
                if (known := np.isfinite(series)).any():
                    result[rows, column] = np.interp(years[rows], self.years[known], series[known])
        result[np.isnan(years)] = np.nan
        return result[:, :-1], result[:, -1]
