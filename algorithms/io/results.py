"""The outputs that every kind of kriging shares."""

from __future__ import annotations

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates, Validation
from ...engine.statistics.transforms import Transform
from ..framework.run import Run
from . import styles
from .samples import Samples
from .vectors import write_features


def estimate_columns(
    kriged: Estimates, transform: Transform = Transform.NONE, factors: Array | float = 1.0
) -> dict[str, Array]:
    """The output fields for estimates made on the transformed scale, times `factors`."""
    estimates = transform.back(kriged).scaled(factors)
    lower, upper = transform.back_interval(kriged)
    return {
        "estimate": estimates.estimate,
        "variance": estimates.variance,
        "std_error": estimates.std_error,
        "lower95": lower * factors,
        "upper95": upper * factors,
    }


def write_validation(run: Run, samples: Samples, validation: Validation) -> None:
    """`CROSS_VALIDATION` and its scores. Rows that were merged share their results."""
    columns = {
        "observed": validation.observed,
        "estimate": validation.estimates.estimate,
        "variance": validation.estimates.variance,
        "residual": validation.residual,
        "zscore": validation.zscore,
    }
    by_row = {name: values[samples.group] for name, values in columns.items()}
    write_features(run, "CROSS_VALIDATION", samples.table, by_row, styles.zscores())
    run.set_numbers(RMSE=validation.rmse, NSE=validation.nse, ZSCORE_SD=validation.zscore_sd)
    if validation.zscore_sd > 1.5:
        run.warn(
            tr(
                "The leave-one-out errors are {ratio:.1f} times as large as the model expects, "
                "so the error bars are too narrow. Try another variogram, or a transform.",
                ratio=validation.zscore_sd,
            )
        )
