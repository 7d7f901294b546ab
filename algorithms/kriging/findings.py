"""What a fitted estimator has to say of its data and its targets, as warnings and as a verdict."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.kriging import Estimator
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import log_only, tr
from ..framework.run import Run
from ..report.document import amount
from .effects_report import LIKELY

_NOTABLE_SHARE = 0.05
"""Some cells of any map are higher than its highest station: fewer than this get no warning."""
_REMEDY_PARAMETERS = {
    "covariates": ("COVARIATES", "COVARIATE_RASTERS"),
    "averaging": ("AVERAGE_MODELS",),
    "transform": ("TRANSFORM",),
}


def untried_remedies(run: Run, estimator: Estimator) -> set[str]:
    """Name the remedies that the tool offers and the run did not use, for the verdict's advice."""
    return {
        remedy
        for remedy in estimator.untried()
        if any(map(run.algorithm.parameterDefinition, _REMEDY_PARAMETERS[remedy]))
    }


def warn_of_suspect(
    run: Run, estimator: Estimator, names: Sequence[str], factors: Array | None = None
) -> list[int]:
    """Name any value that may be a gross error, and return its row in a list.

    The (n,) `factors`, such as areas, take the fitted values back to the unit of the user's.
    """
    suspect = estimator.suspect
    if suspect is None:
        return []
    factor = 1.0 if factors is None else float(factors[suspect.row])
    found = tr(
        "The value {value} of the station “{name}” may be a gross error: the other stations "
        "suggest {expected}, with a 95% interval from {low} to {high}.",
        name=names[suspect.row],
        value=amount(suspect.value * factor, run.unit, 5),
        expected=amount(suspect.expected * factor, run.unit),
        low=amount(suspect.low * factor),
        high=amount(suspect.high * factor, run.unit),
    )
    weight = round(100 * (1 - suspect.probability))
    effect = tr("The estimates give it {weight}% of its usual weight.", weight=weight)
    found += f" {tr('The estimates ignore it.') if suspect.ignored else effect}"
    run.warn(f"{found} {tr('Check it against its source.')}")
    if run.algorithm.parameterDefinition("ROBUST"):
        remedy = tr("If that value is right, turn off {option}.", option=run.label("ROBUST"))
        run.warn(log_only(remedy))
    return [suspect.row]


def discounts_suspect(estimator: Estimator) -> bool:
    """Tell whether a suspected gross error has lost most of its weight."""
    return estimator.suspect is not None and estimator.suspect.probability > 0.5


def warn_of_extrapolation(
    run: Run, estimator: Estimator, targets: Any, cells: bool = False
) -> dict[str, float]:
    """Count the targets, or the `cells` of a map, that lie outside the stations' covariates.

    The count is a warning if the covariate matters, and is only logged otherwise. The result is
    the share of them, for each covariate.
    """
    outside = estimator.extrapolated(targets)
    matters = {one.name for one in estimator.effects() if one.probability >= LIKELY}
    for name, mask in outside.items():
        if not (count := np.count_nonzero(mask)):
            continue
        facts = {"name": name, "count": count, "total": len(mask)}
        if cells:
            text = tr(
                "In {count:,} cell(s) of {total:,}, “{name}” is outside its range at the stations.",
                **facts,
            )
        else:
            text = tr(
                "At {count:,} target(s) of {total:,}, “{name}” is outside its range at the "
                "stations.",
                **facts,
            )
        if name in matters and (not cells or mask.mean() >= _NOTABLE_SHARE):
            run.warn(f"{text} {tr('No station can check its effect there.')}")
        else:
            run.progress.info(text)
    return {name: float(mask.mean()) for name, mask in outside.items() if len(mask)}
