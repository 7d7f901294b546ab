"""Top-Kriging and regional regression with descriptors, at gauges that the run never saw."""

import numpy as np

from kariz.engine.catchments import (
    CatchmentSupports,
    CatchmentTargets,
    GaugedCatchments,
    RegionalEstimator,
)
from kariz.engine.geometry.polygons import polygon_area
from kariz.engine.kriging import Estimator, EstimatorSettings
from kariz.engine.statistics.transforms import Transform

from .measure import row
from .reference_sets import catchment_set

_DANUBE = ("rain_mm", "pet_mm", "elev_m", "slope_deg")
SETS = {  # each also has the logarithm of the area
    ("australia", "q_lskm2"): ("elev_min", "elev_max", "rain_era5_mm", "rain_worldclim_mm"),
    ("danube", "q_lskm2"): _DANUBE,
    ("danube", "q95_lskm2"): _DANUBE,
}
WEIGHED = EstimatorSettings(transform=Transform.NONE)
FIXED = EstimatorSettings(transform=Transform.NONE, weigh_covariates=False, robust=False)
_UNSEEN = 40


def described_set(study, field):
    polygons, values = catchment_set(study, field)
    columns = {name: catchment_set(study, name)[1].astype(float) for name in SETS[study, field]}
    columns["area"] = np.log([polygon_area(polygon) for polygon in polygons])
    rows = np.flatnonzero(np.isfinite(list(columns.values())).all(axis=0))
    return [polygons[own] for own in rows], values[rows], _some(columns, rows)


def _some(columns, rows):
    return {name: column[rows] for name, column in columns.items()}


def _scores(found, values, truth):
    """The share held, the mean square error, and how many ranges beyond the data it reaches."""
    lower, upper = found.interval()
    held = np.mean((lower <= truth) & (truth <= upper))
    reach = (found.estimate.max() - values.max()) / np.ptp(values)
    return held, np.mean((found.estimate - truth) ** 2), reach


def _top_kriging(polygons, values, columns, used, unseen):
    gauges = GaugedCatchments.of([polygons[own] for own in used], _some(columns, used))
    supports = CatchmentSupports(gauges)
    targets = CatchmentTargets([polygons[own] for own in unseen], _some(columns, unseen))
    return [Estimator(supports, own).fit(values[used]).predict(targets) for own in (WEIGHED, FIXED)]


def _regression(_, values, columns, used, unseen):
    data = "regression", values[used], _some(columns, used)
    models = (RegionalEstimator(*data, own) for own in (WEIGHED, FIXED))
    return [model.predict(_some(columns, unseen), len(unseen)) for model in models]


def _trials(name, method, draws):
    for key in SETS:
        polygons, values, columns = described_set(*key)
        for count in (12, 30):
            results = []
            for draw in range(draws):
                rows = np.random.default_rng([draw, count]).permutation(len(values))
                used, unseen = rows[:count], rows[count:][:_UNSEEN]
                found = method(polygons, values, columns, used, unseen)
                results.append([_scores(own, values[used], values[unseen]) for own in found])
            (held, fixed), squares, (reach, _) = np.transpose(results)
            ratio = np.sqrt(np.exp(np.log(squares[0] / squares[1]).mean()))
            result = (
                f"hold {100 * held.mean():.1f}% (worst draw {100 * held.min():.0f}%; as a drift "
                f"{100 * fixed.mean():.1f}%); RMSE ratio {ratio:.2f}; {reach.max():.1f} ranges out"
            )
            met = 0.92 <= held.mean() <= 0.97 and reach.max() <= 2
            job = f"{name} with five descriptors: {', '.join(key)}, {count} gauges"
            yield row(job, result, "92 to 97%; at most 2 ranges", met)


def topkriging(_, draws=20):
    return _trials("Top-Kriging", _top_kriging, draws)


def regression(_, draws=20):
    return _trials("Regional regression", _regression, draws)


JOBS = (topkriging, regression)
