"""Random rivers whose topology is known, and slow formulas to check against."""

from dataclasses import dataclass

import numpy as np


@dataclass
class River:
    """Straight lines drawn downstream. `below` is the line that each drains into, or -1."""

    lines: list
    below: np.ndarray

    def __post_init__(self):
        self.length = np.array([np.hypot(*(line[0] - line[1])) for line in self.lines])
        self.middles = np.array([line.mean(axis=0) for line in self.lines])
        self.outlets = np.array([self.lines[row][1] for row in np.flatnonzero(self.below < 0)])
        self.area, self.height = 1.0 + np.arange(len(self.below)) % 3, self.length / 2
        for row, below in reversed(list(enumerate(self.below))):
            self.area[below] += self.area[row] * (below >= 0)
        for row, below in enumerate(self.below):
            self.height[row] += (self.height[below] + self.length[below] / 2) * (below >= 0)

    def way_down(self, row):
        return [] if row < 0 else [row, *self.way_down(self.below[row])]

    @property
    def connected(self):
        rows = range(len(self.below))
        under = np.array([np.isin(rows, self.way_down(row)) for row in rows])
        return under | under.T

    @property
    def weights(self):
        """The product of √share over the confluences between the middles of two lines."""
        found = np.zeros((len(self.below),) * 2)
        for top in range(len(self.below)):
            weight = 1.0
            for row in self.way_down(top):
                found[top, row] = found[row, top] = weight
                weight *= np.sqrt(self.area[row] / self.area[self.below == self.below[row]].sum())
        return found

    def covariance(self, nugget=0.0, tailup=(0, 1), taildown=(0, 1), overland=(0, 1)):
        """Among the middles of the lines; each part is (psill, scale)."""
        lags = floyd(self.lines)
        straight = np.linalg.norm(self.middles[:, None] - self.middles, axis=2)
        return (
            nugget * np.eye(len(lags))
            + tailup[0] * self.weights * np.exp(-lags / tailup[1])
            + taildown[0] * np.exp(-lags / taildown[1])
            + overland[0] * np.exp(-straight / overland[1])
        )

    def shuffled(self, seed):
        """The lines in any order and direction."""
        random = np.random.default_rng(seed)
        order = random.permutation(len(self.lines))
        return [self.lines[row][:: random.choice([-1, 1])] for row in order]


def random_river(count, seed, loops=0, rivers=1):
    """`count` lines in each river, which rises northwards; then `loops` canals between nodes."""
    random, lines, below = np.random.default_rng(seed), [], []
    for river in range(rivers):
        tips = [(-1, np.array([30_000.0 * river, 0.0]))]
        for _ in range(count):
            parent, foot = tips.pop(random.integers(len(tips)))
            top = foot + np.array([random.uniform(-1500, 1500), random.uniform(400, 2000)])
            tips += [(len(lines), top)] * 2
            lines.append(np.array([top, foot]))
            below.append(parent)
    for _ in range(loops):
        one, two = random.choice(count, 2, replace=False)
        if one != below[two] and two != below[one]:
            lines.append(np.array([lines[one][0], lines[two][0]]))
            below.append(-1)
    return River(lines, np.array(below))


def floyd(lines):
    """The shortest distances among the middles of straight lines."""
    nodes = {}
    ends = [[nodes.setdefault(tuple(end), len(lines) + len(nodes)) for end in li] for li in lines]
    lags = np.full((len(lines) + len(nodes),) * 2, np.inf)
    np.fill_diagonal(lags, 0)
    for row, line in enumerate(lines):
        lags[row, ends[row]] = lags[ends[row], row] = np.hypot(*(line[0] - line[1])) / 2
    for through in range(len(lags)):
        lags = np.minimum(lags, lags[:, [through]] + lags[through])
    return lags[: len(lines), : len(lines)]
