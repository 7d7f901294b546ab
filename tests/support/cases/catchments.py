"""The cases of `algorithms/catchments`."""

CASES = {
    "topkriging": {
        "INPUT": "@gauged",
        "FIELD": "q_lskm2",
        "TARGETS": "@ungauged",
        "RIVERS": "@rivers",
    },
    "nestcatchments": {
        "INPUT": "@subcatchments",
        "ID_FIELD": "id",
        "DOWNSTREAM_FIELD": "next_down",
    },
    "topkrigingseries": {
        "INPUT": "@gauged",
        "ID_FIELD": "gauge",
        "SERIES": "@short_flows.csv",
        "TARGETS": "@few_targets",
    },
    "regionalize": {
        "INPUT": "@gauged",
        "FIELD": "q_lskm2",
        "COVARIATES": ["rain_mm", "elev_m"],
        "TARGETS": "@few_targets",
    },
}
MAIN = {
    "topkriging": "OUTPUT.estimate",
    "nestcatchments": "OUTPUT.up_km2",
    "topkrigingseries": "NSE",
    "regionalize": "OUTPUT.estimate",
}
