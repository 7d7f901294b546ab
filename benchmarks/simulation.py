"""Sequential simulation. Beside gstat, both keep their realisations in memory."""

from collections import deque

import numpy as np

from harness.app import run
from kariz.engine import Grid
from kariz.engine.simulation import (
    Conditioning,
    GaussianSimulation,
    IndicatorSimulation,
    Schedule,
    choose_thresholds,
)
from kariz.engine.variogram import parse_model
from support.layers import TEMP, read_csv, read_raster

from .inputs import scattered_layer, square_extent
from .measure import against, in_r, once, reference, row, warm, within, without_numba

_RANGES = range(26, 44, 2)
_GSTAT_SGS = """d$z <- qnorm((rank(d$v, ties.method = 'first') - 0.5) / nrow(d));
krige(z ~ 1, ~ x + y, d, cells, vgm(0.8, 'Sph', 40, 0.2), beta = 0, nmax = 16, nsim = 200)"""
_GSTAT_SIS = """g <- NULL; for (k in 1:9) {
  name <- paste0('i', k); d[[name]] <- as.numeric(d$v <= quantile(d$v, k / 10));
  g <- gstat(g, name, as.formula(paste(name, '~ 1')), ~ x + y, d, beta = mean(d[[name]]),
             model = vgm(0.7, 'Sph', 24 + 2 * k, 0.3), nmax = 16, set = list(order = 4)) };
predict(g, cells, nsim = 200, indicators = TRUE)"""


def walker(_):
    path = reference("walker/sample.csv")
    table, grid = read_csv(path), Grid.covering((0.5, 0.5, 260.5, 300.5), 1)
    data = Conditioning.of(np.column_stack([table["x"], table["y"]]), table["v"])
    model = parse_model("nugget(0.2) + spherical(psill=0.8, range=40)")
    models = [parse_model(f"nugget(0.3) + spherical(psill=0.7, range={size})") for size in _RANGES]

    def sgs(**options):
        return deque(
            GaussianSimulation(data, model).realisations(grid, Schedule(neighbors=16, **options))
        )

    def sis():
        simulation = IndicatorSimulation(data, choose_thresholds(data, [], None), models)
        return deque(simulation.realisations(grid, Schedule(neighbors=16)))

    setup = f"d <- read.csv('{path}'); cells <- expand.grid(x = 1:260, y = 1:300)"
    job = "Walker SGS: 200 × 78,000 cells, 16 neighbours"
    yield against(job, warm(sgs), "gstat", in_r("gstat", setup, _GSTAT_SGS), 45)
    yield within("The same with a new path each", once(lambda: sgs(shared_path=False)), 30)
    yield against(
        "Walker SIS, 9 thresholds", warm(sis), "gstat", in_r("gstat", setup, _GSTAT_SIS), 50
    )


def _timed(name, cell_size, folder):
    inputs = {"INPUT": scattered_layer(300, 1e4), "FIELD": "v", "EXTENT": square_extent(1e4)}
    rasters = ("OUTPUT_STACK", "MEAN_RASTER", "VARIANCE_RASTER", "PROBABILITY_RASTER")
    outputs = {key: folder / f"{key}.tif" for key in rasters}
    return once(lambda: run(name, **inputs, CELL_SIZE=cell_size, **outputs))


def large_sgs(folder):
    yield within("SGS: 200 × 1 million cells, stack written", _timed("sgs", 10, folder), 90, 1.5)


def large_sis(folder):
    yield within("SIS, the same", _timed("sis", 10, folder), 120, 1.5)


def no_numba(folder):
    with without_numba():
        for name in ("sgs", "sis"):
            job = f"{name.upper()}: 200 × 10,000 cells without numba"
            yield within(job, _timed(name, 100, folder), 60)


def walker_accuracy(_):
    path, inputs = reference("walker/validation.csv"), {"INPUT": reference("walker/sample.csv")}
    truth, grid = read_csv(path), {"EXTENT": "0.5,260.5,0.5,300.5", "CELL_SIZE": 1}
    for name, largest, most in (("sgs", 150, 10), ("sis", 155, 20)):
        result = run(name, **inputs, **grid, FIELD="v", OUTPUT_STACK=TEMP, MEAN_RASTER=TEMP)
        goodness = run("validatesimulation", STACK=result["OUTPUT_STACK"], INPUT=path, FIELD="v")[
            "G"
        ]
        cells = 0, 300 - truth["y"].astype(int), truth["x"].astype(int) - 1
        errors = read_raster(result["MEAN_RASTER"])[cells] - truth["v"]
        error, rmse = errors.mean(), np.sqrt(np.mean(errors**2))
        yield row(
            f"Walker {name.upper()} at 1,000 held-out points",
            f"G {goodness:.3f}, RMSE {rmse:.1f}, mean error {error:+.1f}",
            f"0.95, {largest}, ±{most}",
            goodness >= 0.95 and rmse <= largest and abs(error) <= most,
        )


JOBS = (walker_accuracy, walker, large_sgs, large_sis, no_numba)
