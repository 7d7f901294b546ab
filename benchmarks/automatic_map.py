"""The default map against version 0.2's: covariates, trends and gross errors, over repeated draws.

Each draw gives both versions a few stations of a real data set, and scores them at up to 150 of the
others. A ratio of RMSE pools the draws of a set, and is then a geometric mean over the sets.
"""

import pickle
import subprocess
from collections import defaultdict

import numpy as np

from harness import ROOT
from kariz.engine import krige
from kariz.engine.geometry.polygons import rectangle

from . import _map_trial
from .measure import row
from .reference_sets import catchment_set, covariate_sets

BASELINE = "72ebdbd"
HEADS = ("jovein_head", "wolfcamp")
DESCRIPTORS = {
    ("danube", "q_lskm2"): ("area_km2", "rain_mm", "elev_m", "slope_deg", "forest"),
    ("danube", "q95_lskm2"): ("area_km2", "rain_mm", "elev_m", "slope_deg", "forest"),
    ("australia", "q_lskm2"): (
        *("area_km2", "elev_min", "elev_max", "rain_era5_mm", "rain_worldclim_mm"),
    ),
}
_MOST_HELD_OUT = 150
_FEWEST_HELD_OUT = 20


def useless(rows, random):
    """Make two smooth fields, noise, and a near-copy of the first covariate."""
    places = (rows[:, :2] - rows[:, :2].mean(axis=0)) / rows[:, :2].std()
    places /= places.std()
    waves = np.cos(places @ random.normal(0, 1.5, (2, 40)) + random.uniform(0, 2 * np.pi, 40))
    noise, jitter = random.standard_normal((2, len(rows)))
    copy = rows[:, 3] + 0.1 * rows[:, 3].std() * jitter
    return np.column_stack([waves[:, :20].sum(axis=1), waves[:, 20:].sum(axis=1), noise, copy])


def point_trials(case, count, draws, sets):
    """Draw trials of one case: "plain", "slip", "covariates" or "useless".

    Those of 240 stations are those of 241 less one, so that a jump between them would show.
    """
    for name, whole in sets.items():
        wanted = case in ("covariates", "useless")
        if len(whole) < count + _FEWEST_HELD_OUT or (wanted and whole.shape[1] == 3):
            continue
        for seed in range(draws):
            random = np.random.default_rng([seed, 241 if count == 240 else count, len(whole)])
            rows = random.permutation(whole)
            rows = np.hstack([rows, useless(rows, random)]) if case == "useless" else rows
            used, unseen = rows[:count].copy(), rows[count:][:_MOST_HELD_OUT]
            if case == "slip":
                used[np.flatnonzero(used[:, 2])[0], 2] *= 0.1 if seed % 2 else 10
            columns = [c for c in range(3, rows.shape[1]) if wanted and np.ptp(used[:, c])]
            if np.linalg.matrix_rank(used[1:, columns] - used[0, columns] if wanted else 0) < len(
                columns
            ):
                columns.remove(4)  # two indicators that add up to 1
            yield {
                "set": name,
                "points": used[:, :2],
                "values": used[:, 2],
                "covariates": {str(column): used[:, column] for column in columns},
                "targets": unseen[:, :2],
                "target_covariates": {str(column): unseen[:, column] for column in columns},
                "truth": unseen[:, 2],
            }


def catchment_trials(count, draws):
    for (study, field), names in DESCRIPTORS.items():
        polygons, values = catchment_set(study, field)
        columns = {name: catchment_set(study, name)[1].astype(float) for name in names}
        known = np.flatnonzero(np.isfinite(sum(columns.values())))
        for seed in range(draws):
            rows = np.random.default_rng([seed, count]).permutation(known)
            used, unseen = rows[:count], rows[count:][:40]
            yield {
                "set": f"{study} {field}",
                "polygons": [polygons[index] for index in used],
                "values": values[used],
                "covariates": {name: column[used] for name, column in columns.items()},
                "targets": [polygons[index] for index in unseen],
                "target_covariates": {name: column[unseen] for name, column in columns.items()},
                "truth": values[unseen],
            }


def run_baseline(trials, folder):
    tree, path = folder / BASELINE, folder / "trials.pickle"
    if not tree.exists():
        tree.mkdir()
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", BASELINE])
        subprocess.run(["tar", "-x", "-C", tree], input=archive, check=True)
    path.write_bytes(pickle.dumps(trials))
    script = "import runpy, sys; runpy.run_path(sys.argv.pop(1), run_name='__main__')"
    command = [tree / "scripts/python", "-c", script, _map_trial.__file__, path]
    subprocess.run(command, cwd=tree, check=True)
    return pickle.loads(path.read_bytes())


def run_here(trials):
    return [_map_trial.run(trial) for trial in trials]


def rmse_by_set(trials, results):
    squares = defaultdict(list)
    for trial, result in zip(trials, results):
        squares[trial["set"]].append(np.mean((result["estimate"] - trial["truth"]) ** 2))
    return {name: np.sqrt(np.mean(each)) for name, each in squares.items()}


def ratios(trials, results, others):
    base = rmse_by_set(trials, others)
    return {name: rmse / base[name] for name, rmse in rmse_by_set(trials, results).items()}


def held(trials, results):
    pairs = ((trial["truth"], *result["limits"]) for trial, result in zip(trials, results))
    return 100 * np.mean([np.mean((low <= truth) & (truth <= high)) for truth, low, high in pairs])


def reach(trials, results):
    """Find the furthest that any estimate lies outside its data, in ranges of the data."""
    pairs = ((trial["values"], result["estimate"]) for trial, result in zip(trials, results))
    return max(max(e.max() - v.max(), v.min() - e.min()) / np.ptp(v) for v, e in pairs)


def compared(job, trials, results, others, most=np.inf, most_in_a_set=np.inf):
    by_set = ratios(trials, results, others)
    mean, worst = np.exp(np.log(list(by_set.values())).mean()), max(by_set, key=by_set.get)
    coverage, furthest = held(trials, results), reach(trials, results)
    suspected = 100 * np.mean([result["suspected"] for result in results])
    text = (
        f"RMSE ratio {mean:.3f} (worst: {worst}, {by_set[worst]:.2f}); hold {coverage:.1f}%; "
        f"{furthest:.2f} ranges outside; a suspect in {suspected:.0f}%"
    )
    limits = [f"{most:g}"] * (most < np.inf) + [f"no set over {most_in_a_set:g}"] * (
        most_in_a_set < np.inf
    )
    met = mean <= most and by_set[worst] <= most_in_a_set and 92 <= coverage <= 97 and furthest <= 2
    return row(job, text, "; ".join([*limits, "92 to 97%", "2 ranges"]), met)


def _against_baseline(job, trials, folder, *limits):
    trials = list(trials)
    return compared(job, trials, run_here(trials), run_baseline(trials, folder), *limits)


def covariates(folder, draws=12):
    sets = covariate_sets()
    for count, most in ((12, 0.82), (30, 0.98)):
        trials = point_trials("covariates", count, draws, sets)
        yield _against_baseline(f"Real covariates, {count} stations", trials, folder, most, 1.12)
    for count, most in ((15, 0.72), (30, 0.92)):
        trials = point_trials("useless", count, draws, sets)
        yield _against_baseline(f"Four useless ones too, {count} stations", trials, folder, most)


def no_covariates(folder, draws=12):
    sets = covariate_sets()
    for count in (7, 12, 30, 100):
        trials = point_trials("plain", count, draws if count < 100 else draws // 3, sets)
        yield _against_baseline(f"No covariates, {count} stations", trials, folder, 1.01)
    trials = point_trials("plain", 12, 2 * draws, {name: sets[name] for name in HEADS})
    yield _against_baseline("Groundwater heads, 12 wells", trials, folder, 0.85)


def slipped_decimal(_, draws=12):
    sets = covariate_sets()
    for count, most in ((12, 1.25), (30, 1.05)):
        clean, slipped = (
            list(point_trials(case, count, draws, sets)) for case in ("plain", "slip")
        )
        job = f"One slipped decimal over the clean data, {count} stations"
        yield compared(job, slipped, run_here(slipped), run_here(clean), most)


def descriptors(folder, draws=12):
    for count in (12, 30):
        job = f"Top-Kriging with five descriptors, {count} gauges"
        yield _against_baseline(job, catchment_trials(count, draws), folder)


def past_240_stations(folder, draws=3):
    sets = covariate_sets()
    for count in (240, 241, 400):
        trials = point_trials("plain", count, draws, sets)
        yield _against_baseline(f"No covariates, {count} stations", trials, folder, 1.01)


def verdicts(_, draws=24):
    trials = [{**t, "judged": True} for t in point_trials("plain", 12, draws, covariate_sets())]
    nse = [
        1 - np.mean((result["estimate"] - trial["truth"]) ** 2) / trial["truth"].var()
        for trial, result in zip(trials, run_here(trials))
        if result["grade"] == "good"
    ]
    wrong = 100 * np.mean(np.array(nse) < 0.2)
    text = f"{wrong:.1f}% of {len(nse)} good runs, in {len(trials)}"
    yield row("Good runs with a hold-out NSE under 0.2, 12 stations", text, "5%", wrong <= 5)


def polygons(_, draws=2):
    """Set the mean of the middle of the stations' box beside that of 60 × 60 cells inside it."""
    gaps = []
    for trial in point_trials("plain", 20, draws, covariate_sets()):
        estimator = krige(trial["points"], trial["values"])
        low, high = np.quantile(trial["points"], [0.1, 0.9], axis=0)
        mean = estimator.polygon_means([rectangle(*low, *high)]).estimate[0]
        mapped = estimator.predict(_cells(low, high, 60), intervals=False).estimate.mean()
        gaps.append(100 * abs(mean / mapped - 1))
    text = f"at most {max(gaps):.2f}% apart, in {len(gaps)} draws"
    yield row("A polygon against the map inside it", text, "1%", max(gaps) <= 1)


def map_time(folder):
    """Time a fit, its leave-one-out and 50,000 cells, on one set, with and without covariates."""
    sets = {"us_west_rain": covariate_sets()["us_west_rain"]}
    for count in (12, 30, 100, 240, 241, 400):
        trials = []
        for case in ("plain", "covariates"):
            for trial in point_trials(case, count, 1, sets):
                cells = _cells(trial["points"].min(axis=0), trial["points"].max(axis=0), 224)
                columns = {n: np.resize(c, len(cells)) for n, c in trial["covariates"].items()}
                changes = {"targets": cells, "target_covariates": columns}
                trials.append({**trial, **changes, "judged": True, "intervals": False})
        trials.insert(0, next(point_trials("plain", 7, 1, sets)))  # it loads the libraries
        new, old = (
            sum(result["seconds"] for result in results[1:])
            for results in (run_here(trials), run_baseline(trials, folder))
        )
        text = f"{new / 2:.2f} s of CPU: ratio {new / old:.2f}"
        yield row(f"Time of a default map, {count} stations", text, "1.3", new <= 1.3 * old)


def _cells(low, high, count):
    steps = (np.arange(count) + 0.5) / count
    return low + (high - low) * np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)


JOBS = (
    covariates,
    no_covariates,
    slipped_decimal,
    descriptors,
    past_240_stations,
    verdicts,
    polygons,
    map_time,
)
