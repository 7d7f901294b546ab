"""What describes a catchment: fields of its layer, the means of rasters over it, and its area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCsException, QgsGeometry

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import SILENT, Progress
from ...engine.terrain.zonal import zonal_means
from ..framework import parameters as p
from ..framework.run import Run
from ..io.crs import Frame
from ..io.raster_input import Raster, read_rasters
from ..io.shapes import vertex_arrays
from .inputs import Catchments

AREA = "log_km2"
_LEAST_COVER = 0.5  # the mean of less than half a catchment does not describe it
_FULL_COVER = 0.95  # a coarse raster clipped to a basin always loses a little at the rim


def parameters() -> list[p.Parameter]:
    """`COVARIATE_RASTERS` and `AREA_COVARIATE`."""
    rasters_help = tr(
        "Such as elevation or mean rainfall. Each is averaged over every catchment, so the layers "
        "need no field for it."
    )
    area_help = tr("Adds the logarithm of each polygon's own area. No field is needed.")
    return [
        p.optional(p.rasters("COVARIATE_RASTERS", tr("Descriptors from rasters"), rasters_help)),
        p.flag("AREA_COVARIATE", tr("Use the catchment area as a descriptor"), area_help),
    ]


@dataclass(frozen=True)
class Descriptors:
    """The descriptors that the user chose. `area` is the name of that one, or empty."""

    fields: list[str]
    rasters: dict[str, Raster]
    area: str = ""

    @property
    def names(self) -> list[str]:
        """The name of each, in the order of `of`."""
        return [*self.fields, *self.rasters, *([self.area] if self.area else [])]

    def require(self, run: Run) -> None:
        """Refuse a run that has none."""
        if not self.names:
            choices = map(run.label, ("COVARIATES", "COVARIATE_RASTERS", "AREA_COVARIATE"))
            raise KarizError(
                tr("No descriptor was chosen. Set one of: {choices}.", choices=", ".join(choices))
            )

    def of(self, catchments: Catchments, progress: Progress = SILENT) -> dict[str, Array]:
        """Each descriptor for every row of the layer; NaN where it is unknown."""
        columns = catchments.table.columns(self.fields)
        for done, (name, raster) in enumerate(self.rasters.items()):
            stretch = progress.part(done / len(self.rasters), (done + 1) / len(self.rasters))
            columns[name] = _covered_means(raster, catchments, stretch)
        if self.area:
            columns[self.area] = np.log10(catchments.areas)
        return columns


def read_descriptors(run: Run) -> Descriptors:
    """`COVARIATES`, `COVARIATE_RASTERS` and `AREA_COVARIATE`, each under a name of its own."""
    fields, rasters = run.fields("COVARIATES"), dict[str, Raster]()
    for raster in read_rasters(run, "COVARIATE_RASTERS"):
        rasters[_unused(raster.name, [*fields, *rasters])] = raster
        raster.warn_of_other_bands()
    area = _unused(AREA, [*fields, *rasters]) if run.flag("AREA_COVARIATE") else ""
    return Descriptors(fields, rasters, area)


def descriptor_name(name: str) -> str:
    """Call a descriptor that Kariz made as hydrologists do. Others keep their names."""
    names = {
        AREA: tr("log₁₀ of the catchment area"),
        "elev_m": tr("mean elevation (m)"),
        "slope_deg": tr("mean slope (°)"),
    }
    return names.get(name, name)


def raster_means(
    raster: Raster, geometries: Sequence[QgsGeometry], frame: Frame, progress: Progress = SILENT
) -> tuple[Array, Array]:
    """The raster's mean over each polygon of the frame, and the share of each that has values."""
    polygons = (_in_cells(raster, geometry, frame) for geometry in geometries)
    weights = None
    if raster.crs.isGeographic():
        weights = np.cos(
            np.radians(raster.top + raster.height * (np.arange(raster.shape[0]) + 0.5))
        )
    return zonal_means(polygons, raster.window, raster.shape, weights, progress)


def _in_cells(raster: Raster, geometry: QgsGeometry, frame: Frame) -> list[Array]:
    """A polygon's rings as (column, row); none if it has no place in the raster's CRS."""
    try:
        rings = vertex_arrays(frame.outward([geometry], raster.crs)[0])
    except QgsCsException:
        return []
    cells = [raster.cells_of(ring, raster.crs)[:, ::-1] for ring in rings]
    return cells if all(np.isfinite(ring).all() for ring in cells) else []


def _covered_means(raster: Raster, catchments: Catchments, progress: Progress) -> Array:
    means, cover = raster_means(raster, catchments.geometries, catchments.frame, progress)
    names = {"raster": raster.name, "layer": catchments.table.name}
    if not (cover >= _LEAST_COVER).any():
        raise KarizError(
            tr(
                "The raster “{raster}” covers no catchment of layer “{layer}”. Check its extent "
                "and its CRS.",
                **names,
            )
        )
    if partial := np.count_nonzero((cover < _FULL_COVER) & np.isfinite(catchments.areas)):
        catchments.table.progress.warn(
            tr(
                "The raster “{raster}” lacks values in part of {count} catchment(s) of layer "
                "“{layer}”. Each has the mean of its known part, or none if that is under half.",
                count=partial,
                **names,
            )
        )
    return np.where(cover >= _LEAST_COVER, means, np.nan)


def _unused(name: str, taken: Sequence[str]) -> str:
    candidates = (name, *(f"{name}_{number}" for number in range(2, len(taken) + 2)))
    return next(candidate for candidate in candidates if candidate not in taken)
