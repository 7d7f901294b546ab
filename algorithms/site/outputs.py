"""The layer of the sites with their flows, and the tables of their regimes, curves and series."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.frequency import EXCEEDANCES
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.site.low_flows import LOW_FLOWS
from ..framework import parameters as p
from ..framework.palettes import ORANGE
from ..framework.run import Run
from ..frequency.floodfrequency import flood_columns
from ..io import styles
from ..io.vectors import Features, write_features
from ..series import flow_outputs
from .results import SiteResults

_LIMITS = ("", "_lo", "_hi")


def parameters() -> Iterable[p.Parameter]:
    """The layer and the four tables."""
    sites_help = tr(
        "The catchments with the mean flow, the volume in million m³, low flows and floods. "
        "Fields that end in _lo and _hi are 95% limits, and those that start with v_ are verdicts."
    )
    yield p.vector_output("OUTPUT", tr("Flows at the sites"), sites_help, p.POLYGONS)
    yield flow_outputs.regime_output()
    curves_help = tr("A row for each target and percentage, with the chance of no flow in p_dry.")
    yield p.vector_output("CURVES", tr("Duration curves"), curves_help, p.TABLE)
    series_help = tr("A row for each site and day, with the 95% limits.")
    yield p.vector_output("OUTPUT_SERIES", tr("Daily series"), series_help, p.TABLE)
    weights_help = tr("The weight of each gauge in each quantity at each site.")
    yield p.vector_output("WEIGHTS", tr("Weights of the gauges"), weights_help, p.TABLE, False)


def write(run: Run, found: SiteResults) -> None:
    """Write those that are wanted."""
    flows, names = found.flows, found.sites.names
    _write_sites(run, found)
    flow_outputs.write_regime(run, names, flows.regime.flows, found.records.jalali)
    curves = {
        "target": np.repeat(names, len(EXCEEDANCES)),
        "exceeded": np.tile(EXCEEDANCES, len(names)),
        **dict(zip(flow_outputs.FIELDS, flows.curve.flows.reshape(3, -1))),
        "p_dry": flows.dry.ravel(),
    }
    shown = styles.shown(None, run.quantity(tr("Duration curves")), styles.SECOND)
    write_features(run, "CURVES", Features(), curves, shown)
    if run.given("OUTPUT_SERIES"):
        series = flow_outputs.long_columns(found.records, names, flows.daily.flows)
        shown = styles.shown(None, run.quantity(tr("Daily series")), styles.SECOND)
        write_features(run, "OUTPUT_SERIES", Features(), series, shown)
    _write_weights(run, found)


def _write_sites(run: Run, found: SiteResults) -> None:
    flows = found.flows
    values = {"qmean": flows.mean.flows[..., 0], "volume": found.volumes}
    values.update({f"p{percent:g}": flows.at(percent) for percent in (50.0, 95.0)})
    values.update(zip(LOW_FLOWS, np.moveaxis(flows.low.flows, 2, 0)))
    columns: dict[str, Any] = {
        name + ending: own for name, three in values.items() for ending, own in zip(_LIMITS, three)
    }
    if found.floods:
        columns.update(flood_columns(found.floods.floods, found.floods.model.periods))
    for field, quantity in found.quantities.items():
        columns[field] = np.array([verdict.grade for verdict in quantity.verdicts])
    table = found.sites.catchments.table.take(found.sites.rows)
    style = styles.shown(styles.plain(ORANGE, 0.3), run.title, styles.ANSWER)
    write_features(run, "OUTPUT", table, columns, style)


def _write_weights(run: Run, found: SiteResults) -> None:
    rows: list[tuple[str, str, str, float]] = []
    for field, quantity in found.quantities.items():
        names, weights = found.gauge_names(field), quantity.weights
        for site, chosen, shares in zip(found.sites.names, weights.gauges, weights.weights):
            rows += [(site, field[2:], names[row], share) for row, share in zip(chosen, shares)]
    columns: list[Array] = [np.array(column) for column in zip(*rows)]
    named = dict(zip(("target", "quantity", "gauge", "weight"), columns))
    write_features(
        run, "WEIGHTS", Features(), named, styles.shown(None, tr("Weights of the gauges"))
    )
