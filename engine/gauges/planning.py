"""A plan for one goal, beside what more gauges would gain and fewer would cost."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_choice
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..statistics.verdict import CAUTION, Verdict
from .acceptance import Area, Coverage, Criterion
from .accuracy import AreaSample, TypicalErrors, choose_percent, judge_change
from .design import Brief, Design, describe_plan, design_network, pose_problem
from .stepwise import Change, StepwiseSearch, spare_count
from .workspace import Problem

MOVE, ADD, THIN, TARGET = GOALS = ("move", "add", "thin", "target")
_LOW_AP = 50.0  # below this, most of the area lacks the accuracy that was asked for


@dataclass(frozen=True)
class Outlook:
    """The present network with one gauge more at each step, and with one fewer.

    `sites` (k, 2) are the new sites of `additions`. The first `spare` `closures` cost little.
    """

    now: Change
    additions: list[Change]
    sites: Array
    closures: list[Change]
    spare: int


@dataclass(frozen=True)
class NetworkPlan:
    """A design, with the coverage and the typical errors before and after it.

    With no present gauge there is no `outlook`. If the present gauges cover little at an allowed
    error in percent, `usual_percent` is the one at which they cover about three quarters.
    `attainable` is false if the nugget alone takes nearly all of the allowed error.
    """

    goal: str
    brief: Brief
    design: Design
    before: Coverage
    after: Coverage
    errors: TypicalErrors
    outlook: Outlook | None
    usual_percent: float | None = None
    attainable: bool = True

    @property
    def stays(self) -> Array:
        """Which of the present gauges stay in place."""
        return np.isin(np.arange(len(self.before.gauges)), self.design.origin[self.design.kept])

    @property
    def moves(self) -> Array:
        """The (k, 2, 2) old and new places of the gauges that move."""
        design = self.design
        moved = design.actions == "move"
        return np.stack([self.before.gauges[design.origin[moved]], design.points[moved]], axis=1)

    @property
    def misses_target(self) -> bool:
        """Whether the goal was a target of Ap, and was not reached."""
        brief = self.brief
        return self.goal == TARGET and not brief.count and self.after.ap < brief.target - 1e-9

    def verdicts(self) -> list[Verdict]:
        """Say what counts against the plan: a larger error, a missed target, or little coverage."""
        found = []
        if self.outlook is not None:
            advice = tr("To keep today's accuracy, choose the goal “Move spare gauges”.")
            found += judge_change(self.outlook.now.errors, self.errors, advice)
        if self.misses_target:
            advice = tr("To see what can be gained, choose the goal “Add gauges”.")
            reason = tr("The plan does not reach its target.")
            found.append(Verdict(CAUTION, reason, advice if self.outlook else ""))
        elif self.goal != TARGET and self.after.ap < _LOW_AP:
            reason = tr("Even with the plan, most of the area is not within the allowed error.")
            advice = (
                tr("Only more gauges can change that.")
                if self.attainable
                else tr("No practical number of gauges can give so small an error.")
            )
            found.append(Verdict(CAUTION, reason, advice))
        return found


def plan_network(
    criterion: Criterion,
    area: Area,
    gauges: Array,
    candidates: Array,
    goal: str = MOVE,
    brief: Brief | None = None,
    fixed: Array | None = None,
    outside: Array | None = None,
    years: Array | None = None,
    progress: Progress = SILENT,
) -> NetworkPlan:
    """Plan for one of the `GOALS`, from (n, 2) `gauges` and `candidates` in metres.

    The (n,) flags `fixed` mark gauges that must stay. Those `outside` the area serve another, so
    only a target of Ap moves them. `years` (n,) are the lengths of the records.
    """
    check_choice("goal", goal, GOALS)
    brief = brief or Brief()
    fixed = np.zeros(len(gauges), dtype=bool) if fixed is None else fixed
    problem = pose_problem(criterion, area, gauges, fixed, candidates, brief)
    gauges = problem.sites[: problem.present]
    if goal != TARGET and (brief.afresh or not len(gauges)):
        raise KarizError(
            tr("With no present gauges to start from, choose the goal “Reach the target Ap”.")
        )
    sample = AreaSample(criterion, area, progress)
    outlook = None
    if len(gauges):
        staying = (
            problem.fixed if outside is None else np.union1d(problem.fixed, np.flatnonzero(outside))
        )
        search = StepwiseSearch(replace(problem, fixed=staying), sample, years, progress)
        closing = len(gauges) - brief.count if goal == THIN and brief.count else 0
        outlook = _outlook(search, problem, brief.new_gauges, closing, progress.part(0, 0.3))
    part = progress.part(0.3, 0.9)
    if goal == TARGET or outlook is None:
        design = _reach_target(problem, fixed, brief, years, part)
    else:
        network: Array = np.arange(len(gauges))
        if goal == MOVE:
            network = search.moved(brief.move_cost, part)
        elif goal == ADD:
            network = np.append(network, _sites(outlook.additions))
        else:
            count = max(closing, 0) if brief.count else outlook.spare
            network = np.setdiff1d(network, _sites(outlook.closures[:count]))
        design = describe_plan(problem, network, len(network), progress)
    before = Coverage.of(criterion, area, gauges, progress.part(0.9, 0.95))
    after = Coverage.of(criterion, area, design.points, progress.part(0.95, 1))
    usual = None
    if outlook and criterion.percent is not None and before.ap < _LOW_AP:
        usual = choose_percent(criterion, area, before.variance)
    errors, attainable = sample.errors(design.points), criterion.limit > 1.1 * criterion.nugget
    return NetworkPlan(goal, brief, design, before, after, errors, outlook, usual, attainable)


def _outlook(
    search: StepwiseSearch, problem: Problem, added: int, closed: int, progress: Progress
) -> Outlook:
    additions = search.additions(added, progress.part(0, 0.3))
    closures = search.closures(max(closed, added), progress.part(0.3, 1))
    sites = problem.sites[_sites(additions)]
    return Outlook(search.now, additions, sites, closures, spare_count(search.now, closures))


def _reach_target(
    problem: Problem, fixed: Array, brief: Brief, years: Array | None, progress: Progress
) -> Design:
    used = slice(0 if brief.afresh else problem.present)
    design = design_network(
        problem.criterion,
        problem.area,
        problem.sites[used],
        fixed[used],
        problem.sites[problem.present :],
        brief,
        progress,
        None if years is None else years[used],
    )
    return replace(design, closed=np.arange(problem.present)) if brief.afresh else design


def _sites(changes: list[Change]) -> Array:
    return np.array([change.site for change in changes], dtype=int)
