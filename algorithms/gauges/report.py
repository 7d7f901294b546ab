"""The reports that evaluate a gauge network and rank its gauges."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.gauges import PlanCheck, Ranking
from ...engine.gauges.acceptance import Coverage
from ...engine.gauges.accuracy import TypicalErrors
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.palettes import BLUE, ORANGE
from ..report import charts, maps
from ..report.document import Report
from .acceptance_report import (
    accuracy_text,
    check_section,
    closing_sections,
    coverage_text,
    error_text,
    probability_cells,
    tolerance_text,
)
from .inputs import NetworkInputs


def evaluation_report(
    report: Report,
    inputs: NetworkInputs,
    coverage: Coverage,
    errors: TypicalErrors,
    zones: Sequence[Sequence[Any]],
    check: PlanCheck | None,
) -> None:
    """How much is covered, and where not."""
    report.lead(accuracy_text(inputs, coverage, errors))
    report.lead(coverage_text(inputs, coverage.ap))
    report.lead(tolerance_text(inputs))
    gauges = maps.Stations(inputs.gauges, inputs.names, tr("Gauges"))
    cells = probability_cells(inputs, coverage)
    report.result_map(tr("Red is where the network falls short."), cells, gauges)
    if zones:
        header = [tr("Zone"), tr("Area covered, Ap (%)"), tr("Mean pA")]
        report.result_table(tr("The coverage of each zone."), header, zones)
    check_section(report, check)
    closing_sections(report, inputs, {"": coverage})


def ranking_report(
    report: Report,
    inputs: NetworkInputs,
    ranking: Ranking,
    base: Array,
    coverage: Coverage,
    errors: tuple[TypicalErrors, TypicalErrors],
    check: PlanCheck | None,
) -> None:
    """The base network, the order of removal, and the Ap curve."""
    report.lead(
        tr(
            "The {count} present gauges cover {ap:.1f}% of the area.",
            count=ranking.count,
            ap=ranking.ap[0],
        )
    )
    report.lead(
        tr(
            "A base network of {base} gauges covers {ap:.1f}%. Without the other {spare}, the "
            "typical error goes from {point} to {new_point} at a point, and from {mean} to "
            "{new_mean} for the area's mean.",
            base=base.sum(),
            ap=coverage.ap,
            spare=(~base).sum(),
            point=error_text(inputs, errors[0].point),
            new_point=error_text(inputs, errors[1].point),
            mean=error_text(inputs, errors[0].mean),
            new_mean=error_text(inputs, errors[1].mean),
        )
    )
    report.lead(tolerance_text(inputs))
    names = np.array(inputs.names, dtype=object)
    report.result_map(
        tr("The coverage of the base network."),
        probability_cells(inputs, coverage),
        maps.Stations(inputs.gauges[~base], (), tr("Spare"), ORANGE, "o"),
        maps.Stations(inputs.gauges[base], list(names[base]), tr("Base network")),
    )
    roles = np.where(base[ranking.order], tr("Base network"), tr("Spare"))
    report.result_table(
        tr("Order of removal"),
        ["#", tr("Gauge"), tr("Ap after removal (%)"), ""],
        zip(range(1, len(roles) + 1), names[ranking.order], ranking.ap[1:], roles),
    )
    check_section(report, check)

    def draw(axes: Any) -> None:
        counts = ranking.count - np.arange(len(ranking.ap))
        axes.plot(counts, ranking.ap, ".-", markersize=3, color=BLUE)
        axes.xaxis.get_major_locator().set_params(integer=True)
        axes.axvline(base.sum(), color=ORANGE, ls=":", label=tr("Base network"))
        charts.label(axes, tr("Gauges"), "Ap (%)", legend=True)

    report.diagnostics()
    report.chart(tr("The area covered as gauges are removed."), draw)
    closing_sections(report, inputs, {"": coverage})
    report.methods(tr("Gauges were removed one by one, each time the one missed least."))
