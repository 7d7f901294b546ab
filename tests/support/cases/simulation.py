"""The cases of `algorithms/simulation`."""

from .common import GRID, SOIL

_SIMULATION = {**SOIL, **GRID, "REALIZATIONS": 12, "THRESHOLD": 0.5}

CASES = {
    "sgs": _SIMULATION,
    "sis": _SIMULATION,
    "riskmap": {"STACK": "@stack.tif", "THRESHOLD": 0.5, "ZONES": "@few_targets", **SOIL},
    "validatesimulation": {"STACK": "@stack.tif", "INPUT": "@soil_held_out", "FIELD": "ksat"},
}
MAIN = {
    "sgs": "MEAN_RASTER.",
    "sis": "MEAN_RASTER.",
    "riskmap": "CUTOFF_USED",
    "validatesimulation": "G",
}
