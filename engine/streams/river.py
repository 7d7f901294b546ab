"""Where along a river the stations and the estimates lie, and where a new station would help."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.grid import round_cell_size
from ..kriging.automatic import KINDS
from ..kriging.points import Kriging
from ..runtime.arrays import Array, subset
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..variogram.cloud import Metric
from ..variogram.model import Variogram
from .network import Channels, RiverTree, first_stations

MAX_STEPS = 500_000


@dataclass(frozen=True)
class RiverLayout:
    """Places for kriging, with the chainage in their last column.

    Along a single stem a place is (0, chainage), so that straight distance is distance by water
    and there is no `metric`. `coordinates` is empty where there is no map.
    """

    stations: Array
    steps: Array
    coordinates: Array
    metric: Metric | None = None

    @classmethod
    def along_chainage(cls, chainage: Array, primary: int, step: float | None) -> RiverLayout:
        """Steps from the first to the last of the `primary` first stations."""
        start, end = chainage[:primary].min(), chainage[:primary].max()
        step = _checked_step(step, end - start)
        steps = start + step * np.arange(int((end - start) / step + 1e-9) + 1)
        return cls(_on_stem(chainage), _on_stem(steps), np.zeros((0, 2)))

    @classmethod
    def along_channels(
        cls, channels: Channels, nodes: Array, primary: int, step: float | None
    ) -> RiverLayout:
        """Steps from the first station: to the last on a single stem, or over a whole network."""
        roots = first_stations(channels, nodes[:primary])
        tree = RiverTree(channels, roots)
        stations = tree.places(nodes)
        stations[stations[:, 0] < 0] = np.nan  # secondary stations on a river of their own
        if tree.branching:
            steps = tree.every(_checked_step(step, tree.length))
            return cls(stations, steps, tree.coordinates(steps), tree.distances)
        last = stations[[np.argmax(stations[:primary, 1])]]
        length = last[0, 1]
        steps = tree.every(_checked_step(step, length))
        steps = steps[tree.distances(steps, last)[:, 0] + steps[:, 1] < length + 1e-5]
        before = (
            tree.distances(np.nan_to_num(stations), last)[:, 0]
            > np.maximum(length, stations[:, 1]) + 1e-5
        )
        signed = np.where(before, -stations[:, 1], stations[:, 1])
        return cls(_on_stem(signed), _on_stem(steps[:, 1]), tree.coordinates(steps))

    @property
    def kinds(self) -> Sequence[str]:
        """The models that are valid here."""
        return ("exponential",) if self.metric else KINDS

    def check(self, models: Sequence[Variogram]) -> None:
        """Refuse a model that is not valid here."""
        if not all(model.isotropic for model in models):
            raise KarizError(tr("Along a river there is no azimuth. Remove azimuth and ratio."))
        kinds = {structure.kind for model in models for structure in model.structures}
        if self.metric and (invalid := kinds - {"nugget", "exponential"}):
            raise KarizError(
                tr(
                    "The river branches or is in separate parts, and there only the exponential "
                    "model is valid, not {kinds}. Use it, or give a single unbroken stem.",
                    kinds=", ".join(sorted(invalid)),
                )
            )

    def on_main_path(self, places: Array) -> Array:
        """Which places lie between the first station and the one farthest from it."""
        if self.metric is None:
            return np.ones(len(places), dtype=bool)
        last = self.stations[[np.nanargmax(self.stations[:, 1])]]
        return self.metric(places, last)[:, 0] + places[:, 1] < last[0, 1] + 1e-5


def station_benefits(kriging: Kriging, steps: Array) -> Array:
    """By what share a new station at each step would cut the mean variance over the steps.

    With very many steps only a subset is tried, and the rest are NaN.
    """
    tried = subset(len(steps), 1500)
    benefit = np.full(len(steps), np.nan)
    joint = kriging.joint(steps[tried], {})
    if joint is not None and (variance := np.diagonal(joint[1])).max() > 0:
        open_places = variance > 1e-9 * variance.max()
        cut = np.square(joint[1]).sum(axis=1) / np.where(open_places, variance, np.inf)
        benefit[tried] = cut / variance.sum()
    return benefit


def _on_stem(chainage: Array) -> Array:
    return np.column_stack([np.zeros(len(chainage)), chainage.round(6)])


def _checked_step(step: float | None, length: float) -> float:
    if step is None:
        return round_cell_size((0.0, 0.0, length, 0.0), 400)
    if length / step > MAX_STEPS:
        raise KarizError(
            tr(
                "A step of {step:g} makes {count:,.0f} estimates, over the limit of {limit:,}. "
                "Use {fitting:g} or more.",
                step=step,
                count=length / step,
                limit=MAX_STEPS,
                fitting=round_cell_size((0.0, 0.0, length, 0.0), MAX_STEPS),
            )
        )
    return step
