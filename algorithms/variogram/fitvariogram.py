"""kariz:fitvariogram"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.kriging.study import SCALES, PointStudy, rescaled
from ...engine.runtime.errors import naming
from ...engine.runtime.messages import tr
from ...engine.statistics.constancy import warn_if_constant
from ...engine.variogram import Direction, SampleVariogram, template
from ...engine.variogram.files import INDICATOR, Described, SavedModel
from ...engine.variogram.search import best_fits
from ...engine.variogram.study import KINDS, SILL_KINDS
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.samples import read_located, read_samples
from ..report.document import write_report
from ..report.variograms import fit_method
from . import outputs
from .labels import scale_names
from .report import fitting_report
from .review import review_fits


class FitVariogramAlgorithm(KarizAlgorithm):
    NAME = "fitvariogram"
    GROUP = "kriging"

    def displayName(self) -> str:
        return tr("Fit a variogram")

    def shortHelpString(self) -> str:
        return tr(
            "Computes the sample variogram of point data, fits models to it and ranks them. The "
            "best comes out as text and as a file, for the variogram parameter of the other "
            "algorithms. To fit by eye, use Plugins > Kariz > Variogram."
        )

    def declare(self) -> Iterable[Any]:
        yield from standard.samples()
        yield p.choice(
            "TRANSFORM",
            tr("Values"),
            tr("Normal scores suit Gaussian simulation, and indicators suit indicator simulation."),
            scale_names(),
        )
        yield from (
            *outputs.lag_parameters(),
            outputs.model_parameter(),
            outputs.anisotropy_parameter(),
        )
        yield standard.unit()
        yield from map(p.advanced, _advanced_parameters())
        yield from outputs.outputs()

    def execute(self, run: Run) -> None:
        study, values = _read_study(run)
        run.title = tr("Variogram: {what}", what=run.quantity())
        kinds = run.choice("MODEL_TYPE", [SILL_KINDS, *([kind] for kind in KINDS)])
        count, nugget = run.integer("STRUCTURES"), run.flag("NUGGET")
        starts = [
            template(*[kind] * count, nugget=nugget, anisotropic=run.flag("ANISOTROPIC"))
            for kind in kinds
        ]
        reml = run.choice("FIT_METHOD", (False, True))
        fits = best_fits(
            study.fit_likelihood if reml else study.fit, starts, study.values, run.progress
        )
        directions = Direction.fan(run.integer("DIRECTIONS"))
        directional = [study.along(direction) for direction in directions]
        sample = SampleVariogram.joined([study.sample, *directional])
        outputs.write_variogram(run, sample, SavedModel(fits[0].model, values))
        if run.given("REPORT"):
            review = review_fits(study, fits, directions)
            write_report(run, fitting_report, study, review, reml, values)


def _advanced_parameters() -> Iterable[p.Parameter]:
    yield p.choice(
        "FIT_METHOD",
        tr("Fitting method"),
        tr(
            "Least squares follows the sample variogram. REML uses the data directly, and needs "
            "no lags."
        ),
        [fit_method(False), fit_method(True)],
    )
    yield p.choice(
        "ESTIMATOR",
        tr("Estimator"),
        tr("The robust estimator is less swayed by outliers."),
        [tr("Classical (Matheron)"), tr("Robust (Cressie–Hawkins)")],
    )
    yield p.integer(
        "STRUCTURES",
        tr("Nested structures"),
        tr("How many structures to fit besides the nugget."),
        1,
        1,
        3,
    )
    yield p.flag("NUGGET", tr("Fit a nugget"), tr("Off: the model starts from zero."), True)
    yield p.integer(
        "DIRECTIONS",
        tr("Directions in the table"),
        tr("Adds this many directional variograms, evenly spaced from north, to the table."),
        0,
        0,
        12,
    )
    yield p.optional(
        p.field(
            "SECOND_FIELD",
            tr("Second field"),
            tr("Gives the cross-variogram of the two fields. Both are transformed alike."),
        )
    )
    yield p.number(
        "THRESHOLD",
        tr("Indicator threshold"),
        tr("The indicator is 1 up to this value. Unset: the median."),
    )
    yield standard.missing()


def _read_study(run: Run) -> tuple[PointStudy, Described]:
    field, second = run.text("FIELD"), run.text("SECOND_FIELD")
    located = read_located(run)
    samples, run.crs = read_samples(located, field, [second] if second else []), located.frame.crs
    scale, threshold = run.choice("TRANSFORM", SCALES), run.optional_number("THRESHOLD")
    columns = {}
    for name, values in {field: samples.values, **samples.columns}.items():
        with naming(samples.table.place(name)):
            columns[name] = rescaled(samples.points, values, scale, threshold)
    warn_if_constant(columns[field], run.progress)
    lags, robust = outputs.read_lags(run, samples.points), run.choice("ESTIMATOR", (False, True))
    study = PointStudy(
        samples.points, columns[field], lags, columns.get(second), robust, run.progress
    )
    if second:
        return study, Described(scale, f"{field} × {second}")
    if threshold is None:
        threshold = float(np.median(samples.values))
    return study, Described(
        scale,
        field,
        run.unit,
        threshold=threshold if scale == INDICATOR else None,
        variance=study.variance,
        mean=samples.values.mean(),
        lowest=samples.values.min(),
        deviation=samples.values.std(ddof=1),
    )
