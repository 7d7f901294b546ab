"""A DEM made ready for routing: what lies outside it, what is sea, and what is a void."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import ndimage
from .cells import EIGHT_WAYS, DemCells, beside, grown, stretches, waves

_LOWEST = -500.0  # the lowest land, by the Dead Sea, is at about −430 m
_HIGHEST = 1e6  # leaves room for a DEM in feet or centimetres
_HIGH_CODES = (9999, 32767, 65535, 99999)
_LEAST_SEA = 25  # cells; a DEM in whole metres has smaller level patches by chance
_LOWER_SHORE = 0.25  # a sea has almost no lower shore; a contour across a plain has half
_SEAM_HALF_WIDTH = 4  # cells; tiles that were clipped or warped apart miss each other by fewer
_SEAM_LENGTH = 25  # cells; the notches of a DEM clipped along its divide are shorter
_COAST = 20.0  # m; higher land beside cells with no height was clipped, and is no coast


@dataclass(frozen=True)
class Terrain:
    """Bordered images of the `heights` (m; NaN outside), the `sea`, and the filled `voids`.

    `seams` holds the middle cell of each long, thin gap between tiles. Those are among the voids.
    """

    cells: DemCells
    heights: Array
    sea: Array
    voids: Array
    seams: tuple[int, ...] = ()

    @classmethod
    def of(
        cls,
        heights: Any,
        cell_width: Any,
        cell_height: Any = None,
        cell_area: Any = None,
        progress: Progress = SILENT,
    ) -> Terrain:
        """Prepare (rows, columns) heights in metres, with NaN where there is none.

        A cell's width and height (m) and area (km²) are each one number, or one for each row.
        Gaps that reach the edge lie outside the DEM, as does the sea. Enclosed gaps are filled,
        and so are seams between tiles.
        """
        given = _as_image(heights)
        cells = DemCells.of(given.shape, cell_width, cell_height, cell_area)
        image = _bordered(given, cells, progress.part(0, 0.5))
        outside = _joined_to(np.isnan(image), np.zeros(1, dtype=int))
        sea = _find_sea(image, outside, progress)
        image[sea] = np.nan
        voids = np.isnan(image)
        if voids.all():
            raise KarizError(tr("The DEM has no land: every cell is NoData or sea."))
        if sea.any():
            outside = _joined_to(voids, np.zeros(1, dtype=int))
        seams, middles = _find_seams(image, outside, sea)
        voids &= ~outside | seams
        _fill_voids(image, voids, cells, progress)
        return cls(cells, image, sea & ~seams, voids, middles)

    def area_of(self, mask: Array) -> float:
        """The area in km² of the cells marked in a bordered image."""
        return float(np.count_nonzero(mask, axis=1) @ self.cells.area)

    def cut_edge(self) -> Array:
        """The cells within two of where the DEM stops, other than on a coast."""
        gaps = np.isnan(self.heights)
        if self.sea.any() and np.median(self.heights[grown(self.sea) & ~gaps]) <= _COAST:
            gaps &= ~self.sea  # a real sea, whose cliffs are coast too
        edge = grown(grown(gaps) & (self.heights > _COAST))
        edge[:3] = edge[-3:] = edge[:, :3] = edge[:, -3:] = True
        return edge

    def slopes(self, rows: slice) -> Array:
        """The slope in degrees of the real cells of some rows, by Horn's weights."""
        block = self.heights[rows.start - 1 : rows.stop + 1]
        across = _rise(block) / self.cells.width[rows, None]
        down = _rise(block.T).T / self.cells.height[rows, None]
        return np.degrees(np.arctan(np.sqrt(across**2 + down**2)))


def _as_image(heights: Any) -> Array:
    try:
        image = np.ma.filled(heights.astype(float), np.nan) if np.ma.isMA(heights) else heights
        image = np.asarray(image)
    except ValueError:
        image = np.zeros(0)
    if image.ndim != 2 or image.dtype.kind not in "fiu":
        raise KarizError(tr("The heights must be rows and columns of numbers."))
    return image


def _bordered(given: Array, cells: DemCells, progress: Progress) -> Array:
    """The heights with a border, and with NaN for numbers that can only be NoData codes."""
    image, count, example = np.full(cells.shape, np.nan, dtype=np.float32), 0, 0.0
    for rows in cells.strips(progress):
        values = given[rows.start - 1 : rows.stop - 1]
        coded = (values < _LOWEST) | (values > _HIGHEST)
        for code in _HIGH_CODES:
            coded |= values == code
        if coded.any():
            count, example = count + np.count_nonzero(coded), float(values[coded][0])
            values = np.where(coded, np.nan, values)
        beside(image, rows)[:] = values
    if count:
        progress.warn(
            tr(
                "{count:,} cell(s) of the DEM hold a number that is no height of land, such as "
                "{example:g}. They were taken as NoData.",
                count=count,
                example=example,
            )
        )
    return image


def _joined_to(mask: Array, seeds: Array) -> Array:
    """The parts of a mask that hold one of some cells."""
    labels, count = ndimage.label(mask, EIGHT_WAYS)
    kept = np.zeros(count + 1, dtype=bool)
    kept[labels.ravel()[seeds]] = True
    return mask if kept[1:].all() else mask & kept[labels]


def _find_sea(image: Array, outside: Array, progress: Progress) -> Array:
    """Level water at or below 0 m that reaches the edge. An undeclared NoData of 0 looks alike."""
    rim = np.flatnonzero(grown(outside) & (image <= 0))
    levels, counts = np.unique(image.ravel()[rim], return_counts=True)
    sea = np.zeros(image.shape, dtype=bool)
    for level in levels[np.argsort(-counts, kind="stable")[:2]]:  # the ocean, and the Caspian
        progress.check()
        water = _joined_to(image == level, rim[image.ravel()[rim] == level])
        shore = image[grown(water) & ~water & ~outside]
        if np.count_nonzero(water) >= _LEAST_SEA and (
            np.count_nonzero(shore < level) <= _LOWER_SHORE * len(shore)
        ):
            sea |= water
    return sea


def _find_seams(image: Array, outside: Array, sea: Array) -> tuple[Array, tuple[int, ...]]:
    """The long, thin gaps between land on both sides: their mask, and the middle cell of each.

    What passed for sea is a seam of undeclared NoData only if its banks are too high for a coast.
    """
    seams = np.zeros(image.shape, dtype=bool)
    if not outside[1:-1, 1:-1].any():
        return seams, ()
    thin = outside & ~sea & _closed(np.isfinite(image))
    if sea.any():
        thin |= sea & _closed(image > _COAST)
    labels = ndimage.label(thin, EIGHT_WAYS)[0]
    middles = []
    for number, box in enumerate(ndimage.find_objects(labels), start=1):
        if max(side.stop - side.start for side in box) >= _SEAM_LENGTH:
            rows, columns = np.nonzero(labels[box] == number)
            members = (rows + box[0].start) * image.shape[1] + columns + box[1].start
            seams.ravel()[members] = True
            middles.append(int(members[len(members) // 2]))
    return seams, tuple(middles)


def _closed(land: Array) -> Array:
    """A bordered mask with its narrow gaps closed. Past its edge it is taken to go on as it is."""
    margin = _SEAM_HALF_WIDTH
    mask = np.pad(land[1:-1, 1:-1], margin, mode="edge")
    for _ in range(2):  # the land grows, and then what is left of the gaps
        for _ in range(margin):
            mask = grown(mask)
        mask = ~mask
    return np.pad(mask[margin:-margin, margin:-margin], 1)


def _fill_voids(image: Array, voids: Array, cells: DemCells, progress: Progress) -> None:
    """From the rim inwards, give each cell the mean of its neighbours that have a height."""
    if not voids.any():
        return
    heights, rim = image.ravel(), np.flatnonzero(voids & grown(np.isfinite(image)))
    for wave in waves(rim, voids.flatten(), cells.offsets, progress):
        means = [
            np.nanmean(heights[wave[part, None] + cells.offsets], axis=1)
            for part in stretches(len(wave), progress.quiet())
        ]
        heights[wave] = np.concatenate(means)


def _rise(block: Array) -> Array:
    """The rise per cell along rows, for the inner cells. Missing neighbours get no weight."""
    steps = np.diff(block, axis=1)
    known = np.isfinite(steps)
    total, weight = (
        pairs[:-2] + 2 * pairs[1:-1] + pairs[2:]
        for pairs in (
            part[:, 1:] + part[:, :-1] for part in (np.where(known, steps, 0), known.view(np.uint8))
        )
    )
    return total / np.maximum(weight, 1)
