"""Matching the rows of two tables by their ids."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...engine.parsing.ids import listed, match_ids
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr


def rows_by_key(wanted: Sequence[str], keys: Sequence[str]) -> Array:
    """The row of each wanted key among `keys`, or −1. Case and leading zeros may differ."""
    return match_ids(wanted, keys)


def warn_lacking(
    warn: Callable[[str], None], ids: Sequence[str], others: Sequence[str], here: str, there: str
) -> None:
    """Name the `ids` of the layer `here` that are not among the `others`, of the layer `there`."""
    distinct = [key for key in dict.fromkeys(ids) if key]
    lacking = [key for key, row in zip(distinct, match_ids(distinct, others)) if row < 0]
    if lacking:
        warn(
            tr(
                "{count} id(s) of “{here}” (is|are) not in “{there}”: {names}.",
                count=len(lacking),
                here=here,
                there=there,
                names=listed(lacking),
            )
        )
