"""Runs trials of the default estimator in whichever checkout `harness` is imported from.

It uses only what version 0.2 released. As a script, it turns one pickled list into another.
"""

import pickle
import sys
import time
from pathlib import Path

import harness  # noqa: F401


def run(trial):
    """Fit the trial's stations and estimate its targets; if it says so, judge the fit too."""
    from kariz.engine import Transform, catchments, kriging
    from kariz.engine.statistics.scoring import judge

    start = time.process_time()
    if "polygons" in trial:
        gauges = catchments.GaugedCatchments.of(trial["polygons"], trial["covariates"])
        settings = kriging.EstimatorSettings(transform=Transform.NONE)
        estimator = kriging.Estimator(catchments.CatchmentSupports(gauges), settings)
        targets = catchments.CatchmentTargets(trial["targets"], trial["target_covariates"])
    else:
        variable = kriging.Variable(trial["points"], trial["values"], trial["covariates"])
        estimator = kriging.Estimator(kriging.PointSupports(variable))
        targets = kriging.PointTargets(trial["targets"], trial["target_covariates"])
    found = estimator.fit(trial["values"]).predict(targets, intervals=trial.get("intervals", True))
    result = {"estimate": found.estimate, "limits": found.interval()}
    result["suspected"] = getattr(estimator, "suspect", None) is not None
    if trial.get("judged"):
        result["grade"] = judge(estimator.cross_validate()).grade
    return {**result, "seconds": time.process_time() - start}


if __name__ == "__main__":
    path = Path(sys.argv[1])
    path.write_bytes(pickle.dumps([run(trial) for trial in pickle.loads(path.read_bytes())]))
