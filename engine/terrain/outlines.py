"""Exact polygons round any range of labels in an image.

The borders between labels are traced once, as arcs between junctions. A polygon is put together
from the arcs that have its labels on one side only, so neighbours and nested polygons share their
vertices, and no geometry is ever united or cut.

A side of a cell is 4 × the cell + its heading: east along the top, then south, west and north, so
that the cell is always on the right. A vertex is named by the cell whose upper-left corner it is.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..geometry.polygons import contains
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from .cells import stretches

Parts = list[list[Array]]
"""A multipolygon: for each part its shell and then its holes, as closed rings of (row, column)."""


@dataclass(frozen=True)
class _Arc:
    """`corners` leaves out the last vertex, which is `end`."""

    cell: int
    start: int
    end: int
    first_heading: int
    last_heading: int
    corners: Array


class Outlines:
    """The borders in an image of labels that has a border of zeros one cell wide."""

    def __init__(self, labels: Array, progress: Progress = SILENT) -> None:
        self._width = width = labels.shape[1]
        self._forward = np.array([1, width, -1, -width])
        self._outward = np.roll(self._forward, 1)
        self._origin = np.array([0, 1, width + 1, width])
        flat = labels.ravel()
        sides = self._sides(flat, progress.part(0, 0.4))
        chains = _chains(*self._successors(flat, sides, progress), progress.part(0.5, 1))
        arcs = sorted((self._arc(sides[chain]) for chain in chains), key=lambda arc: flat[arc.cell])
        self._arcs = arcs
        self._inside = flat[[arc.cell for arc in arcs]]
        self._outside = flat[[arc.cell + self._outward[arc.first_heading] for arc in arcs]]

    def polygon(self, low: int, high: int) -> Parts:
        """The cells with labels from `low` up to, but not including, `high`."""
        first, stop = np.searchsorted(self._inside, [low, high])
        across = self._outside[first:stop]
        arcs = [self._arcs[first + at] for at in np.flatnonzero((across < low) | (across >= high))]
        shells, holes = list[tuple[float, int, Array]](), list[tuple[float, int, Array]]()
        for ring in _rings(arcs):
            points = self._places(np.concatenate([*(arc.corners for arc in ring), [ring[0].start]]))
            row, column = points.T
            size = column[:-1] @ row[1:] - column[1:] @ row[:-1]
            (shells if size > 0 else holes).append((abs(size), ring[0].cell, points))
        shells.sort(key=lambda shell: shell[:2])
        parts = [[points] for *_, points in shells]
        for size, cell, points in holes:
            larger = [part for part, shell in zip(parts, shells) if shell[0] > size]
            probe = self._places(np.array([cell])) + 0.5
            around = (part for part in larger[:-1] if contains([part[:1]], probe)[0])
            next(around, larger[-1]).append(points)
        return parts[::-1]

    def _places(self, vertices: Array) -> Array:
        return np.column_stack(np.divmod(vertices, self._width)) - 1.0

    def _sides(self, labels: Array, progress: Progress) -> Array:
        """Every side of a labelled cell that has another label beyond it, in rising order."""
        found, width = [], self._width
        for part in stretches(len(labels) - 2 * width, progress):
            start, stop = part.start + width, part.stop + width
            here = labels[start:stop]
            sides = [
                4
                * (start + np.flatnonzero((here != labels[start + out : stop + out]) & (here > 0)))
                + heading
                for heading, out in enumerate(self._outward)
            ]
            found.append(np.sort(np.concatenate(sides)))
        return np.concatenate(found)

    def _successors(self, labels: Array, sides: Array, progress: Progress) -> tuple[Array, Array]:
        """The position of the side that follows each, and whether a junction lies between."""
        following, junction = np.empty(len(sides), dtype=np.int64), np.empty(len(sides), dtype=bool)
        for part in stretches(len(sides), progress.quiet()):
            cell, heading = np.divmod(sides[part], 4)
            ahead, out = cell + self._forward[heading], self._outward[heading]
            here, straight, diagonal = labels[cell], labels[ahead], labels[ahead + out]
            onward = np.select(
                [straight != here, diagonal != here],
                [4 * cell + (heading + 1) % 4, 4 * ahead + heading],
                4 * (ahead + out) + (heading - 1) % 4,
            )
            following[part] = np.searchsorted(sides, onward)
            borders = [straight != here, diagonal != straight, diagonal != labels[cell + out]]
            junction[part] = np.sum(borders, axis=0) > 1
        return following, junction

    def _arc(self, sides: Array) -> _Arc:
        cell, heading = np.divmod(sides, 4)
        vertices = cell + self._origin[heading]
        corners = vertices[np.append(True, heading[1:] != heading[:-1])]
        end = vertices[-1] + self._forward[heading[-1]]
        ends = int(vertices[0]), int(end), int(heading[0]), int(heading[-1])
        return _Arc(int(cell[0]), *ends, corners)


def _chains(following: Array, junction: Array, progress: Progress) -> Iterator[list[int]]:
    """The sides from each junction to the next, and then the loops that have no junction."""
    seen = np.zeros(len(following), dtype=bool)
    onward, stops, done = following.data, junction.data, 0
    for from_junctions in (True, False):
        for first in (following[junction] if from_junctions else np.flatnonzero(~seen)).tolist():
            if not seen[first]:
                chain = [side := first]
                while not stops[side] and (side := onward[side]) != first:
                    chain.append(side)
                seen[chain], done = True, done + len(chain)
                progress.update(done / len(seen))
                yield chain


def _rings(arcs: list[_Arc]) -> Iterator[list[_Arc]]:
    """Simple rings, as a valid polygon needs.

    Where cells touch by a corner only, turning right keeps them in separate parts. A walk that
    comes back to a vertex has gone round a hole, which is split off as a ring of its own.
    """
    leaving = {(arc.start, arc.first_heading): arc for arc in arcs}
    unused = set(leaving)
    for key in leaving:
        path, position = list[_Arc](), dict[int, int]()
        while key in unused:
            unused.remove(key)
            arc = leaving[key]
            position[arc.start] = len(path)
            path.append(arc)
            if arc.end in position:
                path, ring = path[: position[arc.end]], path[position[arc.end] :]
                for closed in ring:
                    del position[closed.start]
                yield ring
            turns = ((arc.end, (arc.last_heading + turn) % 4) for turn in (1, 0, 3))
            key = next(turn for turn in turns if turn in leaving)
