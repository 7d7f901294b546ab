"""Matching the rows of two tables by their ids."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.parsing.ids import listed, match_ids
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress


def rows_by_key(wanted: Sequence[str], keys: Sequence[str]) -> Array:
    """The row of each wanted key among `keys`, or −1. Case and leading zeros may differ."""
    return match_ids(wanted, keys)


def warn_unmatched(
    progress: Progress,
    wanted: Sequence[str],
    keys: Sequence[str],
    wanted_name: str,
    keys_name: str,
) -> None:
    """Name the ids of each of two layers that the other lacks."""
    for ids, others, here, there in (
        (wanted, keys, wanted_name, keys_name),
        (keys, wanted, keys_name, wanted_name),
    ):
        distinct = [key for key in dict.fromkeys(ids) if key]
        lacking = [key for key, row in zip(distinct, match_ids(distinct, others)) if row < 0]
        if lacking:
            progress.warn(
                tr(
                    "{count} id(s) of “{here}” (is|are) not in “{there}”: {names}.",
                    count=len(lacking),
                    here=here,
                    there=there,
                    names=listed(lacking),
                )
            )
