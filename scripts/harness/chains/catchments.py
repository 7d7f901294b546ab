"""The steps of kariz:lowflowstudy."""

from .steps import Ask, From, asked

_NEST = asked("INPUT", "ID_FIELD", "DOWNSTREAM_FIELD")

CHAINS = {
    "lowflowstudy": {
        "targets": ("nestcatchments", _NEST, []),
        "gauged": ("nestcatchments", {**_NEST, "GAUGES": Ask("GAUGES")}, []),
        "indices": (
            "flowindices",
            {
                "INPUT": From("gauged"),
                "ID_FIELD": Ask("GAUGE_FIELD", parent="GAUGES"),
                **asked("SERIES", "WATER_YEAR"),
            },
            ["OUTPUT"],
        ),
        "topkriging": (
            "topkriging",
            {
                "INPUT": From("indices"),
                "FIELD": "q7",
                "ERROR_FIELD": "q7_var",
                "TARGETS": From("targets"),
                "PER_AREA": True,
                "UNIT": Ask("UNIT"),
                "RIVERS": Ask("RIVERS"),
            },
            ["OUTPUT", "OUTPUT_RIVERS", "REPORT"],
        ),
    },
}
