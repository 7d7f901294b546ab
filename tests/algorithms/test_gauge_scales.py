"""A typed model means what its file means, and a plan's layers can be put on a map."""

import re

import pytest

from harness.app import run
from support.layers import ORIGIN, TEMP, UTM, box, make_layer
from support.rainfall import LOG_MODEL, log_rainfall, yearly_inputs


def allowed_error(tmp_path, **options):
    report = tmp_path / "r.html"
    result = run("evaluategauges", **yearly_inputs(), **options, REPORT=report)
    text = report.read_text().replace("\xa0", " ")
    return [float(number) for number in re.findall(r"That is ±([\d.]+)", text)], result


@pytest.mark.parametrize("scale", [0, 1])
def test_the_text_of_a_fit_allows_the_same_error_as_its_file(scale, tmp_path):
    records = {name: yearly_inputs()[name] for name in ("INPUT", "FIELDS")}
    fit = run("rainfallvariogram", **records, SCALE=scale, MODEL_FILE=tmp_path / "m.json")
    as_file, _ = allowed_error(tmp_path, VARIOGRAM=fit["MODEL_FILE"])
    assert len(as_file) == 1
    assert allowed_error(tmp_path, VARIOGRAM=fit["MODEL"])[0] == as_file


def test_a_low_sill_is_not_taken_for_logarithms(tmp_path):
    found, result = allowed_error(tmp_path, VARIOGRAM="exponential(psill=0.49, scale=30000)")
    deviation = log_rainfall(30, 12)[1].var(axis=0, ddof=1).mean() ** 0.5
    assert found == [pytest.approx(0.7 * deviation, abs=0.05)]
    assert result.warned("taken to describe standardised values")


def test_a_sill_in_millimetres_needs_its_scale(tmp_path):
    model = "exponential(psill=8100, scale=30000)"
    found, result = allowed_error(tmp_path, VARIOGRAM=model)
    assert (found, result["VERDICT"]) == ([], "caution")
    assert result.warned("does not give its scale")
    assert allowed_error(tmp_path, VARIOGRAM=f"Raw: {model}")[0] == [90]


@pytest.mark.parametrize(
    ("tool", "outputs"),
    [("optimizegauges", ["OUTPUT", "MOVES", "REMOVED"]), ("rankgauges", ["OUTPUT"])],
)
def test_layers_get_the_crs_that_was_assumed_for_a_table(tool, outputs, tmp_path):
    rows = [f"{x},{y}" for x, y in log_rainfall(12)[0] + ORIGIN]
    (tmp_path / "gauges.csv").write_text("\n".join(["x,y", *rows]))
    result = run(
        tool,
        INPUT=tmp_path / "gauges.csv",
        BOUNDARY=make_layer([box(0, 0, 1e5, 1e5)]),
        CELL_SIZE=10_000,
        VARIOGRAM=LOG_MODEL,
        ERROR_PERCENT=40,
        **dict.fromkeys(outputs, TEMP),
    )
    assert {result.layer(name).crs().authid() for name in outputs} == {UTM}
