"""kariz:landcovershares"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...engine.parsing.calendars import is_jalali_year, to_dates
from ...engine.regression.landcover import Shares, count_classes
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import log_only, tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.compat import POLYGON
from ..framework.run import Run
from ..io import styles
from ..io.crs import Frame, choose_frame
from ..io.raster_input import Raster, read_rasters
from ..io.shapes import read_areas, vertex_arrays
from ..io.sources import read_optional_table, read_table, with_geometry
from ..io.table import Table
from ..io.vectors import write_features

_COLOUR_BANDS = 3
_NOTABLE_GAP = 20
"""Per cent of a zone. A smaller gap is logged, and stays out of a study's report."""


class LandCoverSharesAlgorithm(KarizAlgorithm):
    NAME = "landcovershares"
    GROUP = "regression"

    def displayName(self) -> str:
        return tr("Land-cover shares")

    def shortHelpString(self) -> str:
        return tr(
            "The percentage of each land-cover class round each station, or in each polygon, "
            "interpolated between the years of the maps to the year of each sample. The shares "
            "add up to 100, so leave one of them out of a regression."
        )

    def declare(self) -> Iterable[Any]:
        yield p.layer(
            "INPUT",
            tr("Samples"),
            tr("Points and lines are buffered. Polygons are used as they are."),
            p.GEOMETRY,
        )
        yield p.rasters(
            "RASTERS", tr("Land-cover rasters"), tr("One classified map for each year.")
        )
        yield p.optional(
            p.text(
                "YEARS",
                tr("Years of the rasters"),
                tr("In their order, separated by “;”. Unset: the year in each raster's name."),
            )
        )
        yield p.number(
            "RADIUS",
            tr("Buffer radius (m)"),
            tr("The zone round each point or line."),
            3000,
            p.POSITIVE,
        )
        time_field = p.optional(standard.time_field())
        time_field.setHelp(
            tr(
                "The date or year of each sample. Unset: a row is written for each year of the "
                "rasters."
            )
        )
        yield time_field
        yield p.optional(
            p.layer(
                "GROUPS",
                tr("Class groups"),
                tr("A table of class numbers and the group of each, in its first two fields."),
                p.TABLE,
            )
        )
        yield p.only_output(
            "OUTPUT",
            tr("Samples with shares"),
            tr("A field lc_… in percent for each class or group, and the percentage of NoData."),
        )

    def execute(self, run: Run) -> None:
        table, rasters = with_geometry(read_table(run, "INPUT")), read_rasters(run, "RASTERS")
        frame = choose_frame(table, run.context.transformContext())
        years, grouping = _raster_years(run, rasters), _grouping(run)
        zones, zone = _zones(run, table, frame)
        counts: list[list[Counter[str]]] = []
        for area in zones:
            run.progress.update(len(counts) / len(zones))
            counts.append([_count(raster, area, frame) for raster in rasters])
        shares = Shares.of(counts, years, grouping)
        _warn(run, shares, grouping)
        columns: dict[str, Array] = {}
        if run.given("TIME_FIELD"):
            wanted = _sample_years(run, table, shares.years)
        else:
            rows, wanted = (
                np.repeat(np.arange(len(table)), len(years)),
                np.tile(shares.years, len(table)),
            )
            table, zone, columns = table.take(rows), zone[rows], {"lc_year": wanted.astype(int)}
        percent, no_data = shares.at(zone, wanted)
        named = {f"lc_{group}": values for group, values in zip(shares.groups, percent.T)}
        first, shown = next(iter(named.items()))
        name = tr("Land cover: {name}", name=first[3:])
        style = styles.shown(styles.graduated(first, shown, unit="%"), name, styles.ANSWER)
        write_features(run, "OUTPUT", table, {**columns, **named, "nodata_pct": no_data}, style)


def _raster_years(run: Run, rasters: Sequence[Raster]) -> Array:
    years = run.numbers("YEARS") or [year for r in rasters for year in _years_in(r.name)]
    if not len(set(years)) == len(years) == len(rasters):
        raise KarizError(
            tr(
                "Give a different year for each of the {count} raster(s), separated by “;”.",
                count=len(rasters),
            )
        )
    run.progress.info("; ".join(f"{raster.name}: {year:g}" for raster, year in zip(rasters, years)))
    return np.array(years)


def _years_in(name: str) -> list[float]:
    """The year in a raster's name, if any. CORINE's names also hold an update and a version."""
    found = re.findall(r"(?i)CLC_?(\d{4})(?!\d)", name)
    found = found or re.findall(r"(?<![\dVv])(?:13|14|19|20)\d\d(?!\d)", name)
    if len(set(found)) > 1:
        raise KarizError(
            tr(
                "The name “{name}” holds several years: {years}. Type the year of each raster.",
                name=name,
                years=", ".join(found),
            )
        )
    return [float(year) for year in found[:1]]


def _grouping(run: Run) -> dict[str, str]:
    table = read_optional_table(run, "GROUPS")
    if table is None:
        return {}
    fields = [name for name in table.fields.names() if name.lower() != "fid"]
    if len(fields) < 2:
        raise KarizError(
            tr(
                "Layer “{layer}” needs two fields: the class number and its group.",
                layer=table.name,
            )
        )
    pairs = zip(table.numbers(fields[0]), table.keys(fields[1]))
    return {f"{code:.0f}": group for code, group in pairs if group and np.isfinite(code)}


def _zones(run: Run, table: Table, frame: Frame) -> tuple[list[QgsGeometry], Array]:
    """The distinct zones, and the zone of each row."""
    areal = table.geometry_type == POLYGON
    geometries = read_areas(table, frame) if areal else frame.geometries(table)
    numbers: dict[bytes, int] = {}
    zone = np.array([numbers.setdefault(bytes(g.asWkb()), len(numbers)) for g in geometries])
    distinct = [geometries[row] for row in np.unique(zone, return_index=True)[1]]
    return distinct if areal else [g.buffer(run.number("RADIUS"), 36) for g in distinct], zone


def _count(raster: Raster, area: QgsGeometry, frame: Frame) -> Counter[str]:
    counts: Counter[str] = Counter()
    with naming(raster.name):
        if raster.bands >= _COLOUR_BANDS:
            raise KarizError(
                tr(
                    "It has {count} bands, like a colour picture. Land cover needs one band of "
                    "class numbers.",
                    count=raster.bands,
                )
            )
        for values in raster.values_in(vertex_arrays(area), frame.crs):
            counts += count_classes(values)
    return counts


def _sample_years(run: Run, table: Table, years: Array) -> Array:
    """Each sample's year, in the calendar of the rasters' years."""
    times, jalali = table.times(run.text("TIME_FIELD")), bool(is_jalali_year(years).all())
    if times.dated:
        wanted = np.where(
            np.isnan(times.values), np.nan, to_dates(np.nan_to_num(times.values), jalali)[0]
        )
    else:
        wanted = times.values + 621 * (times.jalali - jalali)
    beyond = np.count_nonzero((wanted < years[0]) | (wanted > years[-1]))
    if beyond and len(years) > 1:  # one raster is meant to stand for every year
        run.warn(
            tr(
                "{count} sample(s) (lies|lie) outside the years of the rasters, and got the shares "
                "of "
                "the nearest.",
                count=beyond,
            )
        )
    if undated := np.count_nonzero(np.isnan(wanted)):
        run.warn(
            tr(
                "{count} sample(s) (has|have) no time, so (its|their) shares are empty.",
                count=undated,
            )
        )
    return wanted


def _warn(run: Run, shares: Shares, grouping: dict[str, str]) -> None:
    if np.isnan(shares.percent).all():
        raise KarizError(
            tr("No zone holds a classified cell. Check the CRS of each layer, and the radius.")
        )
    if partial := np.count_nonzero(shares.no_data.max(axis=1) > 0):
        text = tr(
            "{count} zone(s) (lacks|lack) land cover in up to {percent:.0f}% of (its|their) area, "
            "where a raster has NoData or ends. The shares are of the remaining cells.",
            count=partial,
            percent=shares.no_data.max(),
        )
        run.warn(text if shares.no_data.max() >= _NOTABLE_GAP else log_only(text))
    if grouping and (alone := [group for group in shares.groups if group not in grouping.values()]):
        run.warn(
            tr(
                "These classes are not in the table of groups, and were kept apart: {values}.",
                values=", ".join(alone),
            )
        )
