"""Programs written for release 0.2.0 still run, and still get the right answers.

They use only what that release's manual and docstrings offered, so this file passes there too. Do
not adapt them to a change: adapt the change.
"""

import numpy as np
import pytest

from kariz.engine import Grid, KarizError, Transform
from kariz.engine.variogram import parse_model

RANDOM = np.random.default_rng(0)
POINTS = RANDOM.random((30, 2)) * 10_000
RAIN = 300 + 50 * np.sin(POINTS[:, 0] / 2000) + RANDOM.normal(0, 3, 30)


def test_the_manuals_first_map():
    from kariz.engine.kriging import Estimator, PointSupports, PointTargets, Variable

    rain = Variable(POINTS, RAIN)
    estimator = Estimator(PointSupports(rain)).fit(rain.values)
    found = estimator.predict(PointTargets([[3000, 5000]]))
    lower, upper = found.interval()
    assert lower[0] < 300 + 50 * np.sin(1.5) < upper[0] < lower[0] + 80
    assert estimator.cross_validate().nse > 0.8
    assert estimator.model.sill > 0
    with pytest.raises(KarizError):
        Estimator(PointSupports(rain)).fit(RAIN[:5])


def test_a_kind_of_support_written_from_the_guide():
    """Times as supports, with the three methods that the guide asks for."""
    from kariz.engine.kriging import Estimator, EstimatorSettings, Prior, Relation, Supports

    class Times(Supports):
        def __init__(self, times):
            self.places = np.column_stack([times, np.zeros(len(times))])
            super().__init__(np.ones((len(times), 1)))

        def covariance(self, model, rows):
            return model.sill - model.between(self.places[rows], self.places[rows])

        def relate(self, model, targets):
            places = np.column_stack([targets, np.zeros(len(targets))])
            cross = model.sill - model.between(places, self.places)
            return Relation(cross, model.sill, np.ones((len(targets), 1)))

        def prior(self):
            text = "exponential(psill=1, scale={})"
            return Prior(1, lambda at: parse_model(text.format(1 + 20 * float(at[0]))))

    times = np.arange(12.0)
    values = 10 + np.sin(times / 2)
    given = EstimatorSettings(parse_model("exponential(psill=1, scale=5)"), Transform.NONE)
    found = Estimator(Times(times), given).fit(values).predict(np.array([3.5]))
    covariance = np.exp(-np.abs(times[:, None] - times) / 5)
    matrix = np.block([[covariance, np.ones((12, 1))], [np.ones(12), 0]])
    weights = np.linalg.solve(matrix, [*np.exp(-np.abs(times - 3.5) / 5), 1])
    assert found.estimate == pytest.approx([weights[:12] @ values])
    averaged = Estimator(Times(times)).fit(values).predict(np.array([3.5]))
    assert averaged.estimate == pytest.approx([10 + np.sin(1.75)], abs=0.1)


def test_top_kriging_with_the_estimator():
    from kariz.engine.catchments import CatchmentSupports, CatchmentTargets, GaugedCatchments
    from kariz.engine.geometry.polygons import rectangle
    from kariz.engine.kriging import Estimator

    # Two gauged halves give their union their mean.
    squares = [rectangle(x, 0, x + 5000, 5000) for x in (0, 5000, 20_000, 30_000, 45_000)]
    estimator = Estimator(CatchmentSupports(GaugedCatchments.of(squares))).fit([1, 9, 12, 20, 15])
    union = estimator.predict(CatchmentTargets([rectangle(0, 0, 10_000, 5000)]))
    assert union.estimate == pytest.approx([5], abs=0.01)


def test_a_river_notebook():
    from kariz.engine.kriging import Estimator, EstimatorSettings, PointTargets, Variable
    from kariz.engine.streams import River, RiverNetwork, RiverSupports, find_direction

    # Below two brooks of one size, the water is halfway between theirs.
    network = RiverNetwork([[(-9, 9), (0, 0)], [(9, 9), (0, 0)], [(0, 0), (0, -9)]])
    river = River(network, find_direction(network).tree, weights=[10, 10, 20])
    stations = river.snap([(-5, 5), (-8, 8), (5, 5), (8, 8)])[0]
    supports = RiverSupports(river, Variable(stations, values := [10, 10, 20, 20]))
    settings = EstimatorSettings(parse_model("tailup(psill=1, scale=100)"))
    below = PointTargets(river.snap([(0, -5)])[0])
    assert Estimator(supports, settings).fit(values).predict(below).estimate == pytest.approx([15])


def test_a_terrain_notebook():
    from kariz.engine.terrain import Terrain, delineate, route

    heights = [[100 + 10 * abs(column - 2) - row for column in range(5)] for row in range(6)]
    flow = route(Terrain.of(heights, cell_width=1000))
    found = delineate(flow, outlets=[(3.5, 3.4)], stream_area=10)
    assert found.outlets.places.tolist() == [[3.5, 2.5]]
    assert found.outlets.area.tolist() == [4 * 5]


def test_a_records_notebook():
    from kariz.engine.parsing.numbers import parse_number
    from kariz.engine.parsing.times import parse_times
    from kariz.engine.records import Records, Step, aggregate

    first = parse_times(["2020-10-01"]).values[0]
    records = Records(["A"], first + np.arange(730), [[parse_number("۱٫۵")] * 365 + [3.0] * 365])
    years = aggregate(records, Step.YEAR)
    assert years.labels() == ["2020-21", "2021-22"]
    assert years.values.tolist() == [[1.5, 3.0]]


def test_a_rainfall_series_notebook():
    from kariz.engine.gauges import SeriesSettings, krige_rainfall

    random = np.random.default_rng(1)
    truth = RAIN[:12, None] * random.uniform(0.5, 1.5, 30) + random.normal(0, 2, (12, 30))
    recorded = truth.copy()
    recorded[0, :3] = np.nan
    series = krige_rainfall(POINTS[:12], recorded, settings=SeriesSettings())
    assert series.filled[0, :3] == pytest.approx(truth[0, :3], rel=0.1)
    assert series.filled[1:] == pytest.approx(truth[1:])
    assert series.verdict().grade in ("good", "fair", "poor")


def test_a_risk_notebook():
    from kariz.engine.simulation import Conditioning, GaussianSimulation, Risk, Schedule

    points = [(500, 500), (3500, 900), (1500, 2500), (3100, 3300), (700, 3700), (2300, 1300)]
    data = Conditioning.of(points, [0.2, 1.9, 0.6, 2.4, 0.3, 1.1])
    grid = Grid.covering((0, 0, 4000, 4000), 500)
    stack = list(GaussianSimulation(data).realisations(grid, Schedule(count=20)))
    risk = Risk.of([stack], threshold=0.5)
    assert risk.probability[grid.locate(data.points)].tolist() == [1, 0, 0, 0, 1, 0]
