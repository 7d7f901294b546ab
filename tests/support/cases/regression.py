"""The cases of `algorithms/regression`."""

_QUALITY = {"INPUT": "@water_quality", "FIELD": "nitrate", "TIME_FIELD": "date"}

CASES = {
    "landcovershares": {
        "INPUT": "@water_quality",
        "RASTERS": [f"@land_cover_{year}.tif" for year in (2008, 2012, 2016)],
        "YEARS": "2008; 2012; 2016",
        "TIME_FIELD": "date",
        "GROUPS": "@land_cover_groups.csv",
    },
    "moran": {**_QUALITY, "PERMUTATIONS": 99},
    "decomposeseries": {**_QUALITY, "ID_FIELD": "station"},
    "stgwr": {
        **_QUALITY,
        "INPUT": "@shares",
        "COVARIATES": ["lc_farm", "lc_urban"],
        "TARGETS": "@shares",
    },
}
MAIN = {
    "landcovershares": "OUTPUT.lc_farm",
    "moran": "MORAN_I",
    "decomposeseries": "OUTPUT.trend",
    "stgwr": "OUTPUT.estimate",
}
