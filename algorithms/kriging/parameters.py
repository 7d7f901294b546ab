"""The parameters and outputs of kriging and cokriging over an area."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Any

from ...engine.runtime.messages import tr, translated
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.models import model_parameters
from . import estimation


def area_parameters(shown: Collection[str]) -> Iterable[Any]:
    """Declare all that follows the data. Inputs that are not `shown` go under Advanced."""
    inputs = [standard.unit(), *_place_parameters(), *_model_parameters(), *_result_parameters()]
    yield from (parameter for parameter in inputs if parameter.name() in shown)
    yield from (p.advanced(parameter) for parameter in inputs if parameter.name() not in shown)
    yield from _outputs()


def _place_parameters() -> Iterable[p.Parameter]:
    boundary, extent, cell_size = standard.grid()
    boundary.setHelp(tr("The map covers these polygons. Unset: the box of the samples."))
    yield from (boundary, cell_size, extent)
    targets_help = tr("Points get an estimate each; polygons get their mean, with its variance.")
    yield p.optional(p.layer("TARGETS", tr("Targets"), targets_help, p.POINTS, p.POLYGONS))


def _model_parameters() -> Iterable[p.Parameter]:
    rasters_help = tr("Rasters that may explain the values, such as a DEM.")
    yield p.optional(p.rasters("COVARIATE_RASTERS", tr("Covariate rasters"), rasters_help))
    fields_help = tr("Fields that may explain the values. The targets must have them too.")
    yield p.optional(p.fields("COVARIATES", tr("Covariates"), fields_help))
    units_help = tr(
        "For the report: the unit of each covariate raster, and then of each field, such as m; km. "
        "A raster that states its own unit keeps it."
    )
    yield p.optional(p.text("COVARIATE_UNITS", tr("Units of the covariates"), units_help))
    gaps_help = tr(
        "Where a covariate raster has no value, estimate without it. If it leaves out stations "
        "and shows no effect, it is not used. Off: such places stay empty."
    )
    yield p.flag("FILL_GAPS", tr("Fill the gaps of covariate rasters"), gaps_help)
    yield from model_parameters()
    yield from (estimation.error_field_parameter(), estimation.transform_parameter())
    yield from (estimation.trend_parameter(), estimation.weigh_covariates_parameter())
    yield estimation.robust_parameter()
    yield p.number(
        "MEAN",
        tr("Known mean"),
        tr("Gives simple kriging. With a transform, it is the mean of the transformed values."),
    )
    radius_help = tr("Samples beyond it are not used. Unset: no limit.")
    yield standard.neighbors()
    yield p.number("RADIUS", tr("Search radius (m)"), radius_help, minimum=p.POSITIVE)
    yield from (estimation.lower_bound_parameter(), standard.average_models(), standard.missing())


def _result_parameters() -> Iterable[p.Parameter]:
    levels_help = tr(
        "The values of the contours, the limits of the classes and the steps of the legend, such "
        "as 100; 200; 400. Unset: round ones that suit the map."
    )
    yield p.optional(p.text("LEVELS", tr("Contour levels"), levels_help))
    threshold_help = tr("Gives the chance of being beyond this value, at each cell and target.")
    yield p.number("THRESHOLD", tr("Threshold"), threshold_help)
    yield p.choice(
        "SIDE",
        tr("The risk is to be"),
        tr("Which side of the threshold is the bad one."),
        [tr("At or below the threshold"), tr("Above the threshold")],
    )
    yield variable_parameter()
    name_help = tr("What the legend calls the lines, such as Isohyets.")
    yield p.optional(p.text("CONTOUR_NAME", tr("Name of the contours"), name_help))


def variable_parameter() -> p.Parameter:
    """Declare `VARIABLE`, which names the values in titles and legends."""
    help_text = tr("What titles and legends call the values, such as Annual rainfall.")
    return p.optional(p.text("VARIABLE", tr("Name of the variable"), help_text))


def name_variable(run: Run) -> None:
    """Read `VARIABLE`, and give the run its title."""
    run.variable = translated(run.text("VARIABLE").strip())
    by_method = tr("{what}, {method}", what=run.quantity(), method=run.algorithm.displayName())
    run.title = run.quantity() if run.variable else by_method


def stations_output(kind: Any = p.POINTS) -> p.Parameter:
    """Declare `OUTPUT_STATIONS`, which `write_stations` writes."""
    help_text = tr("The samples that were used, with any doubtful one marked.")
    return p.vector_output("OUTPUT_STATIONS", tr("Stations"), help_text, kind)


def _outputs() -> Iterable[Any]:
    yield p.raster_output(
        "OUTPUT_RASTER",
        tr("Estimate and variance"),
        tr("Band 1 is the estimate, and band 2 its variance."),
    )
    error_help = tr("The square root of the variance, in the unit of the values.")
    yield p.raster_output("ERROR_RASTER", tr("Standard error"), error_help)
    limit_help = tr("One end of each cell's 95% interval.")
    yield p.raster_output("LOWER_RASTER", tr("Lower 95% limit"), limit_help, False)
    yield p.raster_output("UPPER_RASTER", tr("Upper 95% limit"), limit_help, False)
    chance_help = tr("The chance of being beyond the threshold. Made when one is given.")
    yield p.raster_output("PROBABILITY_RASTER", tr("Probability"), chance_help)
    contours_help = tr("Lines of equal value, such as isohyets, with their level.")
    yield p.vector_output("CONTOURS", tr("Contours"), contours_help, p.LINES)
    classes_help = tr("The area between each two contours, with its limits and its size in km².")
    yield p.vector_output("CLASSES", tr("Classes"), classes_help, p.POLYGONS)
    yield p.vector_output(
        "OUTPUT", tr("Estimates"), tr("The targets, with estimate, variance and 95% interval.")
    )
    yield stations_output()
    comparison_help = tr(
        "This run's leave-one-out errors beside those of inverse distance, Thiessen polygons, a "
        "thin-plate spline and ordinary kriging with one model."
    )
    label = tr("Comparison of methods")
    yield p.vector_output("COMPARISON", label, comparison_help, p.TABLE, False)
    yield from (*standard.validation_outputs(), standard.report(), standard.model_output())
    yield standard.verdict_output()
