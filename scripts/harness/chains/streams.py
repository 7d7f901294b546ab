"""The steps of kariz:sedimentstudy."""

from .steps import Ask, From, asked

_RIVER = {**asked("INPUT", "FIELD", "RIVER", "STEP"), "LOWER_BOUND": 0}

CHAINS = {
    "sedimentstudy": {
        "kriging": ("riverkriging", _RIVER, []),
        "cokriging": (
            "riverkriging",
            {
                **_RIVER,
                "VARIOGRAM": From("kriging", "MODEL"),
                "SECONDARY_FIELDS": Ask("SECONDARY_FIELDS", parent="INPUT"),
            },
            ["OUTPUT", "REPORT"],
        ),
        "station": (
            "native:extractbyexpression",
            {"INPUT": From("cokriging"), "EXPRESSION": "benefit = maximum(benefit)"},
            ["OUTPUT"],
        ),
    },
}
