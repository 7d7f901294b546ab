"""kariz:riverkriging"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.kriging import KrigingOptions, PointSupports, PointTargets, Variable
from ...engine.runtime.messages import tr
from ...engine.streams.river import station_benefits
from ...engine.variogram import Coregionalisation
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.models import model_parameters
from ..io.results import estimate_columns, estimate_style, write_validation
from ..io.river import read_river
from ..io.samples import read_samples
from ..io.vectors import write_features
from ..kriging import estimation, secondary
from ..report.document import write_report
from ..report.river import Profile, river_report


class RiverKrigingAlgorithm(KarizAlgorithm):
    NAME = "riverkriging"
    GROUP = "kriging"

    def displayName(self) -> str:
        return tr("Kriging along a river")

    def shortHelpString(self) -> str:
        return tr(
            "Kriging or cokriging by distance along the water, for variables such as sediment or "
            "temperature. Give a river layer, or a field with each station's chainage. The report "
            "shows the long profile, and where a new station would help most."
        )

    def declare(self) -> Iterable[Any]:
        yield p.layer(
            "INPUT",
            tr("Stations"),
            tr("Points near the river, or a table with a chainage field."),
            p.TABLE,
        )
        yield standard.value_field()
        yield p.optional(
            p.layer(
                "RIVER",
                tr("River"),
                tr("Lines in any number of pieces, digitised either way."),
                p.LINES,
            )
        )
        yield p.optional(
            p.field(
                "CHAINAGE_FIELD",
                tr("Chainage field"),
                tr(
                    "Used when there is no river layer. The step and the variogram are then in "
                    "its unit."
                ),
            )
        )
        yield p.number(
            "STEP",
            tr("Step"),
            tr(
                "The distance between estimates, from the first station. Unset: a round step that "
                "gives up to 400."
            ),
            minimum=p.POSITIVE,
        )
        yield from (
            *secondary.data_parameters(p.TABLE),
            standard.unit(),
            estimation.transform_parameter(),
            *model_parameters(),
        )
        yield from secondary.model_parameters()
        yield p.advanced(
            p.number(
                "SNAP_DISTANCE",
                tr("Snapping distance (m)"),
                tr("A station farther than this from the river is reported."),
                500,
                0,
            )
        )
        yield p.advanced(
            p.number(
                "JOIN_DISTANCE",
                tr("Joining distance (m)"),
                tr("Gaps up to this size between pieces of the river are closed."),
                10,
                0,
                1000,
            )
        )
        yield p.advanced(estimation.lower_bound_parameter())
        yield from (standard.average_models(), standard.missing())
        yield p.vector_output(
            "OUTPUT",
            tr("Profile"),
            tr(
                "An estimate at each step, and the share of the variance that a new station there "
                "would remove."
            ),
            p.TABLE,
        )
        yield from (*standard.validation_outputs(), standard.report(), standard.model_output())
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        river, field = read_river(run), run.text("FIELD")
        layout, samples = river.layout, read_samples(river.primary, field)
        run.title = tr("{what}, {method}", what=run.quantity(), method=self.displayName())
        others = secondary.secondary_variables(
            run, river.primary, river.secondary if run.given("SECONDARY") else None
        )
        options = KrigingOptions(
            allow_invalid=run.flag("ALLOW_INVALID_MODEL"), metric=layout.metric
        )
        primary = Variable(samples.points, samples.values, name=field)
        supports = PointSupports(primary, others, options, layout.kinds, anisotropic=False)
        estimator = secondary.fit_variables(run, supports, samples, run.progress.part(0, 0.15))
        model = estimator.best.model
        layout.check(
            model.direct + model.cross if isinstance(model, Coregionalisation) else [model]
        )
        validation = estimation.validate(run, estimator, run.progress.part(0.15, 0.25))
        write_validation(run, samples, validation)
        kriged = estimator.predict(PointTargets(layout.steps), run.progress.part(0.25, 0.9))
        columns = {
            "chainage": layout.steps[:, 1],
            **estimate_columns(estimation.bounded(run, estimator, kriged)),
            "benefit": station_benefits(supports.kriging(estimator.best), layout.steps),
        }
        style = estimate_style(run, columns, run.title, styles.ANSWER)
        write_features(run, "OUTPUT", river.steps, columns, style)
        profile = Profile(layout, columns, validation)
        write_report(run, river_report, run, profile, estimator, supports)
