"""How good the default settings are, on real data and on simulated truths."""

import numpy as np

from harness.app import run
from harness.basins import interval_coverage
from kariz.engine.statistics.estimates import nash_sutcliffe
from kariz.engine.variogram import parse_model
from support.layers import TEMP, column

from .measure import layer, row


def austria(_):
    layers = {"INPUT": layer("austria", "gauged"), "TARGETS": layer("austria", "ungauged")}
    result = run("topkriging", **layers, FIELD="q_lskm2", CROSS_VALIDATION=TEMP)
    pairs = np.array(
        [column(result.layer("CROSS_VALIDATION"), n) for n in ("observed", "estimate")]
    )
    draws = np.random.default_rng(0).integers(pairs.shape[1], size=(2000, pairs.shape[1]))
    low, high = np.quantile([nash_sutcliffe(*pairs[:, rows]) for rows in draws], [0.025, 0.975])
    yield row("Austria: 95% bootstrap interval of the NSE", f"{low:.2f} to {high:.2f}")
    nse, spread = result["NSE"], result["ZSCORE_SD"]
    yield row("Austria: leave-one-out NSE", f"{nse:.3f}", "≥ 0.58", nse >= 0.58)
    yield row("Austria: SD of the z-scores", f"{spread:.2f}", "0.8 to 1.25", 0.8 <= spread <= 1.25)


def simulated_basins(_):
    for text in (
        "exponential(psill=30, scale=10000)",
        "nugget(30) + spherical(psill=20, range=30000)",
        "nugget(50) + exponential(psill=30, scale=30000)",
        "matern(psill=30, scale=6000, nu=1.5)",
    ):
        held = 100 * interval_coverage(parse_model(text), 60)
        job = f"95% intervals from 20 gauges, in 60 simulated basins of `{text}`"
        yield row(job, f"hold {held:.1f}%", "92 to 98%", 92 <= held <= 98)


JOBS = (austria, simulated_basins)
