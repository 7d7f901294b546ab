"""kariz:rankgauges"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.gauges import rank_gauges
from ...engine.gauges.acceptance import Coverage
from ...engine.gauges.accuracy import AreaSample, judge_change
from ...engine.gauges.checking import judge_network
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework.palettes import BLUE, ORANGE
from ..framework.run import Run
from ..io import styles
from ..io.vectors import Column, spread, write_features
from ..report.document import write_report
from . import parameters
from .inputs import NetworkInputs
from .report import ranking_report


class RankGaugesAlgorithm(KarizAlgorithm):
    NAME = "rankgauges"
    GROUP = "gauges"

    def displayName(self) -> str:
        return tr("Rank gauges")

    def shortHelpString(self) -> str:
        return tr(
            "Removes the gauge that is missed least, again and again. The base network is the "
            "smallest set on that path that covers as much as the full network; the other gauges "
            "could be closed or moved."
        )

    def declare(self) -> Iterable[Any]:
        yield from (
            parameters.gauges_parameter(),
            *parameters.criterion_parameters(),
            *parameters.elimination_parameters(),
            *parameters.record_parameters(),
        )
        yield p.vector_output(
            "OUTPUT",
            tr("Ranked gauges"),
            tr("The order of removal, Ap after it, and whether the gauge is in the base network."),
            p.POINTS,
        )
        yield from parameters.outputs(tr("Report on the ranking"))
        yield p.number_output("BASE_COUNT", tr("Gauges in the base network"))

    def execute(self, run: Run) -> None:
        inputs = NetworkInputs(run)
        ranking = rank_gauges(
            inputs.criterion, inputs.gauges, inputs.area, inputs.fixed, run.progress.part(0, 0.9)
        )
        base = ranking.base(run.number("TOLERANCE"))
        run.set_numbers(AP=ranking.ap[0], BASE_COUNT=base.sum())
        removal = spread(np.arange(len(ranking.order)) + 1, ranking.order, ranking.count)
        columns = {
            "removal": Column("integer", removal[inputs.group]),
            "ap_after": spread(ranking.ap[1:], ranking.order, ranking.count)[inputs.group],
            "is_base": base[inputs.group],
        }
        style = styles.categories(
            "is_base", {1: (tr("Base network"), BLUE), 0: (tr("Spare"), ORANGE)}
        )
        run.title = tr("Rain gauges: which are needed")
        check = inputs.check(base)
        sample = AreaSample(inputs.criterion, inputs.area, run.progress)
        errors = sample.errors(inputs.gauges), sample.errors(inputs.gauges[base])
        advice = tr(
            "Before closing any, run “Redesign a gauge network” with the goal “Close spare gauges”."
        )
        doubts = [*judge_change(*errors, advice), *inputs.tolerance_verdicts()]
        run.set_verdict(judge_network(check, doubts))
        coverage = Coverage.of(
            inputs.criterion, inputs.area, inputs.gauges[base], run.progress.quiet()
        )
        shown = styles.shown(style, run.title, styles.ANSWER)
        write_features(run, "OUTPUT", inputs.table, columns, shown)
        write_report(run, ranking_report, inputs, ranking, base, coverage, errors, check)
