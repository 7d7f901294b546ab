"""kariz:riverkriging"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.kriging import KrigingOptions, automatic_fits
from ...engine.runtime.messages import tr
from ...engine.streams.river import station_benefits
from ...engine.variogram import Coregionalisation
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.results import write_validation
from ..io.river import read_river
from ..io.samples import read_samples
from ..io.vectors import write_features
from ..kriging import job, secondary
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
            *secondary.data_parameters(False, p.TABLE),
            standard.transform(),
            standard.variogram(),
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
        yield from (p.advanced(job.lower_bound_parameter()), standard.missing())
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

    def execute(self, run: Run) -> None:
        given, river = run.variogram(), read_river(run)
        layout, transform = river.layout, run.choice("TRANSFORM", standard.TRANSFORMS)
        samples = read_samples(river.primary, run.text("FIELD"))
        primary = job.primary_variable(run, samples, transform)
        variables = [primary, *secondary.secondary_variables(run, river.secondary)]
        options = KrigingOptions(
            allow_invalid=run.flag("ALLOW_INVALID_MODEL"), metric=layout.metric
        )
        fits = (
            []
            if given
            else automatic_fits(primary, options, layout.kinds, run.progress.part(0, 0.15))
        )
        model = Coregionalisation.of([given or fits[0].model])
        layout.check(model.direct)
        run.set_model(*model.direct)
        if len(variables) > 1:
            model = secondary.coregionalisation(run, variables, model.direct[0], options)
            layout.check(model.direct + model.cross)
        kriging = secondary.cokriging(run, variables, model, options)
        validation = job.validate(run, kriging, samples, transform)
        write_validation(run, samples, validation)
        kriged = kriging.predict(layout.steps, progress=run.progress.part(0.25, 0.9))
        columns = {"chainage": layout.steps[:, 1], **job.bounded_columns(run, kriged, transform)}
        columns["benefit"] = station_benefits(kriging, layout.steps)
        write_features(
            run, "OUTPUT", river.steps, columns, styles.graduated("estimate", columns["estimate"])
        )
        profile = Profile(layout, columns, validation, transform)
        write_report(run, river_report, run, profile, variables, model, fits, options)
