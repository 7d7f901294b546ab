"""The cases of `algorithms/frequency`."""

_PLACES = {"INPUT": "@gauged", "ID_FIELD": "gauge", "TARGETS": "@few_targets"}

CASES = {
    "floodfrequency": {**_PLACES, "SERIES": "@annual_peaks.csv", "RETURN_PERIODS": "100"},
    "durationcurves": {**_PLACES, "SERIES": "@daily_flows.csv"},
}
MAIN = {"floodfrequency": "OUTPUT.q100", "durationcurves": "OUTPUT.estimate"}
