"""Which sub-catchment drains into which."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress


@dataclass(frozen=True)
class Drainage:
    """`below` is the row that each row drains into, or −1. `order` runs from sources to outlets."""

    below: Array
    order: list[int]

    @classmethod
    def from_ids(
        cls, ids: Sequence[str], downstream: Sequence[str], progress: Progress = SILENT
    ) -> Drainage:
        """An empty or 0 downstream id marks an outlet. So does an unknown one, with a warning."""
        if repeated := [
            key or "NULL" for key, count in Counter(ids).items() if count > 1 or not key
        ]:
            raise KarizError(
                tr(
                    "Each sub-catchment needs an id of its own, but these are empty or repeated: "
                    "{ids}. Dissolve by the id first.",
                    ids=_listed(repeated),
                )
            )
        rows = {**{key: row for row, key in enumerate(ids)}, "": -1, "0": -1}
        if unknown := sorted(set(downstream) - set(rows)):
            progress.warn(
                tr(
                    "{count} downstream id(s) match no sub-catchment, and were taken as outlets: "
                    "{ids}.",
                    count=len(unknown),
                    ids=_listed(unknown),
                )
            )
        drainage = cls.of(np.array([rows.get(key, -1) for key in downstream]))
        if looped := np.setdiff1d(np.arange(len(ids)), drainage.order).tolist():
            raise KarizError(
                tr(
                    "These sub-catchments drain in a loop: {ids}. Correct their downstream ids.",
                    ids=_listed([ids[row] for row in looped]),
                )
            )
        return drainage

    @classmethod
    def of(cls, below: Array) -> Drainage:
        """Rows in a loop are left out of the order."""
        waiting, targets = (
            np.bincount(below + 1, minlength=len(below) + 1)[1:].tolist(),
            below.tolist(),
        )
        order = [row for row, count in enumerate(waiting) if not count]
        for row in order:
            if (target := targets[row]) >= 0:
                waiting[target] -= 1
                if not waiting[target]:
                    order.append(target)
        return cls(below, order)

    def accumulate(self, values: Array) -> Array:
        """Each row's value plus those of all rows upstream."""
        totals, below = np.append(values, 0).tolist(), self.below.tolist()
        for row in self.order:
            totals[below[row]] += totals[row]
        return np.array(totals[:-1])

    def upstream_of(self, rows: Array) -> Array:
        """Which rows are among these, or drain into one of them."""
        marked = np.isin(np.arange(len(self.below) + 1), rows)
        for row in reversed(self.order):
            marked[row] |= marked[self.below[row]]
        return marked[:-1]


def _listed(ids: Sequence[str]) -> str:
    return ", ".join(ids[:10]) + ", …" * (len(ids) > 10)
