"""The steps of kariz:sitestudy."""

from .steps import Ask, From, Result, asked

_GAUGE_FIELD = Ask("GAUGE_FIELD", parent="GAUGES", advanced=True)

CHAINS = {
    "sitestudy": {
        "delineate": (
            "delineate",
            {
                "DEM": Ask("DEM"),
                "OUTLETS": Ask("GAUGES", optional=False, title="Gauges"),
                "ID_FIELD": _GAUGE_FIELD,
                "AREA_FIELD": Ask("AREA_FIELD", parent="GAUGES"),
                **asked("SITES", "SITE", "SITE_ID_FIELD", "STREAM_AREA", "SINKS"),
                **asked("SNAP_DISTANCE", "RIVERS", "Z_FACTOR", "MISSING"),
                "SKIP_MISPLACED": Ask("SKIP_MISPLACED", default=True),
            },
            ["OUTPUT_SITES", "OUTPUT_OUTLETS", "OUTPUT_RIVERS", "FLOW_PATHS"],
        ),
        "hydrology": (
            "sitehydrology",
            {
                "INPUT": From("delineate"),
                "ID_FIELD": _GAUGE_FIELD,
                "TARGETS": From("delineate", "SITE_CATCHMENTS"),
                "TARGET_ID_FIELD": "name",
                "COVARIATES": ["elev_m"],
                "RIVERS": From("delineate", "OUTPUT_RIVERS"),
                **asked("SERIES", "PEAKS", "COVARIATE_RASTERS", "UNIT"),
                **asked("RETURN_PERIODS", "DISTRIBUTION", "WATER_YEAR", "MISSING"),
                **asked("READING", "EXCLUDE", "VALUE_FIELD", "ROW_FILTER"),
                **asked("WEIGH_COVARIATES", "ROBUST"),
            },
            ["OUTPUT", "REGIME", "CURVES", "OUTPUT_SERIES", "WEIGHTS", "REPORT"],
        ),
    },
}
RESULTS = {
    "sitestudy": Result(
        reports=["hydrology", "delineate"],
        ticked=[
            *("delineate:OUTPUT_SITES", "delineate:OUTPUT_OUTLETS", "delineate:OUTPUT_RIVERS"),
            "hydrology:OUTPUT",
        ],
        shown=[
            *("DEM", "GAUGES", "AREA_FIELD", "SERIES", "PEAKS"),
            *("SITES", "SITE", "COVARIATE_RASTERS", "UNIT"),
        ],
        needed=["SITES|SITE"],
    )
}
