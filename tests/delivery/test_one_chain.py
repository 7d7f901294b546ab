"""One chain, from the zip, through qgis_process: the quick check of another version of QGIS."""

import re

import numpy as np
import pytest

from support.layers import column, read_raster


@pytest.mark.slow
def test_the_risk_study_from_the_command_line(profile, sample, tmp_path):
    files = {
        "risk:PROBABILITY_RASTER": tmp_path / "risk.tif",
        "risk:REPORT": tmp_path / "risk.html",
    }
    results = profile.run("kariz:riskstudy", {**sample.case("sgs"), **files})
    share_of_samples = np.mean(column(sample["soil"], "ksat") <= 0.5)
    probability = read_raster(results["risk:PROBABILITY_RASTER"])
    assert np.nanmean(probability) == pytest.approx(share_of_samples, abs=0.1)
    assert "kariz:riskstudy" in files["risk:REPORT"].read_text(encoding="utf-8")
    assert not re.search(r"DeprecationWarning(?!: setapi)", profile.log)  # that is QGIS 3.22's own
