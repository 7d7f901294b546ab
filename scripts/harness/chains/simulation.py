"""The steps of kariz:riskstudy."""

from .steps import Ask, From, asked

_SIMULATION = asked("INPUT", "FIELD", "THRESHOLD", "BOUNDARY", "CELL_SIZE", "REALIZATIONS")
_STACKS = [From("sgs", "OUTPUT_STACK"), From("sis", "OUTPUT_STACK")]

CHAINS = {
    "riskstudy": {
        "variogram": (
            "fitvariogram",
            {**asked("INPUT", "FIELD"), "TRANSFORM": 2, "MODEL_TYPE": 1},
            [],
        ),
        "sgs": ("sgs", {**_SIMULATION, "VARIOGRAM": From("variogram", "MODEL")}, []),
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
            {"STACK": _STACKS, **asked("THRESHOLD", "INPUT", "FIELD")},
            ["PROBABILITY_RASTER", "RISK_POLYGONS", "REPORT"],
        ),
    },
}
