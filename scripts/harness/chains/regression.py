"""The steps of kariz:landcoverstudy."""

from .steps import Ask, From, Result, asked

_PREDICTORS_HELP = (
    "The land covers whose effect you want, separated by “;”. Write lc_ before each "
    "group’s name, or class number, as in lc_farm;lc_urban. Leave out at least one class: "
    "the others are read against it."
)
_SHOWN = ["INPUT", "FIELD", "UNIT", "TIME_FIELD", "RASTERS", "GROUPS", "COVARIATES", "RADIUS"]

CHAINS = {
    "landcoverstudy": {
        "shares": (
            "landcovershares",
            asked("INPUT", "TIME_FIELD", "RASTERS", "YEARS", "RADIUS", "GROUPS"),
            [],
        ),
        "regression": (
            "stgwr",
            {
                "INPUT": From("shares"),
                "COVARIATES": Ask("COVARIATES", "Predictors", help=_PREDICTORS_HELP),
                **asked("FIELD", "TIME_FIELD", "UNIT", "TRANSFORM", "MULTISCALE"),
                **asked("VARIABLE", "MISSING"),
            },
            ["OUTPUT", "REPORT"],
        ),
        "residuals": (
            "moran",
            {"INPUT": From("regression"), "FIELD": "residual", "TIME_FIELD": Ask("TIME_FIELD")},
            ["SUMMARY"],
        ),
    },
}
RESULTS = {"landcoverstudy": Result(["regression"], shown=[*_SHOWN, "YEARS"])}
