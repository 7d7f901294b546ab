"""kariz:regionalize"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine.catchments import FlowData, Regionalisation
from ...engine.catchments.regional import METHODS
from ...engine.runtime.errors import naming
from ...engine.runtime.messages import tr
from ...engine.statistics.constancy import warn_if_constant
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.catchments import read_catchments
from ..io.results import write_validation
from ..io.samples import check_count, usable_targets
from ..report.document import write_report
from ..report.flows import method_names, regional_report
from . import job


class RegionalizeAlgorithm(KarizAlgorithm):
    NAME = "regionalize"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Regional regression and PSBI")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates a flow statistic from catchment descriptors, by regression or by kriging in "
            "the plane of their first two components (PSBI). The report scores each method beside "
            "Top-Kriging, so that you can choose."
        )

    def declare(self) -> Iterable[Any]:
        yield from (job.gauged_parameter(), standard.value_field())
        yield p.fields(
            "COVARIATES",
            tr("Descriptors"),
            tr("Such as area, elevation and rainfall. Both layers must have these fields."),
        )
        yield p.optional(job.targets_parameter())
        yield p.choice(
            "METHOD",
            tr("Method"),
            tr("The method that fills the outputs. The report scores all of them."),
            method_names(),
        )
        yield from (job.per_area_parameter(), standard.transform(), standard.missing())
        yield p.vector_output(
            "OUTPUT",
            tr("Estimates"),
            tr("The targets, with estimate, variance and 95% interval."),
            p.POLYGONS,
        )
        yield from (*standard.validation_outputs(), standard.report())

    def execute(self, run: Run) -> None:
        gauged, field, names = (
            read_catchments(run, "INPUT"),
            run.text("FIELD"),
            run.fields("COVARIATES"),
        )
        samples = gauged.gather(field, gauged.table.numbers(field), gauged.table.columns(names))
        check_count(gauged.table, field, len(samples.values), len(names) + 4)
        divisors, transform = (
            job.divisors(run, gauged)[samples.first_rows],
            run.choice("TRANSFORM", standard.TRANSFORMS),
        )
        with naming(gauged.table.place(field)):
            values = transform.forward(samples.values / divisors)
            model = Regionalisation(run.choice("METHOD", METHODS), values, samples.columns)
            left_out = model.leave_one_out(run.progress.part(0, 0.4))
        warn_if_constant(values, run.progress)
        write_validation(
            run, samples, transform.validation(samples.values / divisors, left_out).scaled(divisors)
        )
        if run.given("TARGETS") and run.given("OUTPUT"):
            targets = read_catchments(run, "TARGETS", gauged.frame)
            descriptors = targets.table.columns(names)
            rows = usable_targets(targets.table, targets.centroids, descriptors)
            found = model.predict(
                {name: own[rows] for name, own in descriptors.items()}, len(rows), run.progress
            )
            job.write_estimates(run, targets, rows, found, transform)
        data = FlowData(gauged.polygons(samples.first_rows), samples.values, divisors=divisors)
        write_report(
            run, regional_report, data, transform, model, left_out, run.progress.part(0.5, 1)
        )
