"""How often local regression and the trend test find what is not there, and miss what is."""

import numpy as np

from kariz.engine.regression import LocalRegression, Observations
from support.layers import column, coordinates
from support.panels import ERRORS, PREDICTORS, false_trend_share, significant_share

from .measure import layer, row


def false_effects(_, draws=20):
    for errors in ERRORS:
        shares = [
            significant_share([seed, stations], stations, errors, predictor)
            for stations in (8, 12, 20, 40)
            for predictor in PREDICTORS
            for seed in range(draws)
        ]
        found = 100 * np.mean(shares)
        yield row(f"False effects, errors: {errors}", f"{found:.1f}%", "≤ 8%", found <= 8)


def real_effects(_, draws=60):
    shares = [significant_share(seed, 12, "station levels", "cover", 0.2) for seed in range(draws)]
    found = 100 * np.mean(shares)
    yield row("A slope of 0.2 is found in", f"{found:.0f}% of rows", "≥ 85%", found >= 85)


def false_trends(_):
    for seasons, name in ((12, "monthly"), (4, "quarterly")):
        found = [100 * false_trend_share(seasons, years, 0.6, 1000) for years in (9, 20)]
        text = " and ".join(f"{share:.1f}%" for share in found)
        job = f"False trends in 9 and 20 years, {name}, lag-1 correlation 0.6"
        yield row(job, text, "≤ 10%", max(found) <= 10)


def new_stations(_):
    panel = layer("colorado", "panel")
    year, rain, *predictors = (column(panel, n) for n in ("year", "precip_mm", "tmax_c", "elev_m"))
    data = Observations(coordinates(panel), year, rain, dict(zip("ab", predictors)))
    station = np.unique(data.points, axis=0, return_inverse=True)[1].ravel()
    fold, errors, held = (
        (np.random.default_rng(0).permutation(station.max() + 1) % 10)[station],
        [],
        [],
    )
    for number in range(10):
        unseen = data.take(fold == number)
        found = LocalRegression(data.take(fold != number)).predict(unseen)
        errors += list(found.estimate - unseen.response)
        held += list((found.lower <= unseen.response) & (unseen.response <= found.upper))
    rmse, coverage = np.sqrt(np.mean(np.square(errors))), 100 * np.mean(held)
    result, met = f"RMSE {rmse:.0f}, hold {coverage:.1f}%", rmse <= 115 and 92 <= coverage <= 97
    yield row("Colorado, a tenth of the stations left out in turn", result, "≤ 115; 92 to 97%", met)


JOBS = (false_effects, real_effects, false_trends, new_stations)
