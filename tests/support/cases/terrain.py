"""The cases of `algorithms/terrain`."""

CASES = {
    "delineate": {
        "DEM": "@dem.tif",
        "OUTLETS": "@flow_gauges",
        "AREA_FIELD": "known_km2",
        "SITES": "@sites",
    },
}
MAIN = {"delineate": "OUTPUT.area_km2"}
