"""kariz:evaluategauges"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.gauges.acceptance import Coverage
from ...engine.gauges.accuracy import AreaSample
from ...engine.gauges.checking import judge_network
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.palettes import DIVERGING, RED
from ..framework.run import Run
from ..io import styles
from ..io.grids import zone_cells
from ..io.outlines import write_outlines
from ..io.sources import read_table
from ..io.vectors import Features, write_features
from ..report.document import write_report
from . import parameters
from .inputs import NetworkInputs
from .report import evaluation_report


class EvaluateGaugesAlgorithm(KarizAlgorithm):
    NAME = "evaluategauges"
    GROUP = "gauges"

    def displayName(self) -> str:
        return tr("Evaluate a gauge network")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the acceptance probability pA: the chance that rainfall estimated from the "
            "gauges is close enough to the truth. Ap is the percentage of the area where pA is at "
            "least α."
        )

    def declare(self) -> Iterable[Any]:
        yield from (parameters.gauges_parameter(), *parameters.criterion_parameters())
        yield standard.zones(tr("Sub-basins that each get their own Ap."))
        zone_help = tr("Unset: a field that looks like a name.")
        yield p.advanced(
            p.optional(p.field("ZONE_FIELD", tr("Zone name field"), zone_help, "ZONES"))
        )
        yield from parameters.record_parameters()
        yield p.raster_output(
            "OUTPUT_RASTER", tr("Acceptance probability"), tr("pA for each cell.")
        )
        yield p.vector_output(
            "SHORTFALL", tr("Area that falls short today"), tr("Where pA is below α."), p.POLYGONS
        )
        yield p.vector_output(
            "CURVE", tr("Ap against α"), tr("Ap for α from 0.5 to 0.99."), p.TABLE, False
        )
        yield p.vector_output(
            "OUTPUT_ZONES", tr("Ap by zone"), tr("Made when zones are given."), p.POLYGONS
        )
        yield from parameters.outputs(tr("Report on the present network"))

    def execute(self, run: Run) -> None:
        inputs = NetworkInputs(run)
        coverage = Coverage.of(
            inputs.criterion, inputs.area, inputs.gauges, run.progress.part(0, 0.8)
        )
        run.set_numbers(AP=coverage.ap)
        check = inputs.check()
        run.set_verdict(judge_network(check, inputs.tolerance_verdicts()))
        run.title = tr("Rain gauges: how well they cover the area")
        inputs.write_probability(
            "OUTPUT_RASTER", coverage, tr("Acceptance probability"), styles.ANSWER
        )
        write_outlines(
            run,
            "SHORTFALL",
            inputs.grid,
            inputs.frame.crs,
            ~coverage.accepted,
            styles.shown(styles.hatched(RED), tr("Area that falls short today"), styles.ANSWER),
        )
        alphas = np.arange(50, 100) / 100
        write_features(
            run,
            "CURVE",
            Features(),
            {"alpha": alphas, "ap": inputs.area.curve(coverage.probability, alphas)},
        )
        zones = _write_zones(run, inputs, coverage) if run.given("ZONES") else []
        if run.given("REPORT"):
            errors = AreaSample(inputs.criterion, inputs.area, run.progress).errors(inputs.gauges)
            write_report(run, evaluation_report, inputs, coverage, errors, zones, check)


def _write_zones(run: Run, inputs: NetworkInputs, coverage: Coverage) -> list[tuple[Any, ...]]:
    """Returns each zone's name, Ap and mean pA."""
    table, weights = read_table(run, "ZONES"), inputs.area.weights
    cells = zone_cells(table, inputs.frame, inputs.grid)

    def means(values: Array) -> Array:
        return np.array(
            [
                np.average(values[rows], weights=weights[rows]) if weights[rows].any() else np.nan
                for rows in cells
            ]
        )

    columns = {"ap": 100 * means(coverage.accepted), "mean_pa": means(coverage.probability)}
    write_features(
        run, "OUTPUT_ZONES", table, columns, styles.graduated("ap", columns["ap"], DIVERGING[::-1])
    )
    return list(zip(table.names(run.text("ZONE_FIELD")), *columns.values()))
