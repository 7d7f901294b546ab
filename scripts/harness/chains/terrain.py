"""The steps of kariz:riverflowstudy."""

from kariz.algorithms.terrain import INDICES, index_texts

from .steps import Ask, ByChoice, Choice, From, Result, asked

_INDEX = Choice("INDEX", *index_texts())
_GAUGE_FIELD = Ask("GAUGE_FIELD", parent="GAUGES", advanced=False)

CHAINS = {
    "riverflowstudy": {
        "delineate": (
            "delineate",
            {
                "DEM": Ask("DEM"),
                "OUTLETS": Ask("GAUGES", optional=False, title="Gauges"),
                "ID_FIELD": _GAUGE_FIELD,
                "AREA_FIELD": Ask("AREA_FIELD", parent="GAUGES"),
                **asked("STREAM_AREA", "SINKS"),
                **{name: Ask(name, advanced=True) for name in ("SNAP_DISTANCE", "RIVERS")},
                "SKIP_MISPLACED": Ask("SKIP_MISPLACED", default=True),
                "MISSING": Ask("MISSING"),
            },
            ["OUTPUT_OUTLETS"],
        ),
        "indices": (
            "flowindices",
            {
                "INPUT": From("delineate"),
                "ID_FIELD": _GAUGE_FIELD,
                **asked("SERIES", "UNIT", "WATER_YEAR", "MISSING"),
                **asked("READING", "EXCLUDE", "VALUE_FIELD", "ROW_FILTER"),
            },
            [("OUTPUT", "Gauged catchments")],
        ),
        "topkriging": (
            "topkriging",
            {
                "INPUT": From("indices"),
                "ID_FIELD": _GAUGE_FIELD,
                "FIELD": ByChoice(_INDEX, INDICES),
                "ERROR_FIELD": ByChoice(_INDEX, [f"{index}_var" for index in INDICES]),
                "TARGETS": From("delineate", "TARGETS"),
                "TARGET_ID_FIELD": "id",
                "PER_AREA": True,
                "ADDITIVE": ByChoice(_INDEX, [index != "qmax" for index in INDICES]),
                **asked("UNIT", "COVARIATE_RASTERS"),
                **asked("WEIGH_COVARIATES", "ROBUST", "DRY_RIVERS"),
                "RIVERS": From("delineate", "OUTPUT_RIVERS"),
                "RIVER_KEY_FIELD": "id",
            },
            ["OUTPUT_RIVERS", "OUTPUT", "REPORT"],
        ),
    },
}
RESULTS = {
    "riverflowstudy": Result(
        reports=["topkriging", "delineate"],
        ticked=["delineate:OUTPUT_OUTLETS", "topkriging:OUTPUT_RIVERS"],
        shown=[
            *("DEM", "GAUGES", "GAUGE_FIELD", "AREA_FIELD", "SERIES"),
            *("INDEX", "COVARIATE_RASTERS", "UNIT"),
        ],
    )
}
