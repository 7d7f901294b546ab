"""The steps of kariz:landcoverstudy."""

from .steps import Ask, From, asked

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
                "COVARIATES": Ask("COVARIATES", "Predictors"),
                **asked("FIELD", "TIME_FIELD", "UNIT", "TRANSFORM", "MULTISCALE"),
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
