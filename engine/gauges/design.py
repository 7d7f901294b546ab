"""Redesigning a network: which gauges to keep, move, add and close."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry.neighbors import NeighborSearch
from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_number, check_points
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import distance, optimize
from .acceptance import Area, Criterion
from .exchange import ExchangeSearch
from .greedy import MAX_GAUGES, fill_up, grow
from .least_cost import LeastCostSearch
from .pruning import prune, restore_present
from .ranking import benefits, rank_gauges
from .workspace import Problem, Workspace


@dataclass(frozen=True)
class Brief:
    """What the design must achieve. A `count` asks for the best Ap, in place of the target.

    The plan costs its gauges plus `move_cost` for each new site. `spacing` is in metres.
    `plan_network` also reads how many `new_gauges` to site, and whether to start `afresh`.
    """

    target: float = 100.0
    count: int | None = None
    exchange: bool = True
    spacing: float = 0.0
    tolerance: float = 0.1
    seed: int = 1
    effort: float = 1.0
    move_cost: float = 1.0
    new_gauges: int = 5
    afresh: bool = False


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

    def cost(self, move_cost: float) -> float:
        """The gauges, plus `move_cost` for each new site."""
        return len(self.kept) + move_cost * np.count_nonzero(~self.kept)


def design_network(
    criterion: Criterion,
    area: Area,
    gauges: Array,
    fixed: Array,
    candidates: Array,
    brief: Brief,
    progress: Progress = SILENT,
    years: Array | None = None,
) -> Design:
    """Redesign the present `gauges`, of which there may be none, with new ones at `candidates`.

    Both are (n, 2), in metres. `fixed` (gauges,) flags those that must stay. With the (gauges,)
    `years` of their records, the longer record is kept where either of two gauges would do.
    """
    problem = pose_problem(criterion, area, gauges, fixed, candidates, brief)
    fixed = np.isin(np.arange(problem.present), problem.fixed)
    years = check_array("years", np.zeros(len(gauges)) if years is None else years, (len(gauges),))
    if brief.move_cost and len(gauges) and not brief.count and _hopeless(problem, brief.target):
        return describe_plan(problem, np.arange(len(gauges)), len(gauges), progress)
    space = Workspace(
        problem, _first_network(problem, fixed, brief, progress.part(0, 0.35)), progress
    )
    target = 100.0 if brief.count else brief.target
    if problem.limit > criterion.nugget:
        grow(space, target, brief.count or MAX_GAUGES, progress.part(0.35, 0.5))
    thrifty = brief.exchange and brief.move_cost > 0 and not fixed.all()
    fill_up(space, brief.count or 0, progress, thrifty)
    network, greedy_count = space.network, len(space.network)
    if len(gauges) and not brief.count and not space.verify():
        network = np.arange(len(gauges))  # where no network will do, closing gauges is no answer
    elif thrifty:
        network = _cheapest(space, brief, years, progress.part(0.5, 0.95))
    elif brief.exchange:
        network = _improved(space, brief, progress.part(0.5, 0.95))
    return describe_plan(problem, network, greedy_count, progress)


def pose_problem(
    criterion: Criterion, area: Area, gauges: Array, fixed: Array, candidates: Array, brief: Brief
) -> Problem:
    """Check the (n, 2) gauges and candidates, and list them as the sites of one problem."""
    gauges = check_points("gauges", gauges)
    sites = np.vstack([gauges, check_points("candidates", candidates)])
    fixed = check_array("fixed", fixed, (len(gauges),)) != 0
    _check_brief(brief, fixed & (not brief.afresh), len(sites))
    return Problem(criterion, area, sites, len(gauges), np.flatnonzero(fixed), brief.spacing)


def _check_brief(brief: Brief, fixed: Array, sites: int) -> None:
    check_number("move_cost", brief.move_cost, 0, 1e6)
    check_number("new_gauges", brief.new_gauges, 0, MAX_GAUGES)
    check_number("target", brief.target, 0, 100)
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


def _hopeless(problem: Problem, target: float) -> bool:
    """Whether the present gauges miss the target, and a lattice of the most allowed would too."""
    cells, criterion = problem.area.cells, replace(problem.criterion, terrain=None)
    if len(cells) <= MAX_GAUGES:
        return False
    cell_size = np.median(NeighborSearch(cells[:MAX_GAUGES]).spacing())
    spacing = cell_size * np.sqrt(np.count_nonzero(problem.area.weights) / MAX_GAUGES)
    lattice = np.indices((6, 6)).reshape(2, -1).T * spacing
    middle = (2.05 + np.indices((10, 10)).reshape(2, -1).T / 10) * spacing
    if 100 * np.mean(criterion.variance(lattice, middle) <= problem.limit) >= target:
        return False
    return problem.area.percent(problem.accepted(np.arange(problem.present), SILENT)) < target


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
    """Search for fewer gauges or a higher Ap, by exchanging sites."""
    search, ap = ExchangeSearch(space, brief.seed, brief.effort, progress), space.verify()
    reached = brief.count is None and ap >= brief.target
    space.load(search.fewest(brief.target) if reached else search.highest())
    years = np.zeros(space.problem.present)
    return restore_present(space, brief.target if reached else space.verify(), years, progress)


def _cheapest(space: Workspace, brief: Brief, years: Array, progress: Progress) -> Array:
    """Search for the least cost, at the target or else at the Ap that the greedy method reached."""
    ap = space.verify()
    if brief.count and ap < 100:
        space.load(
            ExchangeSearch(space, brief.seed, brief.effort, progress).highest(brief.move_cost)
        )
        ap = space.verify()
    target = ap if brief.count else min(brief.target, ap)
    if not brief.count or ap >= 100:
        search = LeastCostSearch(space, brief.seed, brief.effort, progress)
        space.load(search.cheapest(target, brief.move_cost, brief.count or MAX_GAUGES))
    space.load(restore_present(space, target, years, progress))
    space.load(prune(space, target, years, progress))
    fill_up(space, brief.count or 0, progress, thrifty=True)
    return space.network


def describe_plan(
    problem: Problem, network: Array, greedy_count: int, progress: Progress
) -> Design:
    """Order a network by benefit, and send spare gauges to its new sites by the shortest moves."""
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
