"""The outputs that every kind of kriging shares."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...engine.parsing.ids import listed
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates, Validation
from ...engine.statistics.scoring import judge
from ...engine.statistics.verdict import CAUTION, GOOD, GRADES, Verdict
from ..framework.palettes import HEAT
from ..framework.run import Run
from . import styles
from .samples import Samples
from .vectors import write_features


def estimate_columns(estimates: Estimates) -> dict[str, Array]:
    """The output fields, from estimates in the unit of the data."""
    lower, upper = estimates.interval()
    return {
        "estimate": estimates.estimate,
        "variance": estimates.variance,
        "std_error": estimates.std_error,
        "lower95": lower,
        "upper95": upper,
    }


def estimate_style(run: Run, columns: Mapping[str, Array], name: str, rank: int) -> styles.Shown:
    """A layer of `estimate_columns` by its estimate, and a second one by its standard error."""
    errors = styles.graduated("std_error", columns["std_error"], HEAT, unit=run.unit)
    return styles.shown(
        styles.graduated("estimate", columns["estimate"], unit=run.unit),
        name,
        rank,
        also=[styles.shown(errors, standard_error_name(name))],
    )


def sample_names(samples: Samples, field: str = "") -> list[str]:
    """What to call each sample: the name of the first row that was merged into it."""
    names = samples.table.names(field)
    return [names[row] for row in np.unique(samples.group, return_index=True)[1]]


def write_stations(run: Run, samples: Samples, doubtful: Sequence[int]) -> None:
    """Write `OUTPUT_STATIONS`, on which the `doubtful` samples are red and named."""
    marked = np.isin(samples.group, doubtful)
    columns = {
        "doubtful": marked,
        "doubt_name": np.where(marked, samples.table.names(), ""),
    }
    style = styles.stations("doubtful", "doubt_name", bool(marked.any()))
    shown = styles.shown(style, tr("Stations"), styles.ANSWER)
    write_features(run, "OUTPUT_STATIONS", samples.table, columns, shown)


def standard_error_name(name: str) -> str:
    """What to call the uncertainty of a layer."""
    return tr("{name}: standard error", name=name)


def write_validation(
    run: Run,
    samples: Samples,
    validation: Validation,
    divisors: Array | None = None,
    verdicts: Iterable[Verdict | None] = (),
    scored: Validation | None = None,
    untried: Collection[str] = (),
    doubtful: Sequence[int] = (),
    names: Sequence[str] = (),
    discounted: bool = False,
) -> None:
    """Write `CROSS_VALIDATION`, its scores, and the `VERDICT` from them and any other `verdicts`.

    With `divisors`, the areas in km², `validation` is per km². `NSE` is then that of the values
    per km², and the table has totals too. Rows that were merged share their results. The advice
    names only the `untried` remedies, and the `doubtful` samples are marked, and called by their
    `names`. If given, `scored` is
    the same validation on the scale that `NSE` and the verdict rest on.
    """
    totals = validation if divisors is None else validation.scaled(divisors)
    lower, upper = totals.estimates.interval()
    columns = {
        "observed": totals.observed,
        "estimate": totals.estimates.estimate,
        "variance": totals.estimates.variance,
        "residual": totals.residual,
        "zscore": totals.zscore,
        "lower95": lower,
        "upper95": upper,
        "doubtful": np.isin(np.arange(len(lower)), doubtful),
    }
    if divisors is not None:
        columns["obs_km2"], columns["est_km2"] = validation.observed, validation.estimates.estimate
    by_row = {name: values[samples.group] for name, values in columns.items()}
    style = styles.shown(styles.zscores(), tr("{what}: errors when left out", what=run.quantity()))
    write_features(run, "CROSS_VALIDATION", samples.table, by_row, style)
    validation = scored or validation
    run.set_numbers(RMSE=totals.rmse, NSE=validation.nse, ZSCORE_SD=validation.zscore_sd)
    own = _judge_with_doubt(
        validation, untried, doubtful, names or sample_names(samples), discounted
    )
    run.set_verdict(Verdict.worst([own, *filter(None, verdicts)]))


def without_rows(validation: Validation, rows: Sequence[int]) -> Validation:
    """The validation of all the other samples."""
    return validation.take(np.delete(np.arange(len(validation.observed)), rows))


def _judge_with_doubt(
    validation: Validation,
    untried: Collection[str],
    doubtful: Sequence[int],
    names: Sequence[str],
    discounted: bool,
) -> Verdict:
    """Judge the scores. Where a doubtful value alone spoils them, say that, as a caution.

    The estimates must have `discounted` it, so that its own error says little of them.
    """
    verdict = judge(validation, untried)
    if verdict.grade == GOOD or not len(doubtful):
        return verdict
    others = without_rows(validation, doubtful)
    rest = judge(others, untried)
    name = listed([names[row] for row in doubtful])
    advice = tr("Check the value of “{name}” against its source, and run again.", name=name)
    better = GRADES.index(rest.grade) < GRADES.index(verdict.grade) and others.nse > validation.nse
    if not (discounted and better):
        return replace(verdict, advice=f"{advice} {verdict.advice}")
    reason = tr(
        "The value of the station “{name}” may be a gross error. At stations left out, the NSE "
        "is {nse:.2f} with it, and {rest:.2f} without it.",
        name=name,
        nse=validation.nse,
        rest=others.nse,
    )
    return Verdict.worst([Verdict(CAUTION, reason, advice), rest])
