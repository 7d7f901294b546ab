"""The steps of kariz:rainfallmapstudy."""

from .steps import Ask, From, Result, asked

_DEM_HELP = (
    "Heights in metres help where rainfall follows the terrain. The report says whether they did."
)

CHAINS = {
    "rainfallmapstudy": {
        "means": (
            "recordmeans",
            {
                **asked("INPUT", "ID_FIELD"),
                "SERIES": Ask("SERIES", title="Rainfall series"),
                "FIELDS": Ask("FIELDS", optional=True),
                "UNIT": Ask("UNIT", default="mm"),
                "AGGREGATE": 1,
                "VARIABLE": "Mean annual rainfall",
                **asked("WATER_YEAR", "FIRST_YEAR", "LAST_YEAR", "GAP_PERCENT"),
                **asked("DATE_FIELD", "GAUGE_FIELD", "VALUE_FIELD", "ROW_FILTER", "MISSING"),
            },
            [],
        ),
        "known": (
            "native:extractbyexpression",
            {"INPUT": From("means"), "EXPRESSION": "n_years > 0"},
            [],
            "Stations",
        ),
        "map": (
            "kriging",
            {
                "INPUT": From("known"),
                "FIELD": "mean",
                "ERROR_FIELD": "mean_var",
                "VARIABLE": From("means", "VARIABLE_USED"),
                "UNIT": From("means", "UNIT_USED"),
                "BOUNDARY": Ask("BOUNDARY", optional=False),
                "COVARIATE_RASTERS": Ask("DEM", title="DEM", help=_DEM_HELP),
                "COVARIATE_UNITS": "m",
                "FILL_GAPS": True,
                "TARGETS": Ask("TARGETS", title="Basins or sites"),
                "CONTOUR_NAME": "Isohyets",
                **asked("LEVELS", "CELL_SIZE", "ROBUST"),
            },
            [
                ("OUTPUT_RASTER", "Rainfall map"),
                "ERROR_RASTER",
                ("CONTOURS", "Isohyets"),
                "CLASSES",
                ("OUTPUT", "Rainfall of the basins or sites"),
                "OUTPUT_STATIONS",
                "REPORT",
            ],
        ),
    },
}
RESULTS = {
    "rainfallmapstudy": Result(
        reports=["map", "means"],
        ticked=["map:OUTPUT_STATIONS", "map:CONTOURS", "map:OUTPUT_RASTER"],
        shown=[
            "INPUT",
            "TABLE_CRS",
            "SERIES",
            "FIELDS",
            "BOUNDARY",
            "DEM",
            "TARGETS",
            "UNIT",
            "LEVELS",
            "TITLE",
        ],
    )
}
