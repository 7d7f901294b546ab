"""The cases of `algorithms/streams`."""

CASES = {
    "riverkriging": {
        "INPUT": "@sediment",
        "FIELD": "sediment",
        "RIVER": "@main_stem",
        "STEP": 5000,
        "SECONDARY_FIELDS": ["discharge"],
    },
}
MAIN = {"riverkriging": "OUTPUT.estimate"}
