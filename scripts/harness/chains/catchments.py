"""The steps of kariz:lowflowstudy."""

from .steps import Ask, From, Result, asked

_NEST = asked("INPUT", "ID_FIELD", "DOWNSTREAM_FIELD")
_GAUGE_FIELD = Ask("GAUGE_FIELD", parent="GAUGES")

CHAINS = {
    "lowflowstudy": {
        "targets": ("nestcatchments", _NEST, []),
        "gauged": ("nestcatchments", {**_NEST, "GAUGES": Ask("GAUGES")}, []),
        "indices": (
            "flowindices",
            {
                "INPUT": From("gauged"),
                "ID_FIELD": _GAUGE_FIELD,
                **asked("SERIES", "WATER_YEAR", "READING", "EXCLUDE", "MISSING", "UNIT"),
            },
            ["OUTPUT"],
        ),
        "topkriging": (
            "topkriging",
            {
                "INPUT": From("indices"),
                "ID_FIELD": _GAUGE_FIELD,
                "FIELD": "q7",
                "ERROR_FIELD": "q7_var",
                "TARGETS": From("targets"),
                "PER_AREA": True,
                **asked("UNIT", "RIVERS", "COVARIATE_RASTERS"),
                **asked("WEIGH_COVARIATES", "ROBUST", "DRY_RIVERS"),
            },
            ["OUTPUT", "OUTPUT_RIVERS", "REPORT"],
        ),
    },
}
RESULTS = {
    "lowflowstudy": Result(
        reports=["topkriging"],
        shown=[*_NEST, "GAUGES", "GAUGE_FIELD", "SERIES", "RIVERS", "UNIT", "COVARIATE_RASTERS"],
    )
}
