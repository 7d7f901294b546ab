"""Programs written for release 0.1.0 still run, and still get the right answers.

They use only what that release offered, so they pass there too. Do not adapt them to a change:
adapt the change. The engine's calls and the saved models are those of every release.
"""

import functools
import importlib
import inspect
import math
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

import kariz.engine
from harness import ROOT
from harness.app import Feedback

RELEASES = ROOT / "tests" / "data" / "releases"
RANDOM = np.random.default_rng(0)
POINTS = RANDOM.random((40, 2)) * 10_000
RAIN = 300 + 50 * np.sin(POINTS[:, 0] / 2000) + RANDOM.normal(0, 3, 40)


def lacking(thing, names):
    return [name for name in names.split() if not hasattr(thing, name)]


def look_up(dotted):
    first, *rest = dotted.split(".")
    if first.islower():
        return functools.reduce(getattr, rest, importlib.import_module(f"kariz.engine.{first}"))
    return functools.reduce(getattr, [first, *rest], kariz.engine)


def breakage(call):
    """Why a released call would now fail, in its shortest form or its longest; "" if it works."""
    name, bracket, listed = call.rstrip(")").partition("(")
    try:
        found = look_up(name)
        if not bracket:
            return ""
        signature = inspect.signature(found)
        before, _, after = listed.partition("*, ")
        arguments = [word for word in before.split(", ") if word]
        keywords = {word.rstrip("="): None for word in after.split(", ") if word}
        if arguments and arguments[0].startswith("*"):
            keywords, arguments = {word.rstrip("="): None for word in arguments[1:]}, []
        receiver = ["self"] * ("self" in signature.parameters)
        signature.bind(*receiver, *(word for word in arguments if not word.endswith("=")))
        names = [word.rstrip("=") for word in arguments]
        bound = signature.bind(*receiver, *names, **keywords).arguments
    except (AttributeError, TypeError) as error:
        return f"{call}: {error}"
    return "" if all(bound.get(word) == word for word in names) else f"{call} is now {signature}"


@pytest.mark.parametrize("release", sorted(path.name for path in RELEASES.iterdir()))
def test_every_released_call_is_still_accepted(release):
    calls = (RELEASES / release / "engine.txt").read_text(encoding="utf-8").splitlines()[1:]
    assert len(calls) > 150
    assert [why for why in map(breakage, calls) if why] == []


@pytest.mark.parametrize(
    "call",
    [
        "Grid.gone()",
        "Grid.covering(cell_size, box)",
        "Grid.covering(box)",
        "Grid.image(a=)",
    ],
)
def test_a_broken_call_would_be_noticed(call):
    assert breakage(call)


def test_a_kriging_notebook():
    from kariz.engine import Grid, Progress
    from kariz.engine.kriging import Kriging, KrigingOptions, Variable, automatic_fits
    from kariz.engine.transforms import Transform
    from kariz.engine.variogram import Variogram, parse_model

    rain, cells = Variable(POINTS, RAIN), Grid.covering((0, 0, 10_000, 10_000), 2500).centres()
    model, fractions = parse_model("nugget(9) + exponential(psill=900, scale=3000)"), []
    kriging = Kriging(rain, model, KrigingOptions(None, 0, 0))
    found = kriging.predict(cells, None, Progress(fractions.append))

    def gamma(first, second):
        lags = np.linalg.norm(first[:, None] - second, axis=2)
        return 9 * (lags > 0) + 900 * (1 - np.exp(-lags / 3000))

    matrix = np.block([[gamma(POINTS, POINTS), np.ones((40, 1))], [np.ones(40), 0]])
    sides = np.vstack([gamma(POINTS, cells), np.ones(16)])
    weights = np.linalg.solve(matrix, sides)
    assert found.estimate == pytest.approx(RAIN @ weights[:40])
    assert found.variance == pytest.approx((weights * sides).sum(axis=0))
    assert found.interval()[1] == pytest.approx(found.estimate + 1.959964 * found.std_error)
    assert fractions[-1] == 1
    block = kriging.predict_blocks([(cells, {})], Transform.NONE)
    assert block.estimate == pytest.approx([found.estimate.mean()])
    assert kriging.joint(cells, {})[1].diagonal() == pytest.approx(found.variance)
    assert lacking(kriging, "fault neighbors uses_all") == []

    fits = automatic_fits(rain)
    assert isinstance(fits[0].model, Variogram)
    assert fits[0].aic == min(fit.aic for fit in fits)
    assert np.std(Kriging(rain, fits[0].model).leave_one_out().estimate - RAIN) < RAIN.std() / 2


def test_a_cokriging_notebook():
    from kariz.engine.kriging import (
        Kriging,
        KrigingOptions,
        KrigingSystem,
        Variable,
        fit_coregionalisation,
    )
    from kariz.engine.variogram import parse_model

    variables = [Variable(POINTS[:15], RAIN[:15]), Variable(POINTS, 2 * RAIN, name="radar")]
    primary = parse_model("nugget(9) + exponential(psill=900, scale=3000)")
    model = fit_coregionalisation(variables, KrigingOptions(), primary)
    together = Kriging(variables, model).predict(POINTS[15:]).estimate
    alone = Kriging(variables[0], primary).predict(POINTS[15:]).estimate
    assert np.std(together - RAIN[15:]) < np.std(alone - RAIN[15:]) / 2

    system = KrigingSystem(np.eye(4), np.ones((4, 1)))
    assert system.weights(np.zeros((1, 4)), np.ones((1, 1)))[0] == pytest.approx([0.25] * 4)
    assert system.leave_one_out(np.array([3.0, 0, 0, 0])).estimate == pytest.approx([0, 1, 1, 1])
    assert lacking(system, "contrasts covariance stabilised") == []


def test_a_variogram_notebook(tmp_path):
    from kariz.engine import KarizError
    from kariz.engine import variogram as v

    line = np.column_stack([np.arange(50.0), np.zeros(50)])
    sample = v.sample_variogram(line, line[:, 0], v.Lags(1, 10), direction=v.Direction(90))
    assert sample.gamma == pytest.approx(sample.distance**2 / 2)

    truth, lags = v.parse_model("nugget(1) + spherical(psill=4, range=30)"), np.arange(2.0, 60, 4)
    exact = v.SampleVariogram(np.full(15, 100), lags, truth(lags), np.full(15, np.nan))
    fitted = v.fit_curve(exact.curve(), v.template("spherical")).model
    assert (fitted.nugget, fitted.sill, fitted.range) == pytest.approx((1, 5, 30), rel=1e-3)
    v.save_model(truth, tmp_path / "model.json")
    assert v.load_model(tmp_path / "model.json") == v.read_model(v.format_model(truth)) == truth
    with pytest.raises(KarizError):
        v.parse_model("spherical(")


def test_a_flow_notebook():
    from kariz.engine import catchments as c
    from kariz.engine.polygons import rectangle
    from kariz.engine.variogram import parse_model

    # By symmetry, a square gets the mean of its four quarters.
    quarters = [rectangle(x, y, x + 5e3, y + 5e3) for x in (0, 5e3) for y in (0, 5e3)]
    whole, flows = [rectangle(0, 0, 1e4, 1e4)], np.array([1.0, 2, 3, 6])
    model = parse_model("exponential(psill=1, scale=4000)")
    study = c.FlowStudy(c.FlowData(quarters, flows), c.FlowSettings(model))
    assert study.weights(whole).apply(study.values).estimate == pytest.approx([3], abs=0.01)
    assert study.validation.observed == pytest.approx(flows)
    assert study.model == model
    assert lacking(study, "data fits gauges left_out settings pairs") == []

    series = c.krige_series(quarters, np.outer(flows, [1, 2, 3]), whole, model)
    assert series.estimates[0] == pytest.approx([3, 6, 9], abs=0.03)
    assert lacking(series, "gauges pairs fits model left_out patterns") == []

    tiles = [rectangle(x, y, x + 500, y + 500) for x, y in POINTS[:15]]
    fitted = c.FlowStudy(c.FlowData(tiles, RAIN[:15]))
    assert fitted.fits[0].model.sill > 0
    assert fitted.validation.nse > 0
    assert len(fitted.on_centroids().estimate) == 15

    rival = c.Regionalisation("regression", 2 * flows + 1, {"rain": flows})
    assert rival.predict({"rain": np.array([10.0])}, 1).estimate == pytest.approx([21])
    drainage = c.Drainage.from_ids(["a", "b", "c"], ["c", "c", ""])
    assert drainage.accumulate(np.array([1.0, 2, 4])).tolist() == [1, 2, 7]

    days = np.arange(3 * 365.0)
    records = c.Records.from_rows(["g"], np.zeros(len(days), int), days, np.full(len(days), 5.0))
    daily = records.daily()
    indices = c.flow_indices(daily.flows[0], c.WaterYear(1).of(daily.times), {"q95": 0.95})
    assert [indices.values[name][0] for name in ("qmean", "q95", "q7")] == pytest.approx([5] * 3)


def test_a_rain_gauge_notebook():
    from kariz.engine import Grid
    from kariz.engine import gauges as g
    from kariz.engine.variogram import Lags, parse_model

    cells = Grid.covering((0, 0, 10_000, 10_000), 1000).centres()
    criterion, area = g.Criterion(parse_model("exponential(psill=1, scale=4000)")), g.Area.of(cells)
    variance = criterion.variance(POINTS[:1], cells)
    assert variance == pytest.approx(2 - 2 * np.exp(-np.hypot(*(cells - POINTS[0]).T) / 4000))
    assert criterion.probability(np.array([1.0])) == pytest.approx([math.erf(0.5**0.5)])

    def covered(gauges):
        return area.percent(criterion.variance(gauges, cells) <= criterion.limit)

    ranking = g.rank_gauges(criterion, POINTS[:10], area)
    assert ranking.ap[3] == pytest.approx(covered(POINTS[:10][ranking.after(3)]))
    brief = g.Brief(100.0, effort=0.1)
    design = g.design_network(criterion, area, POINTS[:3], np.zeros(3, bool), cells, brief)
    assert covered(design.points) == 100
    assert len(design.actions) == len(design.points)

    years = RAIN[:, None] + np.random.default_rng(1).normal(0, 10, (40, 12))
    study = g.RainfallStudy(POINTS, years, Lags.choose(POINTS))
    assert study.sample.gamma[0] < study.sample.gamma[-1]
    assert study.automatic()[0].model.sill > 0
    assert lacking(study, "points values lags variance cross progress") == []


def test_a_simulation_notebook():
    from kariz.engine import Grid
    from kariz.engine import simulation as s
    from kariz.engine.variogram import parse_model

    grid, data = Grid.covering((0, 0, 10_000, 10_000), 500), s.Conditioning.of(POINTS, RAIN)
    truth = 300 + 50 * np.sin(grid.centres()[:, 0] / 2000)
    model = parse_model("nugget(0.02) + spherical(psill=0.98, range=6000)")
    gaussian = s.GaussianSimulation(data, model)
    indicator = s.IndicatorSimulation(data, s.choose_thresholds(data, [], 300.0), [model])
    for simulation in (gaussian, indicator, s.GaussianSimulation(data)):
        stack = np.array(list(simulation.realisations(grid, s.Schedule(20, 7))))
        summary = s.CellSummary(grid.count, 300.0)
        for realisation in stack:
            summary.add(realisation)
        assert np.corrcoef(summary.mean, truth)[0, 1] > 0.8
        assert s.Risk.of([stack], 300.0).probability == pytest.approx((stack <= 300).mean(axis=0))
        assert 0.5 < s.Accuracy.of(stack, truth).goodness <= 1
        assert lacking(simulation, "models points values") == []
    assert lacking(gaussian, "scores") + lacking(indicator, "indicators shares thresholds") == []
    assert indicator.corrections.draws > 0


def test_a_regression_notebook():
    from kariz.engine import regression as r

    slope, noise = np.random.default_rng(2).standard_normal((2, 40))
    response = 1 + 2 * slope + 0.1 * noise
    data = r.Observations(POINTS, None, response, {"slope": slope})
    fit = r.LocalRegression(data, r.GwrSettings(r.Kernel("gaussian"), 1e9))
    ordinary = np.polyfit(slope, response, 1)[::-1]
    assert fit.local.coefficients[7] == pytest.approx(ordinary, rel=1e-5)
    assert fit.predict(data.take(np.arange(3))).estimate == pytest.approx(fit.local.estimate[:3])
    assert fit.significance(True)[:, 1].tolist() == [1] * 40
    assert lacking(fit, "bandwidths data freedom residuals scores settings tried variance") == []

    pattern = r.moran(POINTS, RAIN, r.MoranSettings(nearest=4, permutations=99))
    assert pattern.expected == pytest.approx(-1 / 39)
    assert pattern.p_value < 0.001
    steps = np.arange(24)
    parts = r.decompose(steps, np.tile([8.0, 12, 11, 9], 6), 4)
    assert parts.trend == pytest.approx(10, abs=0.3)


def test_a_script_through_processing(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    import processing

    folder = processing.run("kariz:sampledata", {"OUTPUT_FOLDER": str(tmp_path)})["OUTPUT_FOLDER"]
    soil = {"INPUT": f"{folder}/synthetic_soil.gpkg", "FIELD": "ksat", "TRANSFORM": 1}
    fitted = processing.run("kariz:fitvariogram", {**soil, "MODEL_FILE": f"{folder}/model.json"})
    kriged = processing.run(
        "kariz:kriging",
        {
            **soil,
            "VARIOGRAM": fitted["MODEL_FILE"],
            "CELL_SIZE": 5000,
            "OUTPUT_RASTER": f"{folder}/ksat.tif",
            "CROSS_VALIDATION": "TEMPORARY_OUTPUT",
        },
    )
    assert kriged["MODEL"] == fitted["MODEL"]
    assert QgsRasterLayer(kriged["OUTPUT_RASTER"]).rasterUnitsPerPixelX() == 5000
    errors = [row["ksat"] - row["estimate"] for row in kriged["CROSS_VALIDATION"].getFeatures()]
    assert kriged["RMSE"] == pytest.approx(np.sqrt(np.mean(np.square(errors))))


def model_inputs(sample):
    grid = {"BOUNDARY": sample["boundary"], "CELL_SIZE": 5000}
    return {
        "riverflowstudy": {
            "DEM": sample["dem.tif"],
            "GAUGES": sample["flow_gauges"],
            "GAUGE_FIELD": "gauge",
            "SERIES": sample["daily_flows.csv"],
        },
        "lowflowstudy": {
            "INPUT": sample["subcatchments"],
            "ID_FIELD": "id",
            "DOWNSTREAM_FIELD": "next_down",
            "GAUGES": sample["flow_gauges"],
            "GAUGE_FIELD": "gauge",
            "SERIES": sample["daily_flows.csv"],
            "RIVERS": sample["rivers"],
        },
        "raingaugestudy": {
            "INPUT": sample["rain_gauges"],
            "FIELDS": [f"P{year}" for year in range(1991, 2011)],
            **grid,
        },
        "sedimentstudy": {
            "INPUT": sample["sediment"],
            "FIELD": "sediment",
            "SECONDARY_FIELDS": "discharge",
            "RIVER": sample["main_stem"],
            "STEP": 10_000,
        },
        "riskstudy": {
            "INPUT": sample["soil"],
            "FIELD": "ksat",
            "THRESHOLD": 0.5,
            "HELD_OUT": sample["soil_held_out"],
            "REALIZATIONS": 10,
            **grid,
        },
        "landcoverstudy": {
            "INPUT": sample["water_quality"],
            "FIELD": "nitrate",
            "TIME_FIELD": "date",
            "COVARIATES": "lc_farm;lc_urban",
            "RASTERS": [sample[f"land_cover_{year}.tif"] for year in (2008, 2012, 2016)],
            "GROUPS": sample["land_cover_groups.csv"],
        },
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    "file", sorted(RELEASES.glob("*/*.model3")), ids=lambda path: f"{path.parent.name}-{path.stem}"
)
def test_a_saved_model_opens_whole_and_runs(sample, tmp_path, file):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(file))
    for step in model.childAlgorithms().values():
        known = {parameter.name() for parameter in step.algorithm().parameterDefinitions()}
        assert set(step.parameterSources()) <= known
    endings = {"sink": "gpkg", "rasterDestination": "tif"}
    outputs = {
        output.name(): str(tmp_path / f"{number}.{endings[output.type()]}")
        for number, output in enumerate(model.destinationParameterDefinitions())
        if output.type() in endings
    }
    defaults = {  # as the model's dialog fills them in
        own.name(): own.defaultValue()
        for own in model.parameterDefinitions()
        if not own.isDestination()
    }
    context, feedback = QgsProcessingContext(), Feedback()
    context.setProject(QgsProject.instance())
    inputs = {**defaults, **model_inputs(sample)[file.stem]}
    results, succeeded = model.run({**inputs, **outputs}, context, feedback)
    assert succeeded, feedback.errors
    assert outputs
    for output, path in outputs.items():
        layer = QgsRasterLayer(path) if path.endswith(".tif") else QgsVectorLayer(path)
        assert results[output] == path
        assert layer.isValid()
