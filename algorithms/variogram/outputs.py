"""The parameters and outputs of the algorithms that fit a variogram."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.variogram import Lags, SampleVariogram
from ...engine.variogram.files import SavedModel
from ...engine.variogram.study import KINDS
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.vectors import Features, write_features


def lag_parameters() -> list[p.Parameter]:
    """`LAG_WIDTH` and `MAX_DISTANCE`."""
    return [
        p.number(
            "LAG_WIDTH",
            tr("Lag width (m)"),
            tr("Unset: a fifteenth of the maximum distance."),
            minimum=p.POSITIVE,
        ),
        p.number(
            "MAX_DISTANCE",
            tr("Maximum distance (m)"),
            tr("Unset: a third of the diagonal of the data, or all of it for under 20 points."),
            minimum=p.POSITIVE,
        ),
    ]


def model_parameter(kinds: Sequence[str] = KINDS) -> p.Parameter:
    """`MODEL_TYPE`."""
    help_text = tr(
        "Automatic: the usual models are compared, and the one with the lowest AIC is kept."
    )
    return p.choice("MODEL_TYPE", tr("Model to fit"), help_text, [tr("Automatic"), *kinds])


def anisotropy_parameter() -> p.Parameter:
    """`ANISOTROPIC`."""
    return p.flag(
        "ANISOTROPIC",
        tr("Fit anisotropy"),
        tr("Also fit the direction of the longest range, and the ratio of the ranges."),
    )


def outputs() -> Iterable[Any]:
    """`OUTPUT`, `MODEL_FILE`, `REPORT` and `MODEL`."""
    yield p.vector_output(
        "OUTPUT",
        tr("Sample variogram"),
        tr("Pairs, mean distance and semivariance for each lag."),
        p.TABLE,
    )
    yield p.file_output(
        "MODEL_FILE",
        tr("Model file"),
        tr("The model, for the variogram parameter of other algorithms."),
        "JSON files (*.json)",
    )
    yield from (standard.report(), standard.model_output())


def read_lags(run: Run, points: Array) -> Lags:
    """The lags that the parameters ask for."""
    return Lags.choose(
        points, run.optional_number("LAG_WIDTH"), run.optional_number("MAX_DISTANCE")
    )


def write_variogram(run: Run, sample: SampleVariogram, saved: SavedModel) -> None:
    """The table, the model file and the model text."""
    model = saved.model
    columns = {"pairs": sample.pairs, "distance": sample.distance, "gamma": sample.gamma}
    columns["model"] = sample.curve().modelled(model)
    if np.isfinite(sample.azimuth).any():
        columns["azimuth"] = sample.azimuth
    write_features(run, "OUTPUT", Features(), columns)
    run.set_model(model)
    if run.given("MODEL_FILE"):
        saved.save(run.file_output("MODEL_FILE"))
