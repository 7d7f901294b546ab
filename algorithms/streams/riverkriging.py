"""kariz:riverkriging"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.kriging import Variable
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import log_only, tr
from ...engine.statistics.scoring import judge_reach
from ...engine.streams import RiverSupports
from ...engine.streams.findings import residual_torgegram, single_model_rmse, variance_shares
from ...engine.variogram import Coregionalisation
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.models import model_parameters, read_variogram
from ..io.results import sample_names, write_stations, write_validation
from ..kriging import estimation, findings, secondary
from ..kriging.parameters import name_variable, stations_output, variable_parameter
from ..report.document import write_report
from .estimates import RiverEstimates
from .inputs import RiverInputs
from .report import RiverResult, river_report
from .river_lines import JOIN_DISTANCE, SNAP_DISTANCE

_SHOWN = (
    "FIELD",
    "UNIT",
    "RIVER",
    "CHAINAGE_FIELD",
    "FLOW_DIRECTION",
    "WEIGHT_FIELD",
    "SECONDARY_FIELDS",
)


class RiverKrigingAlgorithm(KarizAlgorithm):
    NAME = "riverkriging"
    GROUP = "kriging"

    def displayName(self) -> str:
        return tr("Kriging along a river")

    def shortHelpString(self) -> str:
        return tr(
            "Kriging or cokriging by distance along the water, for variables such as sediment or "
            "temperature. Give a river layer, or a field with each station's chainage. On a "
            "branching river, turn on the direction of flow, so that waters mix at confluences. "
            "The report shows where a new station would help most."
        )

    def declare(self) -> Iterable[Any]:
        stations_help = tr("Points near the river, or a table with a chainage field.")
        yield p.layer("INPUT", tr("Stations"), stations_help, p.POINTS, p.TABLE)
        inputs = [
            standard.value_field(),
            standard.unit(),
            *_river_parameters(),
            *secondary.data_parameters(p.TABLE),
            estimation.transform_parameter(),
            *model_parameters(),
            *_advanced_parameters(),
        ]
        yield from (one if one.name() in _SHOWN else p.advanced(one) for one in inputs)
        yield from secondary.model_parameters()
        yield p.vector_output(
            "OUTPUT",
            tr("Profile"),
            tr(
                "An estimate at each step or target, and the share of the variance that a new "
                "station there would remove."
            ),
            p.TABLE,
        )
        yield p.vector_output(
            "OUTPUT_RIVERS",
            tr("Estimates on the river"),
            tr("The reaches in short pieces, each with its estimate. It needs a river layer."),
            p.LINES,
        )
        yield stations_output(p.TABLE)
        yield from (*standard.validation_outputs(), standard.report(), standard.model_output())
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        given = read_variogram(run, estimation.read_transform(run), river=True)
        inputs = RiverInputs(run, run.flag("FLOW_DIRECTION") or bool(given and given.follows_flow))
        samples, river = inputs.samples, inputs.river
        name_variable(run)
        run.crs = inputs.frame and inputs.frame.crs
        targets = inputs.targets()
        _check_covariates(run, inputs)
        if given:
            river.check([given], samples.points)
        elif river.flow is None and inputs.layout.branches:
            _advise_direction(run)
        layer = inputs.secondary() if run.given("SECONDARY") else None
        others = secondary.secondary_variables(run, inputs.stations, layer)
        others = secondary.without_copies(run, samples, others)
        primary = Variable(samples.points, samples.values, samples.columns, run.text("FIELD"))
        supports = RiverSupports(river, primary, others, run.flag("ALLOW_INVALID_MODEL"))
        estimator = secondary.fit_variables(run, supports, samples, run.progress.part(0, 0.2), True)
        if isinstance(model := estimator.settings.model, Coregionalisation):
            river.check(model.direct + model.cross, samples.points)
        names = sample_names(samples)
        doubtful = findings.warn_of_suspect(run, estimator, names)
        validation = estimation.validate(run, estimator, run.progress.part(0.2, 0.3))
        estimates = RiverEstimates(inputs, supports, estimator)
        profile = estimates.write_profile(targets, run.progress.part(0.3, 0.6))
        reaches = estimates.write_reaches(run.progress.part(0.6, 0.9))
        verdicts = inputs.doubt, judge_reach(samples.values, profile.estimates)
        untried = findings.untried_remedies(run, estimator)
        write_validation(
            run,
            samples,
            validation,
            None,
            verdicts,
            untried=untried,
            doubtful=doubtful,
            discounted=findings.discounts_suspect(estimator),
        )
        write_stations(run, samples, doubtful)
        if not run.given("REPORT"):
            return
        result = RiverResult(
            inputs.layout,
            secondary.review_fit(estimator, supports, validation, names, run.progress.quiet()),
            profile,
            reaches,
            inputs.mapped.evidence(samples.points) if inputs.mapped else [],
            single_model_rmse(estimator, run.progress.quiet())
            if estimator.averaged and not others
            else None,
            variance_shares(supports, estimator) if river.flow else [],
            residual_torgegram(supports, estimator) if river.flow else None,
        )
        write_report(run, river_report, run, result)


def _river_parameters() -> Iterable[p.Parameter]:
    river_help = tr("Lines in any number of pieces, digitised either way.")
    yield p.optional(p.layer("RIVER", tr("River"), river_help, p.LINES))
    chainage_help = tr(
        "Used when there is no river layer. The step and the variogram are then in its unit."
    )
    yield p.optional(p.field("CHAINAGE_FIELD", tr("Chainage field"), chainage_help))
    direction_help = tr(
        "For what travels with the water, such as sediment, heat and salts. A model with a "
        "tail-up or tail-down part turns it on."
    )
    yield p.flag("FLOW_DIRECTION", tr("Use the direction of flow"), direction_help)
    weight_help = tr(
        "The river's field of upstream area or flow, by which waters mix. Unset: the length of "
        "river upstream."
    )
    yield p.optional(p.field("WEIGHT_FIELD", tr("Weight field"), weight_help, "RIVER"))
    step_help = tr(
        "The distance between estimates, from the first station. Unset: a round step that "
        "gives up to 400."
    )
    yield p.number("STEP", tr("Step"), step_help, minimum=p.POSITIVE)
    targets_help = tr("Places to estimate, in place of regular steps.")
    yield p.optional(p.layer("TARGETS", tr("Targets"), targets_help, p.POINTS, p.TABLE))
    covariates_help = tr(
        "Fields that may explain the values. The targets, or the river's lines, must have them too."
    )
    yield p.optional(p.fields("COVARIATES", tr("Covariates"), covariates_help))


def _advanced_parameters() -> Iterable[p.Parameter]:
    rasters_help = tr("Rasters that may explain the values, such as a DEM.")
    yield p.optional(p.rasters("COVARIATE_RASTERS", tr("Covariate rasters"), rasters_help))
    outlets_help = tr("A point where each river leaves, if the lines are not drawn downstream.")
    yield p.optional(p.layer("OUTLETS", tr("Outlets"), outlets_help, p.POINTS))
    dem_help = tr("Shows which way the water flows, if the lines are not drawn downstream.")
    yield p.optional(p.raster("DEM", tr("DEM"), dem_help))
    snap_help = tr("A station farther than this from the river is reported.")
    yield p.number("SNAP_DISTANCE", tr("Snapping distance (m)"), snap_help, SNAP_DISTANCE, 0)
    join_help = tr("Gaps up to this size between pieces of the river are closed.")
    yield p.number("JOIN_DISTANCE", tr("Joining distance (m)"), join_help, JOIN_DISTANCE, 0, 1000)
    yield from (estimation.weigh_covariates_parameter(), estimation.robust_parameter())
    yield from (estimation.error_field_parameter(), variable_parameter())
    yield from (estimation.lower_bound_parameter(), standard.average_models(), standard.missing())


def _check_covariates(run: Run, inputs: RiverInputs) -> None:
    if lacking := inputs.lacking_on_river:
        message = tr(
            "The river's lines lack {fields}, so there are no estimates along "
            "them. Give targets that have them, or use covariate rasters.",
            fields=", ".join(tr("“{name}”", name=name) for name in lacking),
        )
        if not run.given("TARGETS"):
            raise KarizError(message)
        if inputs.mapped and run.given("OUTPUT_RIVERS"):
            run.warn(message)


def _advise_direction(run: Run) -> None:
    run.warn(
        tr(
            "The river branches or is in separate parts, but the direction of flow was not used, "
            "so waters do not mix at confluences."
        )
    )
    advice = tr(
        "For what travels with the water, turn on {flag}. Without it, a branching river allows "
        "only the exponential model.",
        flag=run.label("FLOW_DIRECTION"),
    )
    run.warn(log_only(advice))
