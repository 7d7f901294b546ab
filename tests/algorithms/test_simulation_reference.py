"""The algorithms on real data, against answers computed by other software."""

import numpy as np
import pytest

from harness.app import run
from support.layers import read_csv, read_raster


@pytest.mark.parametrize(("name", "least_g", "most_error"), [("sgs", 0.90, 15), ("sis", 0.85, 30)])
def test_walker(reference, tmp_path, name, least_g, most_error):
    inputs = {
        "INPUT": reference / "walker/sample.csv",
        "FIELD": "v",
        "EXTENT": "0.5,260.5,0.5,300.5",
        "CELL_SIZE": 1,
    }
    result = run(
        name, **inputs, OUTPUT_STACK=tmp_path / "stack.tif", MEAN_RASTER=tmp_path / "mean.tif"
    )
    truth = read_csv(reference / "walker/validation.csv")
    mean = read_raster(result["MEAN_RASTER"])[
        0, 300 - truth["y"].astype(int), truth["x"].astype(int) - 1
    ]
    assert abs(np.mean(mean - truth["v"])) <= most_error
    assert np.sqrt(np.mean((mean - truth["v"]) ** 2)) < 160  # with no spatial model it is 243
    assert (
        run(
            "validatesimulation",
            STACK=result["OUTPUT_STACK"],
            INPUT=reference / "walker/validation.csv",
            FIELD="v",
        )["G"]
        >= least_g
    )
