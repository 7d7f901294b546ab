"""The cases of `algorithms/gauges`."""

from .common import RAIN_MODEL

_NETWORK = {
    "INPUT": "@rain_gauges",
    "BOUNDARY": "@boundary",
    "CELL_SIZE": 3000,
    "VARIOGRAM": RAIN_MODEL,
}

CASES = {
    "rainfallvariogram": {
        "INPUT": "@rain_gauges",
        "FIELDS": [f"P{year}" for year in range(1991, 2011)],
        "ELEVATION_FIELD": "elev_m",
    },
    "evaluategauges": {**_NETWORK, "ZONES": "@few_targets"},
    "rankgauges": _NETWORK,
    "optimizegauges": {**_NETWORK, "EFFORT": 0.1},
    "krigingseries": {
        "INPUT": "@rain_gauges",
        "SERIES": "@short_rain.csv",
        "TARGETS": "@few_targets",
    },
}
MAIN = {
    "rainfallvariogram": "OUTPUT.gamma",
    "evaluategauges": "AP",
    "rankgauges": "AP",
    "optimizegauges": "AP",
    "krigingseries": "OUTPUT.estimate",
}
