"""The cases of `algorithms/kriging`."""

from .common import GRID, SOIL

CASES = {
    "kriging": {**SOIL, **GRID, "TARGETS": "@soil_held_out"},
    "cokriging": {**SOIL, **GRID, "SECONDARY_FIELDS": ["sand_pct"], "TARGETS": "@soil_held_out"},
}
MAIN = {"kriging": "OUTPUT.estimate", "cokriging": "OUTPUT.estimate"}
