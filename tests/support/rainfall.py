"""The reference rainfall sets as the inputs of a run."""

from support.layers import make_layer, read_csv


def series_inputs(reference, study):
    """`INPUT`, `ID_FIELD` and `SERIES` of `ebro` or `valparaiso`."""
    crs, file = {"ebro": ("EPSG:23030", "monthly"), "valparaiso": ("EPSG:32719", "daily")}[study]
    stations = read_csv(reference / study / "stations.csv")
    points = [f"POINT({x} {y})" for x, y in zip(stations["x"], stations["y"])]
    columns = {name: values for name, values in stations.items() if name not in ("x", "y")}
    return {
        "INPUT": make_layer(points, crs, **columns),
        "ID_FIELD": "id",
        "SERIES": reference / study / f"{file}.csv",
    }
