"""The steps of kariz:raingaugestudy."""

from qgis.PyQt.QtCore import QVariant

from .steps import Ask, Computed, From, Result, asked

# A run that gives a target and no goal was written for the study that had only that goal, and 20%.
_BY_TARGET = "@GOAL is null and @TARGET_AP is not null"
_PERCENT = Ask(
    "ERROR_PERCENT",
    help=(
        "An error is acceptable within this share of the local rainfall. Unset: the round figure "
        "at which the present gauges cover about three quarters of the area. 0: the published "
        "criterion, one standard deviation."
    ),
)
_RECORDS = {
    "INPUT": Ask("INPUT"),
    "FIELDS": Ask("FIELDS", optional=True),
    **asked("SERIES", "ID_FIELD", "STEP", "UNIT", "ELEVATION_FIELD", "DEM", "MISSING"),
    **asked("FIELD", "WATER_YEAR", "DATE_FIELD", "VALUE_FIELD", "ROW_FILTER"),
    "GAUGE_FIELD": Ask("GAUGE_FIELD", optional=True),
    **asked("READING", "EXCLUDE"),
    "TIME_FIELD": Ask("TIME_FIELD", optional=True),
}
_NETWORK = {
    **_RECORDS,
    "BOUNDARY": Ask("BOUNDARY"),
    "ERROR_PERCENT": Computed(f"coalesce(@ERROR_PERCENT, if({_BY_TARGET}, 20, 0))", _PERCENT),
    "CHOOSE_ERROR": Computed("@ERROR_PERCENT is null"),
    **asked("ALPHA", "K", "CELL_SIZE"),
    "VARIOGRAM_FILE": From("variogram", "MODEL_FILE"),
}
_PLAN = {
    "GOAL": Computed(
        f"if({_BY_TARGET}, 3, coalesce(@GOAL, 0))",
        Ask("GOAL", default=QVariant(), optional=True, gui_default=0),
    ),
    "TARGET_AP": Computed(
        "coalesce(@TARGET_AP, 100)", Ask("TARGET_AP", default=QVariant(), optional=True)
    ),
    **asked("NEW_GAUGES", "MOVE_COST", "METHOD", "KEEP_FIELD", "CANDIDATES", "FORBIDDEN"),
    **asked("GAUGE_COUNT", "MIN_SPACING"),
}

CHAINS = {
    "raingaugestudy": {
        "variogram": (
            "rainfallvariogram",
            {
                **_RECORDS,
                **asked("MIN_YEARS"),
                "SCALE": Computed("if(coalesce(@ERROR_PERCENT, 1) > 0, 1, 0)"),
            },
            [],
        ),
        "evaluate": ("evaluategauges", _NETWORK, ["SHORTFALL"]),
        "redesign": (
            "optimizegauges",
            {**_NETWORK, **_PLAN},
            [
                "OUTPUT",
                "MOVES",
                "REMOVED",
                "NEXT_SITES",
                "OUTPUT_RASTER",
                "REPORT",
                "AP_BEFORE",
                "AP",
            ],
        ),
    },
}
RESULTS = {
    "raingaugestudy": Result(
        ["redesign", "variogram"],
        ["redesign:OUTPUT", "redesign:REMOVED", "redesign:MOVES", "redesign:OUTPUT_RASTER"],
        shown=[
            "INPUT",
            "FIELDS",
            "SERIES",
            "BOUNDARY",
            "UNIT",
            "GOAL",
            "NEW_GAUGES",
            "ERROR_PERCENT",
            "DEM",
        ],
    )
}
