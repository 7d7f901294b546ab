"""Each whole study on the sample data, without numba, as most users will run it."""

from functools import partial

from harness.app import run
from kariz.algorithms.sample.studies import study_inputs
from support.cases import all_outputs

from .measure import once, within, without_numba


def chains(folder):
    run("sampledata", OUTPUT_FOLDER=folder)
    with without_numba():
        for name, inputs in study_inputs(folder).items():
            outputs = {k: v.replace(":", "_") for k, v in all_outputs(name, folder).items()}
            seconds = once(partial(run, name, **inputs, **outputs))
            yield within(f"kariz:{name} on the sample data, without numba", seconds, 30)


JOBS = (chains,)
