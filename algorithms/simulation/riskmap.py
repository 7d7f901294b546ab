"""kariz:riskmap"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsRectangle

from ...engine.geometry.grid import Grid
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.simulation import Accuracy, Conditioning, Risk, ZoneAreas
from ...engine.simulation.forecasts import Forecasts
from ...engine.simulation.path import held_samples
from ...engine.simulation.summaries import at_risk
from ...engine.simulation.validation import LEAST_EVENTS, judge_risk
from ...engine.statistics.verdict import GRADES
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
from .drawing import decluster_parameter
from .event import Event, side_parameter, warn_if_outside
from .origin import Origin
from .risk_report import Cutoff, RiskResult, UnseenScores, risk_report
from .sections import SAMPLE_COLOURS
from .stacks import (
    held_out_checks,
    sample_field,
    stack_checks,
    summary_outputs,
    untried_remedies,
    write_summaries,
)

_USUAL_CUTOFFS = (0.1, 0.25, 0.5, 0.75)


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
        stack_help = tr("One or more stacks on the same grid, which are pooled.")
        yield p.rasters("STACK", tr("Realisations"), stack_help)
        # It is optional only to QGIS, whose dialog would otherwise start it at 0.
        threshold_help = tr("The critical value, in the unit of the samples. It must be given.")
        yield from (p.number("THRESHOLD", tr("Threshold"), threshold_help), side_parameter())
        cutoff_help = tr(
            "Cells with at least this probability are at risk: 0.5 marks those where it is more "
            "likely than not. Unset: the declustered share of the samples beyond the threshold, "
            "or with no samples that of the stack."
        )
        yield p.number("CUTOFF", tr("Probability cut-off"), cutoff_help, None, 0, 1)
        yield from map(p.optional, standard.samples())
        yield standard.unit()
        yield standard.zones(tr("Fields or districts that each get their area at risk."))
        held_help = tr("True values that the simulation did not use, in the same value field.")
        yield p.advanced(
            p.optional(p.layer("HELD_OUT", tr("Held-out points"), held_help, p.POINTS))
        )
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
        samples_help = tr("The samples, with a field that is 1 beyond the threshold.")
        yield p.vector_output("OUTPUT_STATIONS", tr("Samples"), samples_help, p.POINTS)
        yield from (standard.report(), p.number_output("CUTOFF_USED", tr("Cut-off used")))
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        if not run.given("THRESHOLD"):
            raise KarizError(tr("Give a value for {parameter}.", parameter=run.label("THRESHOLD")))
        stacks = read_rasters(run, "STACK")
        grid = _common_grid(stacks)
        origins = [Origin.of(stack.metadata) for stack in stacks]
        event = Event(
            origins[0].variable or run.text("FIELD") or tr("Value"),
            run.unit or origins[0].unit,
            run.number("THRESHOLD"),
            run.choice("SIDE", (False, True)),
        )
        run.crs = crs = stacks[0].crs
        run.title = tr("Risk that {event}", event=str(event))
        frame = Frame(crs, run.context.transformContext(), crs, QgsRectangle(*grid.box))
        shares = _quantile_shares(run)
        samples = _read_samples(run, event, frame)
        zones = read_optional_table(run, "ZONES")
        cells = [np.arange(grid.count), *(zone_cells(zones, frame, grid) if zones else [])]
        left_out, held_out = _judge(run, stacks, event, frame)
        blocks = stack_blocks(stacks, grid, run.progress.part(0, 0.8))
        risk = Risk.of(blocks, event.threshold, event.above, shares, cells)
        cutoff = _choose_cutoff(run, risk, samples, event)
        _write_maps(run, grid, crs, risk, event, shares, cutoff)
        areas = ZoneAreas.of(risk.zone_counts, list(map(len, cells)), grid.cell_size)
        if zones:
            _write_zones(run, zones, areas, event)
        others = [own for own in _USUAL_CUTOFFS if abs(own - cutoff.value) > 0.005]
        recipes = {origin.recipe.method: origin.recipe for origin in origins if origin.recipe}
        points = samples.points if samples else np.zeros((0, 2))
        sampled = held_samples(points, grid)[0]
        result = RiskResult(
            grid,
            risk,
            event,
            cutoff,
            [risk.flagging(own, grid.cell_size) for own in (cutoff.value, *others)],
            [tr("Whole area"), *(zones.names() if zones else [])],
            areas,
            points,
            at_risk(samples.values if samples else np.zeros(0), event.threshold, event.above),
            risk.flagged(cutoff.value)[sampled].sum() * grid.cell_size**2 / 1e6,
            list(recipes.values()),
            left_out,
            held_out,
        )
        write_report(run, risk_report, result)


def _choose_cutoff(run: Run, risk: Risk, samples: Conditioning | None, event: Event) -> Cutoff:
    if run.given("CUTOFF"):
        cutoff = Cutoff(run.number("CUTOFF"), "user")
    elif samples:
        cutoff = Cutoff(samples.share_at_risk(event.threshold, event.above), "samples")
    else:
        cutoff = Cutoff(float(risk.probability.mean()), "stack")
    run.set_numbers(CUTOFF_USED=cutoff.value)
    return cutoff


def _judge(
    run: Run, stacks: Sequence[Raster], event: Event, frame: Frame
) -> tuple[UnseenScores, UnseenScores]:
    """Set the verdict, and return the checks at samples left out and at held-out points.

    Held-out points can lower the verdict, unless they are too few to test the threshold.
    """
    scores: dict[str, Accuracy] = {}
    if run.given("HELD_OUT"):
        located = read_located(run, "HELD_OUT", frame)
        scores = held_out_checks(run, stacks, located, event.threshold)[0]
    left_out = _pooled(stack_checks(stacks), event)
    held_out = _pooled(scores, event)
    telling = held_out.forecasts and held_out.forecasts.rarer_count >= LEAST_EVENTS
    judged = [held_out, left_out] if telling or not left_out.scores else [left_out]
    verdicts = [
        judge_risk(list(checks.scores.values()), checks.forecasts, untried_remedies(stacks))
        for checks in judged
        if checks.scores
    ]
    if not verdicts and any(Origin.of(stack.metadata).recipe for stack in stacks):
        verdicts = [judge_risk([], None)]
    if verdicts:
        run.set_verdict(max(verdicts, key=lambda verdict: GRADES.index(verdict.grade)))
    return left_out, held_out


def _pooled(scores: Mapping[str, Accuracy], event: Event) -> UnseenScores:
    forecasts = Forecasts.pooled([own.forecasts for own in scores.values()], event.threshold)
    return UnseenScores(scores, forecasts.reversed() if forecasts and event.above else forecasts)


def _write_maps(
    run: Run,
    grid: Grid,
    crs: Crs,
    risk: Risk,
    event: Event,
    shares: Sequence[float],
    cutoff: Cutoff,
) -> None:
    write_summaries(run, grid, crs, risk, risk.zone_counts.shape[1], event)
    quantiles = {f"q{share:g}": band for share, band in zip(shares, risk.quantiles)}
    if quantiles:
        what = run.quantity(event.variable, event.unit)
        name = tr("{what}: {percent:g}% quantile", what=what, percent=100 * shares[0])
        style = styles.shown(styles.stretched(risk.quantiles[0], unit=event.unit), name)
        write_raster(run, "QUANTILE_RASTER", grid, crs, quantiles, style)
    flagged = risk.flagged(cutoff.value)
    style = styles.shown(styles.raster_classes(cutoff.classes), tr("Cells at risk"))
    write_raster(run, "RISK_RASTER", grid, crs, {"at_risk": flagged}, style)
    style = styles.shown(styles.hatched(BLUE), cutoff.legend, styles.ANSWER)
    write_outlines(run, "RISK_POLYGONS", grid, crs, flagged, style)


def _sample_style(event: Event, count: int) -> styles.Style:
    """Dots by their side of the threshold, small enough not to hide the map."""
    classes = dict(enumerate(zip(event.sample_labels, SAMPLE_COLOURS)))
    millimetres = float(np.clip(16 / count**0.4, 1.0, 2.8))

    def apply(layer: Any, names: Mapping[str, str]) -> None:
        styles.categories("at_risk", classes)(layer, names)
        for index, entry in enumerate(layer.renderer().categories() if layer.isSpatial() else []):
            symbol = entry.symbol().clone()
            symbol.setSize(millimetres)
            layer.renderer().updateCategorySymbol(index, symbol)

    return apply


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


def _read_samples(run: Run, event: Event, frame: Frame) -> Conditioning | None:
    """Read and decluster any samples, and write `OUTPUT_STATIONS`."""
    if not run.given("INPUT") or (run.given("CUTOFF") and not run.given("FIELD")):
        return None
    field = sample_field(run)
    located = read_located(run, frame=frame)
    values = located.table.numbers(field)
    rows = complete_rows(located.table, located.points, {field: values})
    check_count(located.table, field, len(rows))
    warn_if_outside(run, event.threshold, values[rows])
    beyond = at_risk(values[rows], event.threshold, event.above)
    style = styles.shown(_sample_style(event, len(rows)), tr("Samples"), styles.ANSWER)
    write_features(run, "OUTPUT_STATIONS", located.table.take(rows), {"at_risk": beyond}, style)
    size = run.optional_number("DECLUSTER_SIZE")
    return Conditioning.of(located.points[rows], values[rows], size)
