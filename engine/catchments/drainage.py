"""Which sub-catchment drains into which."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..parsing.ids import listed
from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress


@dataclass(frozen=True)
class Drainage:
    """A drainage tree: the row `below` each row, or −1, and an `order` from sources to outlets."""

    below: Array
    order: list[int]

    @classmethod
    def from_ids(
        cls, ids: Sequence[str], downstream: Sequence[str], progress: Progress = SILENT
    ) -> Drainage:
        """Link rows by ids. An empty or 0 downstream id is an outlet; an unknown one warns."""
        if repeated := [
            key or "NULL" for key, count in Counter(ids).items() if count > 1 or not key
        ]:
            raise KarizError(
                tr(
                    "Each sub-catchment needs an id of its own, but these are empty or repeated: "
                    "{ids}. Dissolve by the id first.",
                    ids=listed(repeated, 10),
                )
            )
        rows = {**{key: row for row, key in enumerate(ids)}, "": -1, "0": -1}
        if unknown := sorted(set(downstream) - set(rows)):
            progress.warn(
                tr(
                    "{count} downstream id(s) match no sub-catchment, and were taken as outlets: "
                    "{ids}.",
                    count=len(unknown),
                    ids=listed(unknown, 10),
                )
            )
        drainage = cls.of(np.array([rows.get(key, -1) for key in downstream]))
        if looped := np.setdiff1d(np.arange(len(ids)), drainage.order).tolist():
            raise KarizError(
                tr(
                    "These sub-catchments drain in a loop: {ids}. Correct their downstream ids.",
                    ids=listed([ids[row] for row in looped], 10),
                )
            )
        return drainage

    @classmethod
    def of(cls, below: Array) -> Drainage:
        """Order the tree from each row's downstream row. Rows in a loop are left out."""
        waiting = np.bincount(below + 1, minlength=len(below) + 1)[1:].tolist()
        targets = below.tolist()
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
