"""Redesigning a network: which gauges to keep, move, add and close."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import distance, optimize
from .acceptance import Area, Criterion
from .exchange import Exchange, restore_present
from .greedy import MAX_GAUGES, fill_up, grow
from .ranking import benefits, rank_gauges
from .workspace import Problem, Workspace


@dataclass(frozen=True)
class Brief:
    """What the design must achieve. A `count` asks for the best Ap, in place of the target."""

    target: float = 100.0
    count: int | None = None
    exchange: bool = True
    spacing: float = 0.0
    tolerance: float = 0.1
    seed: int = 1
    effort: float = 1.0


@dataclass(frozen=True)
class Design:
    """The final network, in order of benefit.

    `origin` is the present gauge that each one is or comes from, or −1 for one to buy.
    """

    points: Array
    origin: Array
    kept: Array
    benefit: Array
    closed: Array
    greedy_count: int

    @property
    def actions(self) -> Array:
        """Keep, move or add."""
        return np.where(self.kept, "keep", np.where(self.origin >= 0, "move", "add"))


def design_network(
    criterion: Criterion,
    area: Area,
    gauges: Array,
    fixed: Array,
    candidates: Array,
    brief: Brief,
    progress: Progress = SILENT,
) -> Design:
    """Redesign the present `gauges`, of which there may be none, with new ones at `candidates`."""
    _check_brief(brief, fixed, len(gauges) + len(candidates))
    sites = np.vstack([gauges, candidates])
    problem = Problem(criterion, area, sites, len(gauges), np.flatnonzero(fixed), brief.spacing)
    space = Workspace(
        problem, _first_network(problem, fixed, brief, progress.part(0, 0.35)), progress
    )
    target = 100.0 if brief.count else brief.target
    if problem.limit > criterion.nugget:
        grow(space, target, brief.count or MAX_GAUGES, progress.part(0.35, 0.5))
    fill_up(space, brief.count or 0, progress)
    network, greedy_count = space.network, len(space.network)
    if brief.exchange:
        network = _improved(space, brief, progress.part(0.5, 0.95))
    return _described(problem, network, greedy_count, progress)


def _check_brief(brief: Brief, fixed: Array, sites: int) -> None:
    if not sites:
        raise KarizError(
            tr("No site is left for a gauge. Check the candidates and the forbidden areas.")
        )
    if brief.count and brief.count < fixed.sum():
        raise KarizError(
            tr(
                "{fixed} gauges must stay, which is more than the {count} asked for.",
                fixed=fixed.sum(),
                count=brief.count,
            )
        )


def _first_network(problem: Problem, fixed: Array, brief: Brief, progress: Progress) -> Array:
    """The base network, or less if that will do; with no gauge, the most central site."""
    if not problem.present:
        centre = np.average(problem.area.cells, axis=0, weights=problem.area.weights)
        return np.array([np.argmin(np.hypot(*(problem.sites - centre).T))])
    gauges = problem.sites[: problem.present]
    ranking = rank_gauges(problem.criterion, gauges, problem.area, fixed, progress)
    full = ranking.ap[0]
    reached = brief.count is None and brief.target <= full
    kept = ranking.kept(brief.target) if reached else ranking.base(brief.tolerance)
    if brief.count and brief.count < kept.sum():
        kept = ranking.after(len(gauges) - brief.count)
    return np.flatnonzero(kept)


def _improved(space: Workspace, brief: Brief, progress: Progress) -> Array:
    """Never worse than the network that it starts from."""
    search, ap = Exchange(space, brief.seed, brief.effort, progress), space.verify()
    reached = brief.count is None and ap >= brief.target
    space.load(search.fewest(brief.target) if reached else search.highest())
    return restore_present(space, brief.target if reached else space.verify(), progress)


def _described(problem: Problem, network: Array, greedy_count: int, progress: Progress) -> Design:
    """Spare gauges go to the most useful new sites, by the shortest moves in all."""
    benefit = benefits(problem.criterion, problem.sites[network], problem.area, progress)
    order = np.lexsort((network, -benefit))
    network, kept = network[order], network[order] < problem.present
    origin = np.where(kept, network, -1)
    spare = np.setdiff1d(np.arange(problem.present), network)
    moved = np.flatnonzero(~kept)[: len(spare)]
    lengths = distance.cdist(problem.sites[network[moved]], problem.sites[spare])
    origin[moved] = spare[optimize.linear_sum_assignment(lengths)[1]]
    closed = np.setdiff1d(spare, origin)
    return Design(problem.sites[network], origin, kept, benefit[order], closed, greedy_count)
