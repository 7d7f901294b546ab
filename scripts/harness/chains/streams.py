"""The steps of kariz:sedimentstudy."""

from .steps import Ask, From, Result, asked

CHAINS = {
    "sedimentstudy": {
        "cokriging": (
            "riverkriging",
            {
                **asked("INPUT", "FIELD", "UNIT"),
                "RIVER": Ask("RIVER", optional=False),
                **asked("STEP", "FLOW_DIRECTION", "WEIGHT_FIELD", "SECONDARY_FIELDS"),
                **asked("ROBUST", "VARIABLE"),
                "LOWER_BOUND": 0,
            },
            ["OUTPUT_RIVERS", "OUTPUT", "OUTPUT_STATIONS", "REPORT"],
        ),
        "station": (
            "native:extractbyexpression",
            {"INPUT": From("cokriging"), "EXPRESSION": "benefit = maximum(benefit)"},
            [("OUTPUT", "Best new station")],
        ),
    },
}
RESULTS = {
    "sedimentstudy": Result(
        ["cokriging"], ["station:OUTPUT", "cokriging:OUTPUT_STATIONS", "cokriging:OUTPUT_RIVERS"]
    )
}
