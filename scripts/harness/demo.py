"""The whole studies on the sample basin, through qgis_process, and a project of their results."""

import sys
import tempfile
from pathlib import Path

from qgis.core import QgsProject

from kariz.algorithms.framework.palettes import BLUE, DIVERGING, GREY, HEAT, RED
from kariz.algorithms.gauges.plan_layers import action_classes
from kariz.algorithms.io import styles
from kariz.algorithms.provider import chain_texts
from kariz.algorithms.sample.project import Entry, fill_project, sample_groups
from kariz.algorithms.sample.studies import study_inputs
from kariz.algorithms.terrain.report import doubt_classes

from . import ROOT, app
from .process import Profile

# Each chain's outputs: the file, and for a layer how the project shows it, from top to bottom.
OUTPUTS = {
    "riverflowstudy": {
        "delineate:OUTPUT_OUTLETS": ("gauges.gpkg", styles.categories("doubtful", doubt_classes())),
        "topkriging:OUTPUT_RIVERS": ("mean_flow_rivers.gpkg", "estimate"),
        "indices:OUTPUT": ("gauged_catchments.gpkg", styles.plain(GREY, 0.2)),
        "topkriging:REPORT": ("river_flows.html", None),
    },
    "lowflowstudy": {
        "topkriging:OUTPUT_RIVERS": ("q7_rivers.gpkg", "estimate"),
        "topkriging:OUTPUT": ("q7_catchments.gpkg", styles.plain(GREY, 0.2)),
        "indices:OUTPUT": ("flow_indices.gpkg", None),
        "topkriging:REPORT": ("low_flows.html", None),
    },
    "raingaugestudy": {
        "redesign:OUTPUT": ("new_network.gpkg", styles.categories("action", action_classes())),
        "redesign:MOVES": ("moves.gpkg", styles.plain(GREY)),
        "evaluate:SHORTFALL": ("shortfall_today.gpkg", styles.hatched(RED)),
        "redesign:OUTPUT_RASTER": ("acceptance_after.tif", styles.ramp(0.6, 1, DIVERGING[::-1])),
        "redesign:REPORT": ("rain_gauges.html", None),
    },
    "sedimentstudy": {
        "station:OUTPUT": ("best_new_station.gpkg", styles.plain(RED)),
        "cokriging:OUTPUT_RIVERS": ("sediment_rivers.gpkg", "estimate"),
        "cokriging:OUTPUT": ("sediment_profile.gpkg", None),
        "cokriging:REPORT": ("sediment.html", None),
    },
    "riskstudy": {
        "risk:RISK_POLYGONS": ("area_at_risk.gpkg", styles.hatched(BLUE)),
        "risk:PROBABILITY_RASTER": ("probability.tif", styles.ramp(0, 1, HEAT)),
        "risk:REPORT": ("risk.html", None),
    },
    "landcoverstudy": {
        "regression:OUTPUT": ("local_effects.gpkg", "b_lc_farm"),
        "residuals:SUMMARY": ("residual_moran.csv", None),
        "regression:REPORT": ("land_cover.html", None),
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
            {**inputs, **{key: folder / name for key, (name, _) in outputs.items()}},
        )
        groups[chain_texts()[chain][0]] = [
            Entry(folder / name, style) for name, style in outputs.values() if style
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
