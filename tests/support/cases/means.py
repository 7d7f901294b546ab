"""The case of `kariz:recordmeans`."""

CASES = {"recordmeans": {"INPUT": "@rain_gauges", "SERIES": "@daily_rain.csv", "AGGREGATE": 1}}
MAIN = {"recordmeans": "OUTPUT.mean"}
