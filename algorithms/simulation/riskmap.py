"""kariz:riskmap"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsRectangle

from ...engine.geometry.grid import Grid
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.simulation import Conditioning, Risk, ZoneAreas
from ...engine.simulation.validation import judge
from ...engine.statistics.verdict import Verdict
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.palettes import BLUE, HEAT
from ..framework.run import Run
from ..io import styles
from ..io.crs import Crs, Frame
from ..io.grids import zone_cells
from ..io.outlines import write_outlines
from ..io.raster_input import Raster, read_rasters, stack_blocks
from ..io.rasters import write_raster
from ..io.samples import check_count, complete_rows, read_located
from ..io.sources import read_optional_table
from ..io.table import Table
from ..io.vectors import write_features
from ..report.document import write_report
from .drawing import decluster_parameter, sample_field, warn_if_outside
from .risk_report import Event, RiskResult, risk_classes, risk_report
from .stacks import Origin, stack_checks, summary_outputs, write_summaries


class RiskMapAlgorithm(KarizAlgorithm):
    NAME = "riskmap"
    GROUP = "simulation"

    def displayName(self) -> str:
        return tr("Risk map")

    def shortHelpString(self) -> str:
        return tr(
            "From the realisations of a simulation: the chance of being below or above a "
            "threshold, quantiles, the area at risk, and for each zone how large that area may be."
        )

    def declare(self) -> Iterable[Any]:
        threshold = p.number("THRESHOLD", tr("Threshold"), tr("The critical value."))
        threshold.setFlags(threshold.flags() & ~p.Parameter.Flag.FlagOptional)
        yield from (
            p.rasters(
                "STACK",
                tr("Realisations"),
                tr("One or more stacks on the same grid, which are pooled."),
            ),
            threshold,
        )
        yield p.choice(
            "SIDE",
            tr("The risk is to be"),
            tr("Which side of the threshold is the bad one."),
            [tr("At or below the threshold"), tr("Above the threshold")],
        )
        yield p.number(
            "CUTOFF",
            tr("Probability cut-off"),
            tr(
                "Cells with at least this probability are at risk. Unset: the declustered "
                "share of the samples beyond the threshold, or with no samples that of the stack."
            ),
            None,
            0,
            1,
        )
        yield from map(p.optional, standard.samples())
        yield standard.unit()
        yield standard.zones(tr("Fields or districts that each get their area at risk."))
        yield p.advanced(
            p.optional(
                p.text(
                    "QUANTILES",
                    tr("Quantiles"),
                    tr("Probabilities separated by “;”. Unset: 0.05; 0.5; 0.95."),
                )
            )
        )
        yield from (decluster_parameter(), standard.missing(), *summary_outputs())
        yield p.raster_output(
            "QUANTILE_RASTER", tr("Quantiles"), tr("A band for each quantile."), False
        )
        yield p.raster_output(
            "RISK_RASTER",
            tr("Cells at risk"),
            tr("1 where the probability reaches the cut-off, and 0 elsewhere."),
        )
        yield p.vector_output(
            "RISK_POLYGONS", tr("Area at risk"), tr("The same as polygons."), p.POLYGONS, False
        )
        yield p.vector_output(
            "OUTPUT_ZONES", tr("Risk by zone"), tr("Made when zones are given."), p.POLYGONS
        )
        yield from (standard.report(), p.number_output("CUTOFF_USED", tr("Cut-off used")))
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        stacks = read_rasters(run, "STACK")
        grid, crs, origin = _common_grid(stacks), stacks[0].crs, Origin.of(stacks[0])
        variable = run.text("FIELD") or origin.variable or tr("Value")
        above = run.choice("SIDE", (False, True))
        event = Event(variable, run.unit or origin.unit, run.number("THRESHOLD"), above)
        run.crs, run.title = crs, tr("Risk that {event}", event=str(event))
        frame = Frame(crs, run.context.transformContext(), crs, QgsRectangle(*grid.box))
        shares, (points, marginal) = _quantile_shares(run), _read_samples(run, event, frame)
        zones = read_optional_table(run, "ZONES")
        cells = [np.arange(grid.count), *(zone_cells(zones, frame, grid) if zones else [])]
        blocks = stack_blocks(stacks, grid, run.progress.part(0, 0.8))
        risk = Risk.of(blocks, event.threshold, above, shares, cells)
        cutoff = float(risk.probability.mean()) if marginal is None else marginal
        cutoff = run.number("CUTOFF") if run.given("CUTOFF") else cutoff
        run.set_numbers(CUTOFF_USED=cutoff)
        checks = stack_checks(stacks)
        if checks:
            run.set_verdict(Verdict.worst(map(judge, checks.values())))
        _write_maps(run, grid, crs, risk, event, shares, risk.flagged(cutoff))
        areas = ZoneAreas.of(risk.zone_counts, list(map(len, cells)), grid.cell_size)
        if zones:
            _write_zones(run, zones, areas, event)
        names = [tr("Whole area"), *(zones.names() if zones else [])]
        result = RiskResult(grid, risk, event, cutoff, names, areas, points, checks)
        write_report(run, risk_report, result)


def _write_maps(
    run: Run,
    grid: Grid,
    crs: Crs,
    risk: Risk,
    event: Event,
    shares: Sequence[float],
    flagged: Array,
) -> None:
    write_summaries(run, grid, crs, risk, risk.zone_counts.shape[1], event)
    quantiles = {f"q{share:g}": band for share, band in zip(shares, risk.quantiles)}
    if quantiles:
        what = run.quantity(event.variable, event.unit)
        name = tr("{what}: {percent:g}% quantile", what=what, percent=100 * shares[0])
        style = styles.shown(styles.stretched(risk.quantiles[0], unit=event.unit), name)
        write_raster(run, "QUANTILE_RASTER", grid, crs, quantiles, style)
    style = styles.shown(styles.raster_classes(risk_classes()), tr("Cells at risk"))
    write_raster(run, "RISK_RASTER", grid, crs, {"at_risk": flagged}, style)
    style = styles.shown(styles.hatched(BLUE), tr("Area at risk"), styles.ANSWER)
    write_outlines(run, "RISK_POLYGONS", grid, crs, flagged, style)


def _write_zones(run: Run, zones: Table, areas: ZoneAreas, event: Event) -> None:
    columns = {
        "zone_km2": areas.total[1:],
        "risk_pct": areas.percent[1:],
        "risk_km2": areas.mean[1:],
        "risk_p05": areas.low[1:],
        "risk_p50": areas.median[1:],
        "risk_p95": areas.high[1:],
    }
    style = styles.graduated("risk_pct", columns["risk_pct"], HEAT, "%")
    name = tr("Share of each zone where {event}", event=str(event))
    write_features(run, "OUTPUT_ZONES", zones, columns, styles.shown(style, name))


def _common_grid(stacks: Sequence[Raster]) -> Grid:
    grid, *others = (stack.grid() for stack in stacks)
    if any(
        not np.allclose(other.box, grid.box, 0, 1e-3 * grid.cell_size)
        or not np.array_equal(other.inside, grid.inside)
        for other in others
    ):
        raise KarizError(tr("The stacks must have the same grid and the same cells with values."))
    if stacks[0].crs.isGeographic() or not grid.count:
        raise KarizError(
            tr(
                "“{name}” is not a stack from a simulation: it must be in metres, and have values.",
                name=stacks[0].name,
            )
        )
    return grid


def _quantile_shares(run: Run) -> list[float]:
    shares = sorted(set(run.numbers("QUANTILES"))) or [0.05, 0.5, 0.95]
    if shares[0] < 0 or shares[-1] > 1:
        raise KarizError(tr("Quantiles are probabilities between 0 and 1, such as 0.95."))
    return shares if run.given("QUANTILE_RASTER") else []


def _read_samples(run: Run, event: Event, frame: Frame) -> tuple[Array, float | None]:
    """The samples' places, and their declustered share beyond the threshold."""
    if not run.given("INPUT") or (run.given("CUTOFF") and not run.given("FIELD")):
        return np.zeros((0, 2)), None
    field = sample_field(run)
    located = read_located(run, frame=frame)
    values = located.table.numbers(field)
    rows = complete_rows(located.table, located.points, {field: values})
    check_count(located.table, field, len(rows))
    warn_if_outside(run, event.threshold, values[rows])
    data = Conditioning.of(
        located.points[rows], values[rows], run.optional_number("DECLUSTER_SIZE")
    )
    return data.points, data.share_at_risk(event.threshold, event.above)
