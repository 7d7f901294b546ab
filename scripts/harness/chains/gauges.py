"""The steps of kariz:raingaugestudy."""

from .steps import From, asked

_NETWORK = {
    **asked("INPUT", "BOUNDARY", "CELL_SIZE", "ALPHA"),
    "VARIOGRAM": From("variogram", "MODEL"),
}

CHAINS = {
    "raingaugestudy": {
        "variogram": ("rainfallvariogram", asked("INPUT", "FIELDS"), []),
        "evaluate": ("evaluategauges", _NETWORK, ["SHORTFALL"]),
        "redesign": (
            "optimizegauges",
            {**_NETWORK, **asked("TARGET_AP", "METHOD")},
            ["OUTPUT", "MOVES", "OUTPUT_RASTER", "REPORT"],
        ),
    },
}
