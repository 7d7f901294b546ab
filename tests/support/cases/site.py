"""The cases of `algorithms/site`."""

CASES = {
    "sitehydrology": {
        "INPUT": "@gauged",
        "SERIES": "@short_flows.csv",
        "TARGETS": "@few_targets",
        "UNIT": "m³/s",
    },
}
MAIN = {"sitehydrology": "OUTPUT.qmean"}
