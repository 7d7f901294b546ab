"""Flow series, and a site's whole hydrology, at real gauges that the run never saw."""

import numpy as np

from harness.app import run
from kariz.engine.catchments.discs import disc
from kariz.engine.frequency import EXCEEDANCES
from kariz.engine.records import Records
from kariz.engine.series import krige_series
from kariz.engine.site import site_flows
from kariz.engine.site.low_flows import gauged_low_flows
from support.layers import TEMP, column, read_csv

from .measure import reference, row

_DRAWS = 6


def _california():
    """Discs, their km², their rainfall, and the daily records in m³/s."""
    gauges = read_csv(reference("california_daily/gauges.csv"))
    table = reference("california_daily/daily_mm.csv")
    depths = np.loadtxt(table, delimiter=",", skiprows=1, usecols=range(1, len(gauges["x"]) + 1)).T
    dates = np.loadtxt(table, "datetime64[D]", delimiter=",", skiprows=1, usecols=0)
    areas = gauges["area_km2"]
    discs = [disc(x, y, 1e6 * area) for x, y, area in zip(gauges["x"], gauges["y"], areas)]
    names = [str(number) for number in range(len(areas))]
    records = Records(names, dates.astype(np.int64), depths * areas[:, None] / 86.4)
    return discs, areas, gauges["rain_mm"], records


def _series_row(name, least, scores, plain, held):
    """`scores` and `plain` are the gauges' NSE and bias in percent, refined and not."""
    nse, bias, plain_nse, plain_bias = np.median([*scores, *plain], axis=1)
    result = (
        f"median NSE {nse:.3f} (plain {plain_nse:.3f}); median bias {bias:+.1f}% "
        f"({plain_bias:+.1f}%); the band holds {held.mean():.1%}, at worst {held.min():.0%}"
    )
    met = nse >= least and 0.92 <= held.mean() <= 0.97
    return row(f"{name} flow series, leave-one-out", result, f"{least}; 92 to 97%", met)


def hourly_series(_):
    for name in ("blavet", "oudon"):
        catchments = f"{reference('blavet/catchments.gpkg')}|layername={name}"
        inputs = {"INPUT": catchments, "TARGETS": catchments, "ID_FIELD": "id"}
        inputs.update(SERIES=reference(f"blavet/{name}_hourly_m3s.csv"), CROSS_VALIDATION=TEMP)
        refined, plain = (
            run("topkrigingseries", **inputs, REFINE=refine).layer("CROSS_VALIDATION")
            for refine in (True, False)
        )
        scores = ([column(own, "nse"), column(own, "bias_pct")] for own in (refined, plain))
        yield _series_row(name.title(), 0.8, *scores, column(refined, "held_pct") / 100)


def daily_series(_):
    discs, areas, _, records = _california()
    specific = records.flows / areas[:, None]
    refined = krige_series(discs, specific, discs[:1], times=records.times)
    plain = krige_series(discs, specific, discs[:1])
    scores = (own.scores[:, [1, 3]].T for own in (refined, plain))
    yield _series_row("California", 0.7, *scores, refined.band.held)
    volumes = [own.left_out.sum() / specific.sum() for own in (refined, plain)]
    result = "{:.3f}; plain {:.3f}".format(*volumes)
    yield row("Their volume over the observed", result, "no less", volumes[0] > volumes[1] - 1e-3)
    dry, said = specific == 0, refined.left_out == 0
    result = f"{said[dry].mean():.0%} of them, and {said[~dry].mean():.0%} of the others"
    yield row("Days with no flow that are estimated as dry", result)


def sites(_):
    """Each draw takes some gauges' records, and scores the intervals at all the other gauges."""
    discs, _, rain, records = _california()
    month = records.times.astype("datetime64[D]").astype("datetime64[M]").astype(int) % 12
    truths = {
        "mean": records.flows.mean(axis=1, keepdims=True),
        "regime": np.column_stack([records.flows[:, month == m].mean(axis=1) for m in range(12)]),
        "curve": np.quantile(records.flows, 1 - np.array(EXCEEDANCES) / 100, axis=1).T,
        "low": gauged_low_flows(records)[0],
        "daily": records.flows,
    }
    for count in (8, 15, 22):
        for described in ({}, {"rain": rain}):
            held, errors = np.zeros((_DRAWS, len(truths))), []
            for draw in range(_DRAWS):
                order = np.random.default_rng([draw, count]).permutation(len(discs))
                used, hidden = order[:count], order[count:]
                found = site_flows(
                    [discs[n] for n in used],
                    records.take(used),
                    [discs[n] for n in hidden],
                    *(
                        {key: own[rows] for key, own in described.items()}
                        for rows in (used, hidden)
                    ),
                )
                for index, (name, truth) in enumerate(truths.items()):
                    _, lower, upper = getattr(found, name).flows
                    inside = (lower <= truth[hidden]) & (truth[hidden] <= upper)
                    held[draw, index] = inside[np.isfinite(truth[hidden] + lower)].mean()
                errors += [*np.abs(found.mean.flows[0] / truths["mean"][hidden] - 1).ravel()]
            shares = zip(truths, held.mean(axis=0), held.min(axis=0))
            result = "; ".join(f"{name} {mean:.0%} ({worst:.0%})" for name, mean, worst in shares)
            yield row(
                f"Sites among {count} gauges{' and rainfall' * bool(described)}: held (at worst)",
                f"{result}; median error of the mean flow {np.median(errors):.0%}",
            )


JOBS = (hourly_series, daily_series, sites)
