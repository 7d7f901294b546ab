"""`OUTPUT_STACK`: a map for each time of a rainfall series."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsRectangle

from ...engine.geometry.grid import Grid
from ...engine.records import Records
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.series.rain_maps import RainMapper
from ..framework.run import Run
from ..io import styles
from ..io.grids import covering_grid
from ..io.rasters import MAX_BANDS, open_output
from .gridded_input import GriddedRain
from .rain_targets import RainCovariates, RainTargets


@dataclass(frozen=True)
class StackCells:
    """The grid of the maps, and the covariates at its cells."""

    grid: Grid
    covariates: dict[str, Array]


def read_stack_cells(
    run: Run, records: Records, covariates: RainCovariates, targets: RainTargets
) -> StackCells:
    """Cover the basins, or else the gauges and points; leave out cells that lack a covariate."""
    stack = run.label("OUTPUT_STACK")
    if len(records.times) > MAX_BANDS:
        raise KarizError(
            tr(
                "{output} can hold {limit:,} times, and the series has {count:,}. Give a shorter "
                "period, or a longer time step.",
                output=stack,
                limit=MAX_BANDS,
                count=len(records.times),
            )
        )
    if run.given("COVARIATES"):
        raise KarizError(
            tr(
                "{output} needs its covariates everywhere. Give them as {rasters}, not as fields.",
                output=stack,
                rasters=run.label("COVARIATE_RASTERS"),
            )
        )
    frame = covariates.frame
    if not targets.polygons:
        frame = replace(frame, data_box=QgsRectangle(frame.data_box))
        for place in targets.places:
            frame.data_box.combineExtentWith(*place[0].tolist())
    grid = covering_grid(run, frame, targets.polygons or [])
    columns = covariates.sample(grid.centres())
    known = np.isfinite(sum(columns.values(), np.zeros(grid.count)))
    if not known.any():
        raise KarizError(tr("The covariate rasters have no value in the area of the maps."))
    if not known.all():
        count = np.count_nonzero(~known)
        run.warn(tr("{count:,} cell(s) (lacks|lack) a covariate, and (is|are) empty.", count=count))
        grid = replace(grid, inside=grid.image(known.astype(float)) == 1)
    return StackCells(grid, {name: column[known] for name, column in columns.items()})


def write_stack(
    run: Run,
    records: Records,
    mapper: RainMapper,
    cells: StackCells,
    gridded: GriddedRain | None,
    progress: Progress,
) -> Array:
    """Write a band for each time, named by its date. Returns the (cells,) mean of the maps."""
    points, labels = cells.grid.centres(), records.labels()
    read = None
    if gridded:
        read = gridded.reader(gridded.cells_of(points), [1] * len(points), progress.quiet())
    wettest = int(np.nansum(records.values, axis=0).argmax())
    greatest = float(np.nan_to_num(records.values[:, wettest]).max())
    name = tr("Rainfall maps: {date}", date=labels[wettest])
    style = styles.shown(
        styles.ramp(0, greatest, unit=run.unit, band=wettest + 1), name, styles.ANSWER
    )
    total, count = np.zeros(len(points)), np.zeros(len(points))
    with open_output(run, "OUTPUT_STACK", cells.grid, run.crs, labels, style) as writer:
        for band, values in enumerate(mapper.maps(points, cells.covariates, read, progress)):
            if writer is not None:
                writer.write(band, values, progress)
            total += np.nan_to_num(values)
            count += np.isfinite(values)
    return total / np.where(count > 0, count, np.nan)
