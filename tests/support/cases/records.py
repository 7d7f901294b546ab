"""The cases of `algorithms/records`."""

CASES = {
    "importrecords": {"FILES": ["@short_flows.csv"], "STATIONS": "@flow_gauges", "STEP": 2},
    "flowindices": {"SERIES": "@daily_flows.csv", "DATE_FIELD": "date"},
}
MAIN = {"importrecords": "OUTPUT.value", "flowindices": "OUTPUT.qmean"}
