"""The regression, trend and Moran reports say what was planted in the data, with its unit."""

import html
import re

import numpy as np
import pytest

from harness.app import RunError, run
from support import slow
from support.layers import make_layer, point_layer

POINTS = slow.scatter(1, 60)[0]
NOISE = np.random.default_rng(2).standard_normal((3, 60))


def page_text(name, folder, **inputs):
    page = run(name, **inputs, REPORT=folder / "report.html")["REPORT"]
    with open(page, encoding="utf-8") as file:
        body = re.sub(r"(?s)<(svg|style)\b.*?</\1>", "", file.read())
    return " ".join(html.unescape(re.sub("<[^>]+>", " ", body)).split())


def number_before(words, text):
    return float(re.search(r"([\d.]+)" + re.escape(words), text)[1])


def test_a_coefficient_has_its_unit(tmp_path):
    farm, height = 30 + 8 * NOISE[0], 900 + 100 * NOISE[1]
    level = 0.1 * farm - 0.002 * height + 0.01 * NOISE[2]
    layer = point_layer(
        POINTS, n=level, e=np.exp(level), lc_farm=farm, lc_wood=100 - farm, height=height
    )
    inputs = {"INPUT": layer, "COVARIATES": ["lc_farm", "height"], "UNIT": "mg/L"}
    text = page_text("stgwr", tmp_path, **inputs, FIELD="n", COVARIATE_UNITS="; m")
    rise = number_before(" mg/L per 1% of land cover “farm”. This", text.partition("n rises by")[2])
    fall = number_before(" mg/L per 1 m of height. This", text.partition("n falls by")[2])
    assert (rise, fall) == pytest.approx((0.1, 0.002), rel=0.03)
    assert "taking the place of: “wood”." in text
    text = page_text("stgwr", tmp_path, **inputs, FIELD="e", TRANSFORM=1)
    assert number_before("% per 1% of land cover", text) == pytest.approx(10.5, abs=0.2)
    with pytest.raises(RunError, match="one unit for each"):
        run("stgwr", **inputs, FIELD="n", COVARIATE_UNITS="m")


def test_stations_are_listed_by_name_with_their_means(tmp_path):
    order = np.random.default_rng(3).permutation(60)
    station, x = order % 10, NOISE[0]
    y = 100 * station + x - np.bincount(station, x)[station] / 6
    names = [f"well {'ABCDEFGHIJ'[number]}" for number in station]
    layer = point_layer(POINTS[station], name=names, y=y + 7.0, x=x, t=order // 10)
    text = page_text("stgwr", tmp_path, INPUT=layer, FIELD="y", COVARIATES=["x"], TIME_FIELD="t")
    assert "well C 207 " in text
    assert "well J 907 " in text


@pytest.mark.parametrize(
    ("values", "finding"),
    [(POINTS[:, 0] / 1000 + NOISE[0], "is clustered"), (NOISE[0], "no clear spatial pattern")],
)
def test_moran_ends_in_a_finding(tmp_path, values, finding):
    layer = point_layer(POINTS, v=values)
    assert finding in page_text("moran", tmp_path, INPUT=layer, FIELD="v", PERMUTATIONS=0)


@pytest.mark.parametrize("slope", [0, -0.5])
def test_the_trend_report_ends_in_a_finding(tmp_path, slope):
    years = np.tile(2001 + np.arange(40) / 4, 3)
    factor = np.repeat([1, 2, 0], 40)
    values = 30 + slope * factor * (years - 2001) + np.tile([0, 6, 0, -6], 30)
    values += 0.1 * NOISE[:2].ravel()
    table = make_layer(None, id=np.repeat(["A", "B", "C"], 40), t=years, v=values)
    inputs = {"INPUT": table, "FIELD": "v", "ID_FIELD": "id", "TIME_FIELD": "t", "UNIT": "m"}
    text = page_text("decomposeseries", tmp_path, **inputs)
    assert re.search("from 2001 to 2010.*highest in quarter 2.*lowest in quarter 4", text)
    if slope:
        assert "falling at 2 of 3 stations" in text
        fastest = number_before(" m a year", text.partition("fastest at B")[2])
        assert fastest == pytest.approx(1, abs=0.03)
    else:
        assert "shows no clear trend" in text
