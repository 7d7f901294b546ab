"""The layers of a kriged map: its rasters, contours and classes, and the comparison of methods."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.geometry.grid import Grid
from ...engine.kriging.rivals import MethodScore
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import log_only, tr, translated
from ...engine.statistics.estimates import Estimates
from ..framework.compat import Wkb
from ..framework.destinations import TEMPORARY, destination_text
from ..framework.legends import Scale
from ..framework.palettes import HEAT, SEQUENTIAL
from ..framework.run import Run
from ..io import styles
from ..io.crs import Crs
from ..io.rasters import write_raster
from ..io.results import standard_error_name
from ..io.vectors import Features, write_features
from ..report.document import amount
from .contours import Contouring

LIMIT_OUTPUTS = ("LOWER_RASTER", "UPPER_RASTER")
CONTOUR_OUTPUTS = ("CONTOURS", "CLASSES")
MAP_OUTPUTS = ("OUTPUT_RASTER", "ERROR_RASTER", *LIMIT_OUTPUTS, *CONTOUR_OUTPUTS)
_MOST_LEVELS = 100


@dataclass(frozen=True)
class Remoteness:
    """The `share` of a map that is over `distance` metres from every station.

    Cross-validation hardly tests that far: 95% of the stations have another within that distance.
    """

    distance: float
    share: float


@dataclass(frozen=True)
class KrigedMap:
    """The estimates of a grid's cells, their legend, and their contours at `levels`.

    `mean` is that of the cells whose centre is inside the boundary. Its standard error,
    `mean_error`, is NaN if it was not worked out.
    """

    grid: Grid
    cells: Estimates
    scale: Scale
    levels: Sequence[float]
    contouring: Contouring
    mean: float
    mean_error: float
    remote: Remoteness


@dataclass(frozen=True)
class Threshold:
    """A critical value, and whether the risk is to be above it, or at or below it."""

    value: float
    above: bool

    def chance(self, estimates: Estimates) -> Array:
        """Return the probability of each target being on the bad side."""
        exceedance = np.asarray(estimates.exceedance)
        return exceedance if self.above else 1 - exceedance

    def event(self, name: str, unit: str = "") -> str:
        """Write the event as a formula, such as “rain > 400 mm”."""
        return f"{name} {'>' if self.above else '≤'} {amount(self.value, unit, 6)}"


def read_threshold(run: Run) -> Threshold | None:
    """Read `THRESHOLD` and `SIDE`."""
    if run.given("THRESHOLD"):
        return Threshold(run.number("THRESHOLD"), run.choice("SIDE", (False, True)))
    if destination_text(run.parameters.get("PROBABILITY_RASTER"), run.context) not in (
        "",
        TEMPORARY,
    ):
        text = tr("The probability raster needs {parameter}.", parameter=run.label("THRESHOLD"))
        run.warn(log_only(text))
    return None


def read_levels(run: Run) -> list[float]:
    """Read `LEVELS`, rising; none if it is unset."""
    levels = sorted(set(run.numbers("LEVELS")))
    if len(levels) > _MOST_LEVELS:
        raise KarizError(
            tr(
                "{parameter} takes at most {limit} values.",
                parameter=run.label("LEVELS"),
                limit=_MOST_LEVELS,
            )
        )
    return levels


def write_map(run: Run, mapped: KrigedMap, threshold: Threshold | None, crs: Crs) -> None:
    """Write each raster and vector layer of the map that is wanted."""
    cells, what = mapped.cells, run.quantity()
    on_scale = styles.scaled(mapped.scale, SEQUENTIAL, run.unit)
    bands = {"estimate": cells.estimate, "variance": cells.variance}
    style = styles.shown(on_scale, run.title, styles.ANSWER)
    write_raster(run, "OUTPUT_RASTER", mapped.grid, crs, bands, style)
    errors = cells.std_error
    style = styles.shown(styles.stretched(errors, HEAT, run.unit), standard_error_name(what))
    write_raster(run, "ERROR_RASTER", mapped.grid, crs, {"std_error": errors}, style)
    if any(map(run.given, LIMIT_OUTPUTS)):
        names = tr("{what}: lower 95% limit", what=what), tr("{what}: upper 95% limit", what=what)
        limits = zip(LIMIT_OUTPUTS, names, ("lower95", "upper95"), cells.interval())
        for output, name, band, values in limits:
            style = styles.shown(styles.scaled(mapped.scale, SEQUENTIAL, run.unit), name)
            write_raster(run, output, mapped.grid, crs, {band: values}, style)
    if threshold:
        name = tr("Chance that {event}", event=threshold.event(run.quantity(unit=""), run.unit))
        bands = {f"P({threshold.event('Z')})": threshold.chance(cells)}
        style = styles.shown(styles.probability(), name, styles.SECOND)
        write_raster(run, "PROBABILITY_RASTER", mapped.grid, crs, bands, style)
    _write_contours(run, mapped, crs)


def _write_contours(run: Run, mapped: KrigedMap, crs: Crs) -> None:
    lines, classes = mapped.contouring.lines, mapped.contouring.classes
    name = tr("Contours: {what}", what=run.quantity())
    if own := translated(run.text("CONTOUR_NAME").strip()):
        name = run.quantity(own)
    write_features(
        run,
        "CONTOURS",
        Features([line for _, line in lines], Wkb.LineString, crs),
        {"level": np.array([level for level, _ in lines], dtype=float)},
        styles.shown(styles.contours("level"), name, styles.ANSWER),
    )
    columns = {
        field: np.array([getattr(one, field) for one in classes], dtype=float)
        for field in ("lower", "upper", "area_km2")
    }
    breaks = [-1e300, *mapped.levels, 1e300]
    if not mapped.levels:  # the map has one value
        breaks = [*columns["lower"], *columns["upper"]]
    style = styles.classed("upper", breaks, SEQUENTIAL, run.unit)
    write_features(
        run,
        "CLASSES",
        Features([one.geometry for one in classes], Wkb.MultiPolygon, crs),
        columns,
        styles.shown(style, tr("Classes: {what}", what=run.quantity()), styles.SECOND),
    )


def write_comparison(run: Run, scores: Mapping[str, MethodScore]) -> None:
    """Write `COMPARISON`, with a row for each named method."""
    columns = {
        field: np.array([getattr(score, field) for score in scores.values()])
        for field in ("rmse", "mae", "bias", "nse")
    }
    style = styles.shown(None, tr("{what}: comparison of methods", what=run.quantity()))
    write_features(run, "COMPARISON", Features(), {"method": list(scores), **columns}, style)
