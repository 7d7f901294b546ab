"""Large maps, whose far data are interpolated, against the textbook system."""

import pytest

from kariz.engine.kriging import Kriging, KrigingOptions, Variable, tiles
from kariz.engine.variogram import parse_model
from support import slow


@pytest.mark.parametrize(("axes", "stretch"), [("", (1, 1)), (", azimuth=90, ratio=0.5", (1, 2))])
def test_a_large_map_equals_exact_kriging(monkeypatch, axes, stretch):
    points, values = slow.scatter(0, 500)
    cells, interpolated = slow.box_points(0, 0, 10_000, 10_000, 40), []
    holds = tiles.Tiles._holds
    monkeypatch.setattr(
        tiles.Tiles, "_holds", lambda *given: interpolated.append(holds(*given)) or interpolated[-1]
    )
    model = parse_model(f"nugget(0.1) + exponential(psill=1, scale=2000{axes})")
    found = Kriging(Variable(points, values), model, KrigingOptions(neighbors=0)).predict(cells)
    gamma = slow.exponential(1, 2000, 0.1)
    estimate, variance = slow.krige(gamma, points * stretch, values, cells[::37] * stretch)
    assert sum(interpolated) > 10
    assert found.estimate[::37] == pytest.approx(estimate, abs=1e-6)
    assert found.variance[::37] == pytest.approx(variance, abs=1e-6)
