"""The cases of `algorithms/kriging`."""

from .common import GRID, SOIL

CASES = {
    "kriging": {**SOIL, "THRESHOLD": 0.5, **GRID, "TARGETS": "@soil_held_out"},
    "cokriging": {
        **SOIL,
        "THRESHOLD": 0.5,
        **GRID,
        "SECONDARY_FIELDS": ["sand_pct"],
        "TARGETS": "@soil_held_out",
    },
}
MAIN = {"kriging": "OUTPUT.estimate", "cokriging": "OUTPUT.estimate"}
