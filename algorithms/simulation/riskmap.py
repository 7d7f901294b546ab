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
from ...engine.simulation import Risk
from ...engine.simulation.summaries import at_risk
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.palettes import BLUE, HEAT, PALE, RED
from ..framework.run import Run
from ..io import styles
from ..io.crs import Frame
from ..io.grids import zone_cells
from ..io.outlines import write_outlines
from ..io.raster_input import Raster, read_rasters, stack_blocks
from ..io.rasters import write_raster
from ..io.samples import check_count, complete_rows
from ..io.sources import read_optional_table, read_table
from ..io.vectors import write_features
from ..report.document import write_report
from ..report.risk import risk_report
from . import job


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
                "Cells with at least this probability are at risk. Unset: the share of the "
                "samples beyond the threshold, or with no samples that of the stack."
            ),
            None,
            0,
            1,
        )
        yield from map(p.optional, standard.samples())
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
        yield from (standard.missing(), *job.summary_outputs())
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

    def execute(self, run: Run) -> None:
        stacks = read_rasters(run, "STACK")
        grid, crs = _common_grid(stacks), stacks[0].crs
        threshold, above = run.number("THRESHOLD"), run.choice("SIDE", (False, True))
        shares, cutoff = _quantile_shares(run), _given_cutoff(run, threshold, above)
        zones = read_optional_table(run, "ZONES")
        frame = Frame(crs, run.context.transformContext(), crs, QgsRectangle(*grid.box))
        cells = [np.arange(grid.count), *(zone_cells(zones, frame, grid) if zones else [])]
        risk = Risk.of(
            stack_blocks(stacks, grid, run.progress.part(0, 0.8)), threshold, above, shares, cells
        )
        cutoff = float(risk.probability.mean()) if cutoff is None else cutoff
        run.set_numbers(CUTOFF_USED=cutoff)
        flagged, event = risk.flagged(cutoff), job.event_name(threshold, above)
        job.write_summaries(run, grid, crs, risk, risk.zone_counts.shape[1], event)
        quantiles = {f"q{share:g}": band for share, band in zip(shares, risk.quantiles)}
        write_raster(run, "QUANTILE_RASTER", grid, crs, quantiles, styles.stretched(risk.mean))
        classes = styles.raster_classes({0: (tr("Not at risk"), PALE), 1: (tr("At risk"), RED)})
        write_raster(run, "RISK_RASTER", grid, crs, {"at_risk": flagged}, classes)
        write_outlines(run, "RISK_POLYGONS", grid, crs, flagged, styles.hatched(BLUE))
        areas = _zone_areas(risk, cells, grid)
        if zones:
            columns = {name: values[1:] for name, values in areas.items()}
            write_features(
                run,
                "OUTPUT_ZONES",
                zones,
                columns,
                styles.graduated("risk_pct", columns["risk_pct"], HEAT),
            )
        names = [tr("Whole area"), *(zones.names() if zones else [])]
        write_report(run, risk_report, grid, risk, event, cutoff, names, areas)


def _common_grid(stacks: Sequence[Raster]) -> Grid:
    grid, *others = (stack.grid() for stack in stacks)
    if any(
        not np.allclose(own.box, grid.box, 0, 1e-3 * grid.cell_size)
        or not np.array_equal(own.inside, grid.inside)
        for own in others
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


def _given_cutoff(run: Run, threshold: float, above: bool) -> float | None:
    """The typed cut-off, or the marginal probability of the samples."""
    if run.given("CUTOFF") or not run.given("INPUT"):
        return run.optional_number("CUTOFF")
    table, field = read_table(run, "INPUT"), run.text("FIELD")
    values = table.numbers(field)
    values = values[complete_rows(table, None, {field: values})]
    check_count(table, field, len(values))
    return float(at_risk(values, threshold, above).mean())


def _zone_areas(risk: Risk, cells: Sequence[Array], grid: Grid) -> dict[str, Array]:
    """Each zone's area, and its area at risk: the mean, and quantiles over the realisations."""
    sizes = np.array([len(own) or np.nan for own in cells])
    shares, area = risk.zone_counts / sizes[:, None], sizes * grid.cell_size**2 / 1e6
    quantiles = {
        f"risk_p{p:02d}": np.percentile(np.nan_to_num(shares), p, axis=1) * area
        for p in (5, 50, 95)
    }
    return {
        "zone_km2": area,
        "risk_pct": 100 * shares.mean(axis=1),
        "risk_km2": shares.mean(axis=1) * area,
        **quantiles,
    }
