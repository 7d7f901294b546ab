"""What each of the five studies would measure in the synthetic basin."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..parsing.calendars import date_texts, to_days
from ..records import WaterYear
from ..runtime.arrays import Array
from ..runtime.science import distance
from .basin import Basin

LAND_COVER = {10: "range", 11: "range", 20: "farm", 21: "farm", 30: "urban"}
LAND_COVER_YEARS = (2008, 2012, 2016)
Columns = dict[str, Array]


@dataclass(frozen=True)
class Sites:
    """Rows at cells, or at reaches, with their columns."""

    where: Array
    columns: Columns


class Observer:
    """Each method draws from a stream of its own, so that none depends on another being called."""

    def __init__(self, basin: Basin, seed: int) -> None:
        self.basin, self._seed = basin, seed
        self._centres = basin.grid.centres()
        self._height = (basin.elevation - basin.elevation.mean()) / basin.elevation.std()
        self.rainfall = 380 * np.exp(
            0.07 * self._height + 0.12 * basin.field(self._random(1), 16e3, 1.5)
        )
        wetness = 0.55 * basin.field(self._random(2), 18e3)
        self._runoff = 4.0 * (self.rainfall / 380) ** 1.5 * np.exp(wetness)

    def catchments(self) -> Columns:
        """Every reach's descriptors, and its true mean flow in l/s/km²."""
        basin = self.basin
        return {
            "id": np.arange(len(basin.areas)) + 1,
            "area_km2": basin.areas,
            "elev_m": basin.upstream_means(basin.elevation).round(),
            "rain_mm": basin.upstream_means(self.rainfall).round(),
            "true_lskm2": basin.upstream_means(self._runoff).round(3),
        }

    def flow_gauges(self, count: int = 45) -> Sites:
        """Larger rivers are more likely to be gauged. Flows have an error of 3%."""
        stream, every = self._random(3), self.catchments()
        chance = np.sqrt(every["area_km2"].clip(0, 400))
        reaches = np.sort(stream.choice(len(chance), count, replace=False, p=chance / chance.sum()))
        columns = {name: values[reaches] for name, values in every.items()}
        specific = (columns.pop("true_lskm2") * (1 + 0.03 * stream.standard_normal(count))).round(3)
        flows = {"q_m3s": (specific * columns["area_km2"] / 1000).round(4), "q_lskm2": specific}
        return Sites(
            reaches,
            {
                "gauge": _names("G", count),
                **columns,
                **flows,
                "err_var": ((0.03 * specific) ** 2).round(5),
            },
        )

    def daily_flows(self, gauges: Sites, years: int = 12) -> tuple[Array, Array]:
        """Days and (gauges, days) flows in m³/s: a spring flood, storms, and some gaps."""
        stream, basin = self._random(4), self.basin
        days = np.arange(*to_days(np.array([2008, 2008 + years]), np.array([10]), 1, False))
        season = np.cos(2 * np.pi * (days - days[0] - 195) / 365.25)
        pulses = stream.exponential(size=(4, len(days))) * (stream.random((4, len(days))) < 0.08)
        storms = np.array(
            [np.convolve(train, np.exp(-np.arange(60) / 9))[: len(days)] for train in pulses]
        )
        exposure = np.array(
            [basin.upstream_means(np.exp(0.6 * basin.field(stream, 30e3))) for _ in storms]
        )
        wet = np.interp(days, days[::365], stream.normal(0, 0.25, len(days[::365])))
        shape = np.exp(season + wet) * (1 + 0.25 * exposure.T[gauges.where] @ storms)
        flows = shape / shape.mean(axis=1, keepdims=True) * gauges.columns["q_m3s"][:, None]
        for row in stream.choice(len(flows), len(flows) // 2):
            start = stream.integers(len(days))
            flows[row, start : start + stream.integers(20, 300)] = np.nan
        return days, flows.round(4)

    def annual_peaks(self, gauges: Sites, earlier: int = 28) -> tuple[Array, Array]:
        """Water years, and (gauges, years) peaks in m³/s that top the daily flows' maxima.

        Each record starts 10 to `earlier` years before the daily one.
        """
        stream, (days, flows) = self._random(31), self.daily_flows(gauges)
        years = WaterYear().of(days)
        daily = [np.nan_to_num(flows[:, years == year]).max(axis=1) for year in np.unique(years)]
        recent = np.log(np.transpose(daily))
        mean = recent.mean(axis=1, keepdims=True)
        older = mean + (recent - mean).std() * stream.standard_normal(earlier)
        storms = stream.gumbel(0, 0.12, (len(flows), earlier + len(daily)))
        sharpness = (1 + 4 * gauges.columns["area_km2"][:, None] ** -0.3) * np.exp(storms)
        peaks = np.exp(np.hstack([older, recent])) * np.maximum(sharpness, 1.05)
        peaks[np.arange(peaks.shape[1]) < stream.integers(earlier - 9, size=(len(flows), 1))] = (
            np.nan
        )
        return np.arange(years[0] - earlier, years[-1] + 1), peaks.round(3)

    def rain_gauges(self, count: int = 33) -> Sites:
        """Annual totals with gaps. Like real ones, the gauges favour the valleys."""
        stream = self._random(5)
        cells = self._scatter(stream, count, np.exp(-0.5 * self._height))
        years = {}
        for year in range(1991, 2021):
            anomaly = 0.18 * stream.standard_normal() + 0.2 * self.basin.field(stream, 20e3)[cells]
            years[f"P{year}"] = np.where(
                stream.random(count) < 0.06, np.nan, self.rainfall[cells] * np.exp(anomaly)
            ).round()
        mean = np.nanmean(list(years.values()), axis=0).round()
        return Sites(
            cells,
            {
                "gauge": _names("R", count),
                "elev_m": self.basin.elevation[cells].round(),
                "mean_mm": mean,
                **years,
            },
        )

    def daily_rain(self, gauges: Sites) -> tuple[Array, Array]:
        """Three years of days at the rain gauges: day numbers, and (gauges, days) mm with gaps."""
        stream, cells = self._random(21), gauges.where
        days = np.arange("2018-01-01", "2021-01-01", dtype="datetime64[D]").astype(int)
        winter = np.cos(2 * np.pi * (days - days[30]) / 365.25)
        storm = stream.random(len(days)) < 0.24 + 0.2 * winter
        offsets = self._centres[cells, None] - self._centres[cells]
        factor = np.linalg.cholesky(
            np.exp(-np.hypot(*offsets.T) / 40e3) + 0.03 * np.eye(len(cells))
        )
        roots = stream.normal(1.3, 1.0, len(days)) + 0.8 * factor @ stream.standard_normal(
            (len(cells), len(days))
        )
        rain = storm * np.maximum(roots, 0) ** 2
        rain *= self.rainfall[cells, None] / (365.25 * rain.mean())
        for gauge in stream.choice(len(cells), 25):
            start = stream.integers(len(days))
            rain[gauge, start : start + stream.integers(3, 120)] = np.nan
        return days, rain.round(1)

    def sediment_stations(self, count: int = 12) -> Sites:
        """Mean discharge (m³/s) and sediment load (t/day) along the main stem."""
        stream, stem = self._random(6), self.basin.main_stem()
        along = np.linspace(0, len(stem) - 1, count) + np.pad(stream.uniform(-6, 6, count - 2), 1)
        cells = stem[along.astype(int)]
        discharge = (
            self.basin.flow.accumulate(self._runoff)[cells] * self.basin.grid.cell_size**2 / 1e9
        )
        load = 22 * discharge**1.15 * np.exp(0.03 * stream.standard_normal(count))
        return Sites(
            cells,
            {
                "station": _names("S", count),
                "discharge": discharge.round(3),
                "sediment": load.round(1),
            },
        )

    def soil_samples(self) -> tuple[Sites, Sites]:
        """Hydraulic conductivity in m/day: 80 samples, and 100 more that are held out."""
        stream = self._random(7)
        texture = self.basin.field(stream, 11e3, 1.5)
        cells = self._scatter(stream, 180, np.ones(len(texture)))
        ksat = np.exp(
            0.7 * texture[cells] + 0.25 * stream.standard_normal(len(cells)) - 0.25
        ).round(3)
        sand = (
            (45 + 11 * texture[cells] + 4 * stream.standard_normal(len(cells))).clip(2, 95).round()
        )
        first, second = (
            Sites(cells[p], {"ksat": ksat[p], "sand_pct": sand[p]})
            for p in (np.s_[:80], np.s_[80:])
        )
        return first, second

    def land_cover(self) -> dict[int, Array]:
        """Farms and towns that spread through the valleys, with classes as in `LAND_COVER`."""
        stream = self._random(8)
        farm, town, kind = (self.basin.field(stream, scale, 1.5) for scale in (2e3, 1e3, 1e3))
        maps = {}
        for step, year in enumerate(LAND_COVER_YEARS):
            classes = np.where(farm - 0.6 * self._height > 0.9 - 0.25 * step, 20, 10) + (kind > 0)
            maps[year] = np.where(town - 0.4 * self._height > 1.9 - 0.3 * step, 30, classes)
        return maps

    def water_quality(self, count: int = 12) -> Sites:
        """Quarterly nitrate in mg/l. Farms matter more in the west, and more as the years pass."""
        stream, maps = self._random(9), self.land_cover()
        stations = self._scatter(stream, count, self.basin.on_river * np.exp(-0.5 * self._height))
        near = distance.cdist(self._centres[stations], self._centres) <= 3000
        station, quarter = np.divmod(np.arange(count * 36), 36)
        year = 2008 + quarter // 4
        farm, urban = (
            np.array(
                [
                    np.interp(
                        y, list(maps), [np.mean(m[near[s]] // 10 == code) for m in maps.values()]
                    )
                    for s, y in zip(station, year)
                ]
            )
            for code in (2, 3)
        )
        east = (self._centres[stations, 0] - self.basin.grid.left)[station] / 140e3
        level = 4 + (14 - 10 * east + 0.2 * quarter) * farm + 18 * urban
        nitrate = level * np.array([1.03, 1.05, 0.94, 0.98])[
            quarter % 4
        ] + 0.6 * stream.standard_normal(len(level))
        days = to_days(year, quarter % 4 * 3 + 2, 10, jalali=False)
        columns = {
            "station": _names("W", count)[station],
            "date": date_texts(days, False),
            "date_fa": date_texts(days, True),
        }
        return Sites(stations[station], {**columns, "nitrate": nitrate.round(2)})

    def _random(self, number: int) -> np.random.Generator:
        return np.random.default_rng([self._seed, number])

    def _scatter(self, stream: np.random.Generator, count: int, chance: Array) -> Array:
        return stream.choice(len(chance), count, replace=False, p=chance / chance.sum())


def _names(prefix: str, count: int) -> Array:
    return np.array([f"{prefix}{number:02d}" for number in range(1, count + 1)])
