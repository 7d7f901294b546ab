"""Checks at the public entries. Each takes anything like an array, and names what is wrong."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sized
from typing import Any

import numpy as np

from .arrays import Array
from .errors import KarizError
from .messages import tr

Shape = tuple["int | None", ...]
"""The length of each axis; None where any length will do."""


def check_array(
    name: str, given: Any, shape: Shape | None = (None,), *, gaps: bool = False
) -> Array:
    """`given` as an array of floats with that shape (None: any). `gaps` lets NaN through.

    >>> check_array("values", [1, 2, 3], (3,)).tolist()
    [1.0, 2.0, 3.0]
    """
    array = check_shape(name, given, shape)
    if count := np.count_nonzero(np.isinf(array) if gaps else ~np.isfinite(array)):
        raise KarizError(
            tr(
                "“{name}” holds {count:,} value(s) that are NaN or infinite. Leave them out.",
                name=name,
                count=count,
            )
        )
    return array


def check_shape(name: str, given: Any, shape: Shape | None) -> Array:
    """The same where NaN and infinity are values like any other."""
    try:
        array = np.asarray(given)
        array = array if array.dtype.kind == "f" else array.astype(float)
    except (TypeError, ValueError):
        raise KarizError(tr("“{name}” must be an array of numbers.", name=name)) from None
    return array if shape is None else _with_shape(name, array, shape)


def check_points(name: str, given: Any, count: int | None = None, *, gaps: bool = False) -> Array:
    """`given` as (count, 2) coordinates, in double precision."""
    return check_array(name, given, (count, 2), gaps=gaps).astype(float, copy=False)


def check_columns(given: Mapping[str, Any], count: int, *, gaps: bool = False) -> dict[str, Array]:
    """Named columns, each as a (count,) array."""
    return {name: check_array(name, column, (count,), gaps=gaps) for name, column in given.items()}


def check_number(name: str, given: Any, low: float = -np.inf, high: float = np.inf) -> float:
    """`given` as a float from `low` to `high`, both included."""
    try:
        if low <= float(given) <= high:
            return float(given)
    except (TypeError, ValueError):
        pass
    raise KarizError(
        tr(
            "“{name}” must be a number from {low:g} to {high:g}, not {value}.",
            name=name,
            low=low,
            high=high,
            value=str(given)[:40],
        )
    )


def check_positive(name: str, given: Any) -> float:
    """`given` as a finite float above zero."""
    if not 0 < (number := check_number(name, given)) < np.inf:
        raise KarizError(tr("“{name}” must be above zero, not {value}.", name=name, value=number))
    return number


def check_choice(name: str, given: Any, options: Collection[str]) -> str:
    """`given` if it is one of the `options`, so that a mistyped name never runs another method."""
    if not isinstance(given, str) or given not in options:
        raise KarizError(
            tr(
                "“{name}” must be one of {options}, not “{value}”.",
                name=name,
                options=", ".join(options),
                value=str(given)[:40],
            )
        )
    return given


def check_least(name: str, given: Sized, least: int) -> None:
    """Refuse too few items."""
    if len(given) < least:
        raise KarizError(
            tr(
                "“{name}” needs at least {least} item(s), but has {count}.",
                name=name,
                least=least,
                count=len(given),
            )
        )


def set_checked(record: object, **fields: Any) -> None:
    """Replace fields of a frozen dataclass by their checked values, in `__post_init__`."""
    for name, value in fields.items():
        object.__setattr__(record, name, value)


def _with_shape(name: str, array: Array, shape: Shape) -> Array:
    if array.shape == (0,) and shape and not shape[0]:  # an empty list has lost its other axes
        return array.reshape([length or 0 for length in shape])
    if array.ndim == len(shape) and all(w in (None, n) for w, n in zip(shape, array.shape)):
        return array
    raise KarizError(
        tr(
            "“{name}” must have the shape {wanted}, not {found}.",
            name=name,
            wanted=str(shape).replace("None", "n"),
            found=array.shape,
        )
    )
