"""The cases of `algorithms/records`."""

CASES = {
    "flowindices": {"SERIES": "@daily_flows.csv", "DATE_FIELD": "date"},
}
MAIN = {"flowindices": "OUTPUT.qmean"}
