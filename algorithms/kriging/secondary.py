"""Secondary variables and their models, for cokriging over an area or along a river."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.kriging import Estimator, PointSupports, Variable
from ...engine.kriging.priors import Model, primary_model
from ...engine.kriging.study import residual_sample
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.estimates import Validation
from ...engine.variogram import Coregionalisation, Variogram
from ...engine.variogram.files import RAW
from ..framework import parameters as p
from ..framework.run import Run
from ..io.models import read_saved_models, read_variogram
from ..io.results import without_rows
from ..io.samples import Placed, Samples, read_samples
from ..report.variograms import VariogramPanel
from .estimation import fit_estimator, read_transform
from .fit_report import PointFit


def data_parameters(kind: Any) -> Iterable[p.Parameter]:
    """`SECONDARY_FIELDS`, and `SECONDARY` with its own fields.

    A dialog lists no fields of a layer that is unset, so each layer has a list of its own.
    """
    fields_help = tr(
        "Fields of the input layer that go with the value, in any unit. They are read from the "
        "secondary layer if that is given with no fields of its own."
    )
    layer_help = tr("For secondary variables that were measured at other places.")
    yield p.optional(p.fields("SECONDARY_FIELDS", tr("Secondary fields"), fields_help))
    yield p.optional(p.layer("SECONDARY", tr("Secondary layer"), layer_help, kind))
    yield p.optional(
        p.fields(
            "SECONDARY_LAYER_FIELDS",
            tr("Fields of the secondary layer"),
            tr("Its variables that go with the value. Choose the secondary layer first."),
            "SECONDARY",
        )
    )


def model_parameters() -> Iterable[Any]:
    """The typed models, and the text outputs of the models used."""
    yield p.advanced(
        p.optional(
            p.text(
                "SECONDARY_VARIOGRAM",
                tr("Secondary variograms"),
                tr(
                    "One for each secondary field, in its own unit, separated by “;”. Empty: "
                    "fitted."
                ),
            )
        )
    )
    yield p.advanced(
        p.optional(
            p.text(
                "CROSS_VARIOGRAM",
                tr("Cross-variograms"),
                tr(
                    "The value with each secondary field, then the secondary fields with each "
                    "other, separated by “;”. Empty: fitted."
                ),
            )
        )
    )
    yield p.advanced(
        p.flag(
            "ALLOW_INVALID_MODEL",
            tr("Allow an invalid model"),
            tr("Only to reproduce published work: the variances then mean nothing."),
        )
    )
    yield p.text_output("SECONDARY_MODEL", tr("Secondary variograms used"))
    yield p.text_output("CROSS_MODEL", tr("Cross-variograms used"))


def secondary_variables(run: Run, main: Placed, layer: Placed | None) -> list[Variable]:
    """Each secondary field of the input and of `SECONDARY`, at the places where it has a value."""
    of_layer = [(layer, field) for field in run.fields("SECONDARY_LAYER_FIELDS")] if layer else []
    source = layer if layer and not of_layer else main
    chosen = [(source, field) for field in run.fields("SECONDARY_FIELDS")] + of_layer
    samples = [(read_samples(placed, field), field) for placed, field in chosen]
    return [Variable(found.points, found.values, name=field) for found, field in samples]


def without_copies(run: Run, samples: Samples, others: Sequence[Variable]) -> list[Variable]:
    """Leave out any secondary variable that is only the value in another unit."""
    kept = []
    for variable in others:
        same_places = np.array_equal(variable.points, samples.points)
        varied = same_places and np.ptp(variable.values) and np.ptp(samples.values)
        copied = varied and abs(np.corrcoef(variable.values, samples.values)[0, 1]) > 1 - 1e-10
        if copied and not run.given("SECONDARY_VARIOGRAM"):
            run.warn(tr("“{field}” only repeats the value, and was left out.", field=variable.name))
        else:
            kept.append(variable)
    return kept


def fit_variables(
    run: Run,
    supports: PointSupports,
    samples: Samples,
    progress: Progress,
    river: bool = False,
    units: Mapping[str, str] | None = None,
) -> Estimator:
    """Kriging, or cokriging if the supports have secondary variables. It sets the model outputs.

    Structures that need a river network are refused unless the run has one (`river`). The
    `units` are those of the covariates, for the log.
    """
    given: Model | None = read_variogram(run, read_transform(run), river=river)
    if supports.secondary:
        given = _typed_models(run, given, len(supports.secondary), river) or given
    estimator = fit_estimator(run, supports, samples, given, progress, units)
    unread = run.is_step and estimator.averaged
    if (
        supports.secondary
        and not unread
        and isinstance(model := estimator.best.model, Coregionalisation)
    ):
        run.set_model(*model.direct[1:], name="SECONDARY_MODEL")
        run.set_model(*model.cross, name="CROSS_MODEL")
        if fault := supports.kriging(estimator.best).fault:
            run.warn(fault + " " + tr("They were used as you asked. Do not trust the variances."))
    return estimator


def review_fit(
    estimator: Estimator,
    supports: PointSupports,
    validation: Validation,
    names: Sequence[str],
    progress: Progress,
) -> PointFit:
    """Gather what a report shows of the fit."""
    return PointFit(
        estimator,
        supports,
        names,
        validation,
        _validate_alone(estimator, supports, progress) if supports.secondary else None,
        _variogram_panels(estimator, supports),
        estimator.effects(),
        estimator.trend(),
        without_rows(validation, [estimator.suspect.row]) if estimator.suspect else None,
    )


def _validate_alone(
    estimator: Estimator, supports: PointSupports, progress: Progress
) -> Validation:
    """Cross-validate kriging without the secondary variables."""
    given, observed = estimator.settings.model, estimator.observed
    settings = replace(estimator.settings, model=given and primary_model(given))
    alone = Estimator(supports.without_secondary(), settings)
    return alone.fit(observed.original, observed.original_errors, progress).cross_validate(progress)


def _variogram_panels(estimator: Estimator, supports: PointSupports) -> list[VariogramPanel]:
    """Pair the models that made the map with the sample variograms of what they describe."""
    member = estimator.representative
    model = member.model
    if primary_model(model).follows_flow:  # a Torgegram shows these
        return []
    models = (Coregionalisation.of([model]) if isinstance(model, Variogram) else model).models
    rest = estimator.detrended()
    kept = np.isfinite(rest)
    primary = Variable(supports.primary.points[kept], rest[kept], name=supports.primary.name)
    variables = enumerate([primary, *supports.variables(member.observed)[1:]])
    options = supports.options if supports.secondary else replace(supports.options, trend=0)
    return [
        VariogramPanel(
            " × ".join(dict.fromkeys((one.name, two.name))),
            models[i][j],
            residual_sample(one, two, options),
        )
        for (i, one), (j, two) in itertools.combinations_with_replacement(variables, 2)
    ]


def _typed_models(run: Run, primary: Model | None, count: int, river: bool) -> Model | None:
    """The whole coregionalisation, or None if the secondary models are left to be fitted."""
    direct = read_saved_models(run, RAW, "SECONDARY_VARIOGRAM", river=river)
    cross = read_saved_models(run, read_transform(run), "CROSS_VARIOGRAM", cross=True, river=river)
    if not (direct or cross):
        return None
    if len(direct) != count or not isinstance(primary, Variogram):
        raise KarizError(
            tr(
                "Typed cokriging models need the variogram, one secondary variogram for each of "
                "the {count} secondary field(s), and the cross-variograms. Or leave the last two "
                "empty to have them fitted.",
                count=count,
            )
        )
    models = [primary, *(saved.model for saved in direct)]
    return Coregionalisation.of(models, [saved.model for saved in cross])
