"""The reports on rain-gauge networks, written to be handed to a manager."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.gauges import Design, Ranking
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, DIVERGING, GREEN, GREY, ORANGE
from ..gauges.job import Coverage, NetworkJob
from ..io.crs import point_geometries
from ..io.styles import Classes
from . import charts
from .document import Report
from .variograms import model_code

Marks = Mapping[str, tuple[Array, str]]


def action_classes() -> Classes:
    """The label and colour of each action."""
    return {
        "keep": (tr("Keep"), "#20262e"),
        "move": (tr("Move"), ORANGE),
        "add": (tr("Add"), GREEN),
    }


def evaluation_report(
    report: Report, job: NetworkJob, coverage: Coverage, zones: Sequence[Sequence[Any]]
) -> None:
    """How much is covered, and where not."""
    report.lead(
        tr(
            "The {count} gauges cover {ap:.1f}% of the area well.",
            count=len(job.gauges),
            ap=coverage.ap,
        )
    )
    _coverage_map(
        report,
        job,
        coverage,
        tr("Red is where the network falls short."),
        {tr("Gauges"): (job.gauges, "k")},
    )
    _alpha_chart(report, job, {"": coverage})
    if zones:
        report.table([tr("Zone"), tr("Area covered, Ap (%)"), tr("Mean pA")], zones)
    _terms(report, job)


def ranking_report(report: Report, job: NetworkJob, ranking: Ranking, base: Array) -> None:
    """The Ap curve, the base network, and the order of removal."""
    left = ranking.count - np.arange(len(ranking.ap))
    coverage = job.coverage(job.gauges[base], job.run.progress.quiet())
    report.lead(
        tr(
            "The {count} gauges cover {ap:.1f}% of the area well. A base network of {base} covers "
            "{base_ap:.1f}%, so {spare} could be closed or moved.",
            count=ranking.count,
            ap=ranking.ap[0],
            base=base.sum(),
            base_ap=coverage.ap,
            spare=(~base).sum(),
        )
    )

    def draw(axes: Any) -> None:
        axes.plot(left, ranking.ap, ".-", color=BLUE)
        axes.axvline(base.sum(), color=ORANGE, ls=":", label=tr("Base network"))
        charts.label(axes, tr("Gauges"), "Ap (%)", legend=True)

    report.chart(tr("The area covered as gauges are removed."), draw)
    marks = {tr("Base network"): (job.gauges[base], "k"), tr("Spare"): (job.gauges[~base], ORANGE)}
    _coverage_map(report, job, coverage, tr("The coverage of the base network."), marks)
    report.heading(tr("Order of removal"))
    names = job.table.take(job.first[ranking.order]).names()
    roles = np.where(base[ranking.order], tr("Base network"), tr("Spare"))
    report.table(
        ["#", tr("Gauge"), tr("Ap after removal (%)"), ""],
        zip(range(1, len(names) + 1), names, ranking.ap[1:], roles),
    )
    _terms(report, job)


def design_report(
    report: Report, job: NetworkJob, design: Design, before: Coverage, after: Coverage
) -> None:
    """The plan, with maps before and after."""
    classes, actions = action_classes(), design.actions
    report.lead(
        tr(
            "The redesigned network has {count} gauges and covers {ap:.1f}% of the area well; "
            "today {present} gauges cover {before:.1f}%. Keep {keep}, move {move}, add {add} and "
            "close {close}.",
            count=len(actions),
            ap=after.ap,
            present=len(job.gauges),
            before=before.ap,
            close=len(design.closed),
            **{action: np.count_nonzero(actions == action) for action in classes},
        )
    )
    if design.greedy_count > len(actions):
        report.paragraph(
            tr(
                "The greedy method needs {count} gauges, but moves fewer. Run it too if moving a "
                "gauge costs much.",
                count=design.greedy_count,
            )
        )
    _coverage_map(
        report,
        job,
        before,
        tr("Before. Red is where the network falls short."),
        {tr("Gauges"): (job.gauges, "k")},
    )
    _coverage_map(
        report,
        job,
        after,
        tr("After."),
        {name: (design.points[actions == key], colour) for key, (name, colour) in classes.items()},
    )
    _alpha_chart(report, job, {tr("Before"): before, tr("After"): after})
    report.heading(tr("The plan"))
    report.paragraph(tr("The benefit is the Ap that would be lost without that gauge alone."))
    names = [*job.table.take(job.first).names(), "–"]
    sites = [
        point.asPoint()
        for point in job.frame.outward(point_geometries(design.points), job.table.crs)
    ]
    digits = 5 if job.table.crs.isGeographic() else 0
    report.table(
        ["#", tr("Action"), tr("Gauge"), tr("Benefit (points of Ap)"), "X", "Y"],
        (
            (
                order,
                classes[action][0],
                names[origin],
                benefit,
                f"{site.x():.{digits}f}",
                f"{site.y():.{digits}f}",
            )
            for order, (action, origin, benefit, site) in enumerate(
                zip(actions, design.origin, design.benefit, sites), start=1
            )
        ),
    )
    if len(design.closed):
        report.facts({tr("Closed gauges"): ", ".join(names[gauge] for gauge in design.closed)})
    _terms(report, job)


def _terms(report: Report, job: NetworkJob) -> None:
    criterion = job.criterion
    report.heading(tr("What “covered well” means"))
    report.paragraph(
        tr(
            "Rainfall between gauges is estimated, and so has an error. A place is covered well "
            "when there is at least a {percent:g}% chance that this error is within {k:g} "
            "standard deviation(s) of the rainfall over the area. That chance is pA, and Ap is "
            "the share of the area that passes.",
            percent=100 * criterion.alpha,
            k=criterion.k,
        )
    )
    report.facts(
        {
            tr("Variogram model"): model_code(criterion.model),
            tr("Area (km²)"): job.grid.count * job.grid.cell_size**2 / 1e6,
            tr("Cell size (m)"): job.grid.cell_size,
        }
    )


def _coverage_map(
    report: Report, job: NetworkJob, coverage: Coverage, caption: str, marks: Marks
) -> None:
    def draw(axes: Any) -> None:
        limits = (2 * job.criterion.alpha - 1, 1)
        charts.grid_map(axes, job.grid, coverage.probability, "pA", DIVERGING[::-1], limits)
        shown = {name: mark for name, mark in marks.items() if len(mark[0])}
        for name, (points, colour) in shown.items():
            axes.scatter(
                *points.T / 1000, 18, colour, edgecolors="white", linewidths=0.5, label=name
            )
        if len(shown) > 1:
            axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=3)

    report.chart(caption, draw)


def _alpha_chart(report: Report, job: NetworkJob, networks: Mapping[str, Coverage]) -> None:
    alphas = np.arange(100, 200) / 200

    def draw(axes: Any) -> None:
        for name, coverage in networks.items():
            axes.plot(alphas, job.area.curve(coverage.probability, alphas), label=name)
        axes.axvline(job.criterion.alpha, color=GREY, ls=":")
        charts.label(axes, tr("Required probability α"), "Ap (%)", legend=len(networks) > 1)

    report.chart(tr("The stricter the requirement, the less of the area passes."), draw)
