"""The scores and sample variograms by which fitted models are judged."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.statistics.estimates import Validation
from ...engine.variogram.cloud import VariogramMap
from ...engine.variogram.sample import Direction, SampleVariogram
from ...engine.variogram.search import Fit
from ...engine.variogram.study import Goodness, Study


@dataclass(frozen=True)
class FitReview:
    """Rival fits, best first, with the scores of each, and the sample variograms."""

    fits: Sequence[Fit]
    goodness: Sequence[Goodness]
    validations: Sequence[Validation | None]
    sample: SampleVariogram
    directional: Sequence[SampleVariogram]
    surface: VariogramMap


def review_fits(
    study: Study, fits: Sequence[Fit], directions: Sequence[Direction] = ()
) -> FitReview:
    """Score each fit. With no `directions`, the directional variograms are four."""
    return FitReview(
        fits,
        [study.goodness(fit.model) for fit in fits],
        [study.validate(fit.model) for fit in fits],
        study.sample,
        [study.along(direction) for direction in directions or Direction.fan(4)],
        study.cloud.map(study.lags.cutoff),
    )
