"""Design floods and duration curves at gauges left out, with each catchment as a disc."""

import csv
from collections import defaultdict

import numpy as np

from kariz.engine.catchments.discs import disc
from kariz.engine.frequency import (
    DurationCurve,
    FloodCurve,
    GaugedRegion,
    RegionalDurations,
    RegionalFloods,
)
from kariz.engine.frequency.distributions import DISTRIBUTIONS
from kariz.engine.frequency.regional_durations import SCORED
from kariz.engine.statistics.estimates import nash_sutcliffe

from .measure import reference, row

FLOOD_SETS = {  # the descriptors, the regions, and the NSE to reach
    "uk": (("rain_mm", "bfi", "farl"), (0, 2, 4, 6), 0.83),
    "west_us": (("rain_mm",), (0, 1), 0.73),
    "atlantic": (("rain_mm", "lake_pct"), (0,), 0.18),
}
DURATION_SETS = {"texas_duration": 0.42, "california_daily": 0.70}
_MOST_UNSEEN = 40


def _rows(path):
    with reference(path).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


class Gauges:
    """A reference set: a disc, the descriptors and the at-site curve of each gauge."""

    def __init__(self, folder, descriptors, curves):
        rows = _rows(f"{folder}/gauges.csv")
        keys = {"x", "y", "area_km2", "region", *descriptors} & set(rows[0])
        numbers = {key: np.array([float(own[key]) for own in rows]) for key in keys}
        self.areas = numbers["area_km2"]
        self.regions = numbers.get("region")
        self.curves = [curves(own) for own in rows]
        self._discs = list(map(disc, numbers["x"], numbers["y"], 1e6 * self.areas))
        self._descriptors = {name: numbers[name] for name in descriptors}

    def places(self, rows):
        descriptors = {name: values[rows] for name, values in self._descriptors.items()}
        return [self._discs[own] for own in rows], descriptors

    def fit(self, kind, rows, *options):
        return kind(GaugedRegion(*self.places(rows)), [self.curves[own] for own in rows], *options)


def flood_set(name):
    peaks = defaultdict(list)
    for own in _rows(f"{name}_floods/annual_maxima.csv"):
        peaks[own["id"]].append(float(own["peak_m3s"]))
    return Gauges(f"{name}_floods", FLOOD_SETS[name][0], lambda own: FloodCurve(peaks[own["id"]]))


def _split(rows, count, draw):
    rows = np.random.default_rng([draw, count]).permutation(rows)
    return rows[:count], rows[count:][:_MOST_UNSEEN]


def _flood_scores(gauges, trials):
    """Q100's NSE of ln(Q / area), % held, % of years above the estimate and the safe value."""
    rows = np.concatenate([own for own, _ in trials])
    estimate, lower, upper, safe = (
        np.concatenate([getattr(found, name)[:, 0] for _, found in trials])
        for name in ("estimate", "lower", "upper", "safe")
    )
    curves, areas = [gauges.curves[own] for own in rows], gauges.areas[rows]
    observed = np.array([curve.quantiles([100])[0] for curve in curves])
    above = (
        100 * np.concatenate([c.peaks > limit for c, limit in zip(curves, limits)]).mean()
        for limits in (estimate, safe)
    )
    nse = nash_sutcliffe(np.log(observed / areas), np.log(estimate / areas))
    return nse, 100 * np.mean((lower <= observed) & (observed <= upper)), *above


def floods(_, draws=32):
    for name, (_, regions, least) in FLOOD_SETS.items():
        gauges = flood_set(name)
        groups = [np.flatnonzero(gauges.regions == region) for region in regions]
        left_out = [(rows, gauges.fit(RegionalFloods, rows, [100]).left_out) for rows in groups]
        trials = {"leave-one-out": left_out}
        for count in (20, 10):
            each = range(draws // len(groups))
            splits = [_split(rows, count, draw) for rows in groups for draw in each]
            trials[f"{count} gauges"] = [
                (unseen, gauges.fit(RegionalFloods, used, [100]).predict(*gauges.places(unseen)))
                for used, unseen in splits
            ]
        for label, found in trials.items():
            nse, held, best, safe = _flood_scores(gauges, found)
            worst = min(_flood_scores(gauges, [one])[1] for one in found)
            job = f"Q100, {name}, {label}"
            target = (f"≥ {least}", round(nse, 2) >= least) if found is left_out else ()
            yield row(f"{job}: NSE of ln(Q / area)", f"{nse:.3f}", *target)
            result = f"{held:.1f}% (worst draw {worst:.0f}%)"
            yield row(f"{job}: the 95% interval holds", result, "92 to 97%", 92 <= held <= 97)
            result = f"{safe:.2f}% (the best estimate: {best:.1f}%)"
            yield row(f"{job}: years above the safe flood", result, "0.5 to 2%", 0.5 <= safe <= 2)


def at_site(_, draws=400):
    """Records drawn from known distributions, so the true flood and its exceedance are known."""
    truths = {"gev": (100, 40, -0.15), "logistic": (100, 25, -0.2), "logpearson": (4.6, 0.5, -0.3)}
    years = (np.arange(100_000) + 0.5) / 100_000
    for name, parameters in truths.items():
        every = DISTRIBUTIONS[name].quantiles(np.array(parameters), years)
        for count in (12, 40):
            records = np.random.default_rng(count).choice(every, (draws, count))
            found = [FloodCurve(record, name).floods([100]) for record in records]
            held = 100 * np.mean([own.lower <= every[99_000] <= own.upper for own in found])
            best, safe = (
                100 - every.searchsorted([getattr(own, key) for own in found]).mean() / 1000
                for key in ("estimate", "safe")
            )
            result = (
                f"holds {held:.1f}%; exceeded in {best:.1f}% of years, the safe one {safe:.1f}%"
            )
            met = 92 <= held <= 97.5 and 0.5 <= safe <= 2
            yield row(
                f"Q100 at a gauge, {name}, {count} years", result, "92 to 97%; 0.5 to 2%", met
            )


def duration_set(name, descriptors=()):
    """Texas has only quantiles, between which ten years of days are interpolated."""
    if name == "california_daily":
        days = _rows(f"{name}/daily_mm.csv")

        def curve(own):
            return DurationCurve(
                [float(d[own["id"]]) * float(own["area_km2"]) / 86.4 for d in days]
            )

        return Gauges(name, descriptors, curve)
    points = defaultdict(list)
    for own in _rows(f"{name}/curves.csv"):
        points[own["id"]].append((float(own["exceeded_pct"]), float(own["flow_m3s"])))
    grid = np.linspace(0, 100, 4001)
    return Gauges(
        name,
        descriptors,
        lambda own: DurationCurve(np.interp(grid, *zip(*sorted(points[own["id"]])))),
    )


def _duration_scores(gauges, trials):
    rows = np.concatenate([own for own, _ in trials])
    estimate, lower, upper, dry = (
        np.vstack([getattr(found, name) for _, found in trials])
        for name in ("estimate", "lower", "upper", "dry")
    )
    observed, areas = np.array([gauges.curves[own].at(SCORED) for own in rows]), gauges.areas[rows]
    offset = 0.01 * np.median([curve.mean for curve in gauges.curves] / gauges.areas)
    pairs = zip(np.log(observed.T / areas + offset), np.log(estimate.T / areas + offset))
    nse = np.mean([nash_sutcliffe(*pair) for pair in pairs])
    held = 100 * np.mean((lower <= observed) & (observed <= upper))
    zero = observed == 0
    skill = 1 - np.mean((dry - zero) ** 2) / zero.var(axis=0).mean()
    return nse, held, skill


def durations(_, draws=12):
    for name, least in DURATION_SETS.items():
        for descriptors in ((), ("rain_mm",)):
            gauges = duration_set(name, descriptors)
            everyone = np.arange(len(gauges.areas))
            left_out = [(everyone, gauges.fit(RegionalDurations, everyone, SCORED).left_out)]
            trials = {"leave-one-out": left_out}
            for count in (20, 10):
                trials[f"{count} gauges"] = [
                    (new, gauges.fit(RegionalDurations, used, SCORED).predict(*gauges.places(new)))
                    for used, new in (_split(everyone, count, draw) for draw in range(draws))
                ]
            for label, found in trials.items():
                nse, held, skill = _duration_scores(gauges, found)
                result = f"NSE {nse:.3f}; hold {held:.1f}%; Brier skill of no flow {skill:.2f}"
                target, met = "91 to 97%", 91 <= held <= 97
                if found is left_out:
                    target, met = f"≥ {least}; {target}", met and round(nse, 2) >= least
                job = ", ".join(["Duration curves", name, *descriptors, label])
                yield row(job, result, target, met)


JOBS = (at_site, floods, durations)
