"""How a map's values become colours."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ..framework import legends
from ..framework.palettes import DIVERGING


@dataclass(frozen=True)
class Colouring:
    """Along a `palette` that is spread evenly over the ticks, or by classes."""

    palette: Sequence[str] = ()
    ticks: Sequence[float] = ()
    labels: Sequence[str] = ()
    classes: Mapping[Any, tuple[str, str]] | None = None

    @classmethod
    def continuous(
        cls, values: Array, colours: Sequence[str], limits: tuple[float, float] | None
    ) -> Colouring:
        """A smooth scale, as a raster layer has."""
        scale = legends.Scale.between(*limits) if limits else legends.Scale.stretched(values)
        if limits is None and tuple(colours) in (DIVERGING, DIVERGING[::-1]):
            reach = max(-scale.ticks[0], scale.ticks[-1])
            scale = legends.Scale.between(-reach, reach)
        return cls(colours, scale.ticks, scale.over(values).labels())

    @classmethod
    def classed(cls, values: Array, colours: Sequence[str]) -> Colouring:
        """The classes that a vector layer of these values has."""
        if tuple(colours) == DIVERGING:
            return cls.parted(legends.symmetric_breaks(values), colours)
        return cls.parted(legends.round_breaks(values, len(colours)), colours)

    @classmethod
    def parted(cls, breaks: Sequence[float], colours: Sequence[str]) -> Colouring:
        """A class between each break and the next. The first and the last class are open."""
        labels = legends.class_labels(breaks) if breaks else []
        classes = dict(enumerate(zip(labels, legends.shades(colours, len(labels)))))
        return cls(ticks=breaks, classes=classes)

    @classmethod
    def named(cls, classes: Mapping[Any, tuple[str, str]], values: Array) -> Colouring:
        """The classes that occur among the values."""
        present = set(np.unique(values).tolist())
        return cls(classes={key: entry for key, entry in classes.items() if key in present})

    def colours(self, values: Array, missing: str) -> Array:
        """Red, green, blue and opacity for each value, along a new last axis."""
        from matplotlib.colors import to_rgba

        painted = np.full((*values.shape, 4), to_rgba(missing))
        if self.classes is None:
            known = np.isfinite(values)
            places = np.interp(values[known], self.ticks, np.linspace(0, 1, len(self.ticks)))
            painted[known] = self.along(places)
            return painted
        if len(self.ticks):
            values = np.where(np.isfinite(values), np.searchsorted(self.ticks[1:-1], values), -1)
        for key, (_, colour) in self.classes.items():
            painted[values == key] = to_rgba(colour)
        return painted

    def along(self, places: Array) -> Array:
        """The (n, 4) colours at places from 0 to 1 along the palette."""
        from matplotlib.colors import to_rgba_array

        stops = np.linspace(0, 1, len(self.palette))
        channels = to_rgba_array(list(self.palette)).T
        return np.column_stack([np.interp(places, stops, channel) for channel in channels])
