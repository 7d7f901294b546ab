"""The report of kriging along a river."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.kriging import Estimator, PointSupports, Variable
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Validation
from ...engine.streams.river import RiverLayout
from ..framework.palettes import BLUE, ORANGE, RED
from ..framework.run import Run
from . import charts
from .document import Report, number_text
from .estimation import describe_handling
from .kriging import comparison_section, models_section


@dataclass(frozen=True)
class Profile:
    """The output's columns, with where they lie."""

    layout: RiverLayout
    columns: Mapping[str, Array]
    validation: Validation

    @property
    def best(self) -> int | None:
        """The step at which a new station would help most."""
        benefit = np.nan_to_num(self.columns["benefit"])
        return int(benefit.argmax()) if benefit.any() else None


def river_report(
    report: Report,
    run: Run,
    profile: Profile,
    estimator: Estimator,
    supports: PointSupports,
) -> None:
    """The long profile, the best new station, the models and leave-one-out."""
    on_map = len(profile.layout.coordinates) > 0
    if profile.best is not None:
        report.lead(
            tr(
                "A new station would help most at chainage {chainage}. It would cut the mean "
                "variance along the river by {percent:.0f}%.",
                chainage=number_text(profile.columns["chainage"][profile.best]) + " m" * on_map,
                percent=100 * profile.columns["benefit"][profile.best],
            )
        )
    report.paragraph(describe_handling(estimator))
    unit = tr("Chainage (m)") if on_map else run.text("CHAINAGE_FIELD")
    report.chart(
        tr("The long profile from the first station to the farthest, with its 95% band."),
        lambda axes: _draw_profile(axes, profile, supports.primary, unit),
        wide=True,
    )
    if on_map:
        report.chart(
            tr("The estimate on the river. The star is the best new station."),
            lambda axes: _draw_map(axes, profile),
        )
    models_section(report, estimator, supports, "m" if on_map else "")
    comparison_section(report, estimator, supports, profile.validation, run.progress.quiet())


def _draw_profile(axes: Any, profile: Profile, primary: Variable, unit: str) -> None:
    layout, columns = profile.layout, profile.columns
    path = layout.on_main_path(layout.steps)
    rows = np.flatnonzero(path)[:: 1 + path.sum() // 2000]
    x = columns["chainage"][rows]
    axes.fill_between(
        x, columns["lower95"][rows], columns["upper95"][rows], color=BLUE, alpha=0.18, lw=0
    )
    axes.plot(x, columns["estimate"][rows], color=BLUE, label=tr("Estimated"))
    seen = layout.on_main_path(primary.points)
    axes.plot(
        primary.points[seen, 1],
        profile.validation.observed[seen],
        "o",
        color=ORANGE,
        label=tr("Observed"),
    )
    if profile.best is not None and path[profile.best]:
        axes.axvline(
            columns["chainage"][profile.best], color=RED, ls=":", label=tr("Best new station")
        )
    charts.label(axes, unit, primary.name, legend=True)


def _draw_map(axes: Any, profile: Profile) -> None:
    places = profile.layout.coordinates
    charts.point_map(axes, places, profile.columns["estimate"], 8)
    if profile.best is not None:
        axes.plot(*places[profile.best] / 1000, "*", color=RED, markersize=13)
