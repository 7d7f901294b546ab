"""What each whole study is given when it is tried on the sample data."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .layers import sample_path


def study_inputs(folder: Path) -> dict[str, dict[str, Any]]:
    """The inputs of each chain, from the sample data in a folder."""

    def layer(name: str) -> str:
        return str(sample_path(folder, name))

    grid = {"BOUNDARY": layer("boundary"), "CELL_SIZE": 1000}
    return {
        "sitestudy": {
            "DEM": layer("dem.tif"),
            "GAUGES": layer("flow_gauges"),
            "AREA_FIELD": "known_km2",
            "SERIES": layer("daily_flows.csv"),
            "PEAKS": layer("annual_peaks.csv"),
            "SITES": layer("sites"),
            "UNIT": "m³/s",
        },
        "riverflowstudy": {
            "DEM": layer("dem.tif"),
            "GAUGES": layer("flow_gauges"),
            "GAUGE_FIELD": "gauge",
            "AREA_FIELD": "known_km2",
            "SERIES": layer("daily_flows.csv"),
            "UNIT": "m³/s",
        },
        "lowflowstudy": {
            "INPUT": layer("subcatchments"),
            "ID_FIELD": "id",
            "DOWNSTREAM_FIELD": "next_down",
            "GAUGES": layer("flow_gauges"),
            "GAUGE_FIELD": "gauge",
            "SERIES": layer("daily_flows.csv"),
            "UNIT": "m³/s",
            "RIVERS": layer("rivers"),
        },
        "rainfallmapstudy": {
            "INPUT": layer("rain_gauges"),
            "BOUNDARY": layer("boundary"),
            "UNIT": "mm",
        },
        "raingaugestudy": {
            "INPUT": layer("rain_gauges"),
            "FIELDS": [f"P{year}" for year in range(1991, 2021)],
            "ELEVATION_FIELD": "elev_m",
            "UNIT": "mm",
            **grid,
        },
        "sedimentstudy": {
            "INPUT": layer("sediment"),
            "FIELD": "sediment",
            "UNIT": "t/day",
            "SECONDARY_FIELDS": ["discharge"],
            "RIVER": layer("main_stem"),
            "STEP": 2000,
        },
        "riskstudy": {
            "INPUT": layer("soil"),
            "FIELD": "ksat",
            "UNIT": "m/day",
            "THRESHOLD": 0.5,
            "HELD_OUT": layer("soil_held_out"),
            "REALIZATIONS": 100,
            **grid,
        },
        "landcoverstudy": {
            "INPUT": layer("water_quality"),
            "FIELD": "nitrate",
            "UNIT": "mg/L",
            "TIME_FIELD": "date",
            "COVARIATES": "lc_farm;lc_urban",
            "RASTERS": [layer(f"land_cover_{year}.tif") for year in (2008, 2012, 2016)],
            "GROUPS": layer("land_cover_groups.csv"),
        },
    }
