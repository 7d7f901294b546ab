"""One small, valid run of every algorithm on the sample basin. `@name` is a sample layer."""

from qgis.core import QgsApplication

from kariz.algorithms.sample.layers import sample_path
from support import slow

MODEL = "nugget(0.1) + exponential(psill=1, scale=2000)"
GAMMA = slow.exponential(1, 2000, 0.1)
RAIN_MODEL = "exponential(psill=1.08, range=90000)"
_NETWORK = {
    "INPUT": "@rain_gauges",
    "BOUNDARY": "@boundary",
    "CELL_SIZE": 3000,
    "VARIOGRAM": RAIN_MODEL,
}
_SOIL = {"INPUT": "@soil", "FIELD": "ksat"}
_GRID = {"BOUNDARY": "@boundary", "CELL_SIZE": 3000}
_SIMULATION = {**_SOIL, **_GRID, "REALIZATIONS": 12, "THRESHOLD": 0.5}
_QUALITY = {"INPUT": "@water_quality", "FIELD": "nitrate", "TIME_FIELD": "date"}

CASES = {
    "topkriging": {
        "INPUT": "@gauged",
        "FIELD": "q_lskm2",
        "TARGETS": "@ungauged",
        "RIVERS": "@rivers",
    },
    "flowindices": {"SERIES": "@daily_flows.csv", "DATE_FIELD": "date"},
    "nestcatchments": {
        "INPUT": "@subcatchments",
        "ID_FIELD": "id",
        "DOWNSTREAM_FIELD": "next_down",
    },
    "topkrigingseries": {
        "INPUT": "@gauged",
        "ID_FIELD": "gauge",
        "SERIES": "@short_flows.csv",
        "TARGETS": "@few_targets",
    },
    "regionalize": {
        "INPUT": "@gauged",
        "FIELD": "q_lskm2",
        "COVARIATES": ["rain_mm", "elev_m"],
        "TARGETS": "@few_targets",
    },
    "rainfallvariogram": {
        "INPUT": "@rain_gauges",
        "FIELDS": [f"P{year}" for year in range(1991, 2011)],
        "ELEVATION_FIELD": "elev_m",
    },
    "evaluategauges": {**_NETWORK, "ZONES": "@few_targets"},
    "rankgauges": _NETWORK,
    "optimizegauges": {**_NETWORK, "EFFORT": 0.1},
    "fitvariogram": _SOIL,
    "kriging": {**_SOIL, **_GRID, "TARGETS": "@soil_held_out"},
    "cokriging": {**_SOIL, **_GRID, "SECONDARY_FIELDS": ["sand_pct"], "TARGETS": "@soil_held_out"},
    "riverkriging": {
        "INPUT": "@sediment",
        "FIELD": "sediment",
        "RIVER": "@main_stem",
        "STEP": 5000,
        "SECONDARY_FIELDS": ["discharge"],
    },
    "sgs": _SIMULATION,
    "sis": _SIMULATION,
    "riskmap": {"STACK": "@stack.tif", "THRESHOLD": 0.5, "ZONES": "@few_targets", **_SOIL},
    "validatesimulation": {"STACK": "@stack.tif", "INPUT": "@soil_held_out", "FIELD": "ksat"},
    "landcovershares": {
        "INPUT": "@water_quality",
        "RASTERS": [f"@land_cover_{year}.tif" for year in (2008, 2012, 2016)],
        "YEARS": "2008; 2012; 2016",
        "TIME_FIELD": "date",
        "GROUPS": "@land_cover_groups.csv",
    },
    "moran": {**_QUALITY, "PERMUTATIONS": 99},
    "decomposeseries": {**_QUALITY, "ID_FIELD": "station"},
    "stgwr": {
        **_QUALITY,
        "INPUT": "@shares",
        "COVARIATES": ["lc_farm", "lc_urban"],
        "TARGETS": "@shares",
    },
    "sampledata": {},
}


class Sample:
    """The folder of sample data."""

    def __init__(self, folder):
        self.folder = folder

    def __getitem__(self, name):
        return str(sample_path(self.folder, name))

    def case(self, name, **changes):
        """The inputs of an algorithm's case, with some changed."""
        return {key: self._resolved(value) for key, value in {**CASES[name], **changes}.items()}

    def _resolved(self, value):
        if isinstance(value, list):
            return [self._resolved(item) for item in value]
        return self[value[1:]] if isinstance(value, str) and value.startswith("@") else value


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"kariz:{name}")


def all_outputs(name, folder):
    """A file in `folder` for each of the algorithm's destinations."""
    endings = {"sink": ".gpkg", "rasterDestination": ".tif", "folderDestination": ""}
    return {
        own.name(): str(
            folder / f"{own.name()}{endings.get(own.type(), '.' + own.defaultFileExtension())}"
        )
        for own in algorithm(name).destinationParameterDefinitions()
    }
