"""The whole studies on the sample basin, through qgis_process, and a project of their results."""

import sys
import tempfile
from pathlib import Path

from qgis.core import QgsProject

from kariz.algorithms.provider import chain_texts
from kariz.algorithms.sample.project import Entry, fill_project, sample_groups
from kariz.algorithms.sample.studies import study_inputs

from . import ROOT, app
from .process import Profile

# Each chain's outputs, from top to bottom. A layer's file holds its style.
OUTPUTS = {
    "sitestudy": {
        "delineate:OUTPUT_SITES": "sites.gpkg",
        "hydrology:OUTPUT": "site_flows.gpkg",
        "hydrology:REGIME": "site_regimes.csv",
        "hydrology:CURVES": "site_duration_curves.csv",
        "hydrology:REPORT": "sites.html",
    },
    "riverflowstudy": {
        "delineate:OUTPUT_OUTLETS": "gauges.gpkg",
        "topkriging:OUTPUT_RIVERS": "mean_flow_rivers.gpkg",
        "indices:OUTPUT": "gauged_catchments.gpkg",
        "topkriging:REPORT": "river_flows.html",
    },
    "lowflowstudy": {
        "topkriging:OUTPUT_RIVERS": "q7_rivers.gpkg",
        "topkriging:OUTPUT": "q7_catchments.gpkg",
        "indices:OUTPUT": "flow_indices.gpkg",
        "topkriging:REPORT": "low_flows.html",
    },
    "rainfallmapstudy": {
        "map:CONTOURS": "isohyets.gpkg",
        "map:OUTPUT_RASTER": "rainfall.tif",
        "map:REPORT": "rainfall.html",
    },
    "raingaugestudy": {
        "redesign:OUTPUT": "new_network.gpkg",
        "redesign:MOVES": "moves.gpkg",
        "evaluate:SHORTFALL": "shortfall_today.gpkg",
        "redesign:OUTPUT_RASTER": "acceptance_after.tif",
        "redesign:REPORT": "rain_gauges.html",
    },
    "sedimentstudy": {
        "station:OUTPUT": "best_new_station.gpkg",
        "cokriging:OUTPUT_RIVERS": "sediment_rivers.gpkg",
        "cokriging:OUTPUT": "sediment_profile.gpkg",
        "cokriging:REPORT": "sediment.html",
    },
    "riskstudy": {
        "risk:RISK_POLYGONS": "area_at_risk.gpkg",
        "risk:PROBABILITY_RASTER": "probability.tif",
        "risk:REPORT": "risk.html",
    },
    "landcoverstudy": {
        "regression:OUTPUT": "local_effects.gpkg",
        "residuals:SUMMARY": "residual_moran.csv",
        "regression:REPORT": "land_cover.html",
    },
}


def run_demo(folder, profile):
    """Leave the sample data, the results, the reports and demo.qgz in the folder."""
    app.start()
    profile.run("kariz:sampledata", {"OUTPUT_FOLDER": folder / "sample"})
    groups = {}
    for chain, inputs in study_inputs(folder / "sample").items():
        print(f"Running {chain_texts()[chain][0]}", flush=True)
        outputs = OUTPUTS[chain]
        profile.run(
            f"kariz:{chain}",
            {**inputs, **{key: folder / name for key, name in outputs.items()}},
        )
        groups[chain_texts()[chain][0]] = [
            Entry(folder / name) for name in outputs.values() if name.endswith((".gpkg", ".tif"))
        ]
    project = QgsProject()
    fill_project(project, {**groups, **sample_groups(folder / "sample")})
    project.write(str(folder / "demo.qgz"))


if __name__ == "__main__":
    results = Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "demo").resolve()
    with tempfile.TemporaryDirectory() as scratch:
        run_demo(results, Profile(Path(scratch)).install())
    print(
        f"\nThe project: {results / 'demo.qgz'}\nThe reports:",
        *sorted(results.glob("*.html")),
        sep="\n  ",
    )
