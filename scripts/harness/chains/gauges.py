"""The steps of kariz:raingaugestudy."""

from .steps import Ask, Computed, From, Result, asked

_RECORDS = {
    "INPUT": Ask("INPUT"),
    "FIELDS": Ask("FIELDS", optional=True),
    **asked("SERIES", "ID_FIELD", "STEP", "UNIT", "ELEVATION_FIELD", "DEM", "MISSING"),
}
_NETWORK = {
    **_RECORDS,
    "BOUNDARY": Ask("BOUNDARY"),
    "ERROR_PERCENT": Ask("ERROR_PERCENT", default=20),
    **asked("ALPHA", "CELL_SIZE"),
    "VARIOGRAM_FILE": From("variogram", "MODEL_FILE"),
}

CHAINS = {
    "raingaugestudy": {
        "variogram": (
            "rainfallvariogram",
            {**_RECORDS, "SCALE": Computed("if(coalesce(@ERROR_PERCENT, 0) > 0, 1, 0)")},
            [],
        ),
        "evaluate": ("evaluategauges", _NETWORK, ["SHORTFALL"]),
        "redesign": (
            "optimizegauges",
            {**_NETWORK, **asked("TARGET_AP", "MOVE_COST", "METHOD")},
            ["OUTPUT", "MOVES", "REMOVED", "OUTPUT_RASTER", "REPORT"],
        ),
    },
}
RESULTS = {
    "raingaugestudy": Result(
        ["redesign", "variogram"], ["redesign:OUTPUT", "redesign:MOVES", "redesign:OUTPUT_RASTER"]
    )
}
