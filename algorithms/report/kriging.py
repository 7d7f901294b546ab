"""The reports of kriging and cokriging."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import numpy as np

from ...engine.kriging import Kriging, KrigingOptions, Variable
from ...engine.kriging.study import residual_sample
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.estimates import Validation
from ...engine.statistics.transforms import Transform
from ...engine.variogram import Coregionalisation, Fit
from ..framework.palettes import HEAT
from ..kriging.job import AreaJob, Outcome
from . import charts
from .document import Report
from .validation import validation_lead, validation_section
from .variograms import distribution_section, fit_method, model_code, model_section, sample_chart


def kriging_report(
    report: Report,
    job: AreaJob,
    variables: Sequence[Variable],
    model: Coregionalisation,
    fits: Sequence[Fit],
    outcome: Outcome,
) -> None:
    """The maps, the models, leave-one-out and the data."""
    validation_lead(report, outcome.validation)
    report.facts(
        {
            tr("Value field"): job.primary.name,
            tr("Covariates"): ", ".join(job.primary.covariates) or "–",
            tr("Transform"): job.transform.describe(),
        }
    )
    grid, mapped = outcome.grid, outcome.mapped
    if grid and mapped and np.isfinite(mapped.estimate).any():
        report.chart(
            tr("The estimate."),
            lambda axes: charts.grid_map(axes, grid, mapped.estimate, job.primary.name),
        )
        report.chart(
            tr("Its standard error."),
            lambda axes: charts.grid_map(axes, grid, mapped.std_error, "", HEAT),
        )
    models_section(report, variables, model, fits, job.options)
    comparison_section(
        report, variables, model, job.options, outcome.validation, job.transform, job.run.progress
    )
    distribution_section(report, job.primary.values, job.primary.name)


def models_section(
    report: Report,
    variables: Sequence[Variable],
    model: Coregionalisation,
    fits: Sequence[Fit],
    options: KrigingOptions,
    unit: str = "m",
) -> None:
    """Every direct and cross model, over its sample variogram."""
    model_section(report, model.direct[0], fits, fit_method(True))
    pairs = list(itertools.combinations_with_replacement(range(len(variables)), 2))
    names = [" × ".join(dict.fromkeys((variables[i].name, variables[j].name))) for i, j in pairs]
    if len(pairs) > 1:
        codes = (model_code(model.models[i][j]) for i, j in pairs)
        report.table([tr("Variables"), tr("Model")], zip(names, codes))
    for (i, j), name in zip(pairs, names):
        if len(sample := residual_sample(variables[i], variables[j], options)):
            sample_chart(report, sample, model.models[i][j], name if len(pairs) > 1 else "", unit)


def comparison_section(
    report: Report,
    variables: Sequence[Variable],
    model: Coregionalisation,
    options: KrigingOptions,
    validation: Validation,
    transform: Transform,
    progress: Progress,
) -> None:
    """Leave-one-out; for cokriging, beside plain kriging with the same primary model."""
    if len(variables) == 1:
        validation_section(report, {tr("Kriging"): validation})
        return
    plain = Kriging(variables[0], model.direct[0], options).leave_one_out(progress.quiet())
    rival = transform.validation(validation.observed, plain)
    validation_section(report, {tr("Cokriging"): validation, tr("Kriging"): rival})
    report.paragraph(
        tr(
            "Each station is left out with all its values. Cokriging does better than this where "
            "a secondary variable is known at the target itself."
        )
    )
