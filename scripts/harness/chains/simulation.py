"""The steps of kariz:riskstudy."""

from .steps import Ask, From, Result, asked

_THRESHOLD = Ask(
    "THRESHOLD",
    optional=True,
    help="The critical value, in the unit of the samples. It must be given.",
)
_SIMULATION = {
    **asked("INPUT", "FIELD", "UNIT", "SIDE", "BOUNDARY", "COVARIATE_RASTERS"),
    "THRESHOLD": _THRESHOLD,
    **asked("CELL_SIZE", "REALIZATIONS", "VARIABLE", "TREND", "WEIGH_COVARIATES"),
    **asked("LOWER_BOUND", "UPPER_BOUND", "SEED", "MISSING"),
}
_STACKS = [From("sgs", "OUTPUT_STACK"), From("sis", "OUTPUT_STACK")]
_SHOWN = ["INPUT", "FIELD", "TABLE_CRS", "UNIT", "THRESHOLD", "SIDE", "CUTOFF", "BOUNDARY"]

CHAINS = {
    "riskstudy": {
        "sgs": ("sgs", _SIMULATION, ["REPORT"]),
        "sis": ("sis", _SIMULATION, ["REPORT"]),
        "risk": (
            "riskmap",
            {
                "STACK": _STACKS,
                **asked("THRESHOLD", "SIDE", "CUTOFF", "INPUT", "FIELD", "HELD_OUT", "ZONES"),
                "MISSING": Ask("MISSING"),
            },
            ["PROBABILITY_RASTER", "RISK_POLYGONS", "OUTPUT_STATIONS", "OUTPUT_ZONES", "REPORT"],
        ),
        "validate": (
            "validatesimulation",
            {
                "STACK": _STACKS[0],
                "SECOND_STACK": _STACKS[1],
                "INPUT": Ask("HELD_OUT"),
                **asked("FIELD", "MISSING"),
            },
            ["REPORT"],
        ),
    },
}
RESULTS = {
    "riskstudy": Result(
        reports=["risk"],
        ticked=["risk:OUTPUT_STATIONS", "risk:RISK_POLYGONS", "risk:PROBABILITY_RASTER"],
        needed=["THRESHOLD"],
        shown=[*_SHOWN, "COVARIATE_RASTERS", "TITLE"],
    )
}
