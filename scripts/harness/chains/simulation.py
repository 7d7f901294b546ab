"""The steps of kariz:riskstudy."""

from .steps import Ask, From, Result, asked

_SIMULATION = asked("INPUT", "FIELD", "UNIT", "THRESHOLD", "BOUNDARY", "CELL_SIZE", "REALIZATIONS")
_STACKS = [From("sgs", "OUTPUT_STACK"), From("sis", "OUTPUT_STACK")]

CHAINS = {
    "riskstudy": {
        "sgs": ("sgs", _SIMULATION, []),
        "sis": ("sis", _SIMULATION, []),
        "validate": (
            "validatesimulation",
            {
                "STACK": _STACKS[0],
                "SECOND_STACK": _STACKS[1],
                "INPUT": Ask("HELD_OUT"),
                "FIELD": Ask("FIELD"),
            },
            ["REPORT"],
        ),
        "risk": (
            "riskmap",
            {"STACK": _STACKS, **asked("THRESHOLD", "SIDE", "INPUT", "FIELD")},
            ["PROBABILITY_RASTER", "RISK_POLYGONS", "REPORT"],
        ),
    },
}
RESULTS = {
    "riskstudy": Result(
        ["risk", "validate", "sgs", "sis"], ["risk:RISK_POLYGONS", "risk:PROBABILITY_RASTER"]
    )
}
