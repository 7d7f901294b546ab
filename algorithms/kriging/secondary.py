"""Secondary variables and their models, for cokriging over an area or along a river."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ...engine.kriging import Kriging, KrigingOptions, Variable, fit_coregionalisation
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.variogram import Coregionalisation, Variogram
from ..framework import parameters as p
from ..framework.run import Run
from ..io.samples import Placed, read_samples


def data_parameters(required: bool, kind: Any) -> Iterable[p.Parameter]:
    """`SECONDARY` and `SECONDARY_FIELDS`."""
    yield p.optional(
        p.layer(
            "SECONDARY",
            tr("Secondary layer"),
            tr("Where the secondary variables were measured. Unset: the input layer."),
            kind,
        )
    )
    fields = p.fields(
        "SECONDARY_FIELDS",
        tr("Secondary fields"),
        tr(
            "Variables that go with the value, in any unit. To pick them from a list, choose the "
            "secondary layer first."
        ),
        "SECONDARY",
    )
    yield fields if required else p.optional(fields)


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


def secondary_variables(run: Run, located: Placed) -> list[Variable]:
    """Each secondary field, at the places where it has a value."""
    samples = {field: read_samples(located, field) for field in run.fields("SECONDARY_FIELDS")}
    return [Variable(own.points, own.values, name=field) for field, own in samples.items()]


def coregionalisation(
    run: Run, variables: Sequence[Variable], primary: Variogram, options: KrigingOptions
) -> Coregionalisation:
    """The typed models, or else a fit that extends the primary variable's model."""
    direct = run.variograms("SECONDARY_VARIOGRAM")
    cross = run.variograms("CROSS_VARIOGRAM", cross=True)
    if not (direct or cross):
        model = fit_coregionalisation(variables, options, primary, run.progress.quiet())
    elif len(direct) == len(variables) - 1 and run.given("VARIOGRAM"):
        model = Coregionalisation.of([primary, *direct], cross)
    else:
        raise KarizError(
            tr(
                "Typed cokriging models need the variogram, one secondary variogram for each of "
                "the {count} secondary field(s), and the cross-variograms. Or leave the last two "
                "empty to have them fitted.",
                count=len(variables) - 1,
            )
        )
    run.set_model(*model.direct[1:], name="SECONDARY_MODEL")
    run.set_model(*model.cross, name="CROSS_MODEL")
    return model


def cokriging(
    run: Run, variables: Sequence[Variable], model: Coregionalisation, options: KrigingOptions
) -> Kriging:
    """The cokriging, with a warning if the user insisted on an invalid model."""
    kriging = Kriging(variables, model, options)
    if kriging.fault:
        run.warn(
            kriging.fault + " " + tr("They were used as you asked. Do not trust the variances.")
        )
    return kriging
