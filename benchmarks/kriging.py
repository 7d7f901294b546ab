"""Kriging and the sample variogram. Beside a peer, both go from arrays to arrays."""

from functools import partial

import numpy as np

from harness.app import run
from kariz.engine import Grid
from kariz.engine.kriging import Kriging, KrigingOptions, Variable
from kariz.engine.variogram import Lags, parse_model, sample_variogram
from support.layers import TEMP, read_csv, save

from .inputs import scattered, scattered_layer, square_extent
from .measure import against, has, in_r, layer, once, reference, warm, within, without_numba


def walker(_):
    data = read_csv(reference("walker/sample.csv"))
    variable = Variable(np.column_stack([data["x"], data["y"]]), data["v"])
    cells = Grid.covering((0.5, 0.5, 260.5, 300.5), 1).centres()

    def kariz(kind, neighbors):
        model = parse_model(f"nugget(22000) + {kind}(psill=70000, range=35)")
        return Kriging(variable, model, KrigingOptions(neighbors=neighbors)).predict(cells)

    def pykrige(kind, neighbors):
        from pykrige.ok import OrdinaryKriging

        shape = {"psill": 70000.0, "range": 35.0, "nugget": 22000.0}
        peer = OrdinaryKriging(*variable.points.T, variable.values, kind, shape)
        options = {"backend": "C", "n_closest_points": neighbors} if neighbors else {}
        return peer.execute("points", *cells.T, **options)

    for job, case, peer, times in (
        ("Walker to 78,000 cells, all neighbours, spherical", ("spherical", 0), "PyKrige", 8),
        ("The same, exponential", ("exponential", 0), "PyKrige", 8),
        ("The same, nearest 16", ("exponential", 16), "PyKrige's C", 5),
    ):
        ours = warm(partial(kariz, *case), 5)
        theirs = warm(partial(pykrige, *case), 5) if has("pykrige") else None
        yield against(job, ours, peer, theirs, times)


def variogram(folder):
    points, values = scattered(20_000, 1e5)
    np.savetxt(folder / "points.txt", np.column_stack([points, values]))
    gstat = in_r(
        "gstat",
        f"d <- read.table('{folder / 'points.txt'}', col.names = c('x', 'y', 'v'))",
        "variogram(v ~ 1, ~ x + y, d)",
        3,
    )
    ours = warm(lambda: sample_variogram(points, values, Lags.choose(points)))
    yield against("Sample variogram of 20,000 points", ours, "gstat", gstat, 30)


def large_map(folder):
    inputs = {
        "INPUT": save(scattered_layer(100_000, 1e5), folder / "points.gpkg"),
        "EXTENT": square_extent(1e5),
        "OUTPUT_RASTER": folder / "out.tif",
    }
    seconds = once(lambda: run("kriging", **inputs, FIELD="v", CELL_SIZE=50))
    yield within("Kriging 100,000 points to 4 million cells, with the fit", seconds, 60, 1)


def meuse(_):
    inputs = {"INPUT": layer("meuse", "samples"), "FIELD": "zinc", "CELL_SIZE": 14.7}

    def work():
        run("kriging", **inputs, OUTPUT_RASTER=TEMP)

    yield within("An automatic map of Meuse, 50,000 cells", warm(work), 3)
    with without_numba():
        yield within("The same without numba", once(work), 10)


JOBS = (walker, variogram, meuse, large_map)
