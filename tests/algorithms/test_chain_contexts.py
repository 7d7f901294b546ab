"""Chains that share a context, as in a batch, a script or a user's model, each do their work."""

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)

from harness.app import Feedback
from support.cases import algorithm
from support.layers import TEMP, column

PROFILE = "cokriging:OUTPUT"
STEPS = (20_000, 10_000)


def inputs(sample, step):
    return sample.case("riverkriging", STEP=step, SECONDARY_FIELDS=[])


def test_a_second_chain_with_the_same_context_does_its_own_work(sample, tmp_path):
    context = QgsProcessingContext()
    for step in STEPS:
        path = tmp_path / f"{step}.gpkg"
        parameters = {**inputs(sample, step), PROFILE: str(path), "station:OUTPUT": TEMP}
        feedback = Feedback()
        assert algorithm("sedimentstudy").create().run(parameters, context, feedback)[1], (
            feedback.errors
        )
        assert set(np.diff(column(path, "chainage")).round()) == {step}


def test_a_model_of_two_chains_runs_each_once(sample, tmp_path):
    model = QgsProcessingModelAlgorithm("two chains", "tests")
    for step in STEPS:
        child = QgsProcessingModelChildAlgorithm("kariz:sedimentstudy")
        child.setChildId(f"every{step}")
        for name, value in inputs(sample, step).items():
            source = QgsProcessingModelChildParameterSource.fromStaticValue(value)
            child.addParameterSources(name, [source])
        output = QgsProcessingModelOutput(f"profile{step}")
        output.setChildId(child.childId())
        output.setChildOutputName(PROFILE)
        child.setModelOutputs({output.name(): output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    names = sorted(own.name() for own in model.destinationParameterDefinitions())
    paths = {name: str(tmp_path / f"{number}.gpkg") for number, name in enumerate(names)}
    results, succeeded = model.run(paths, QgsProcessingContext(), Feedback())
    assert succeeded
    assert sorted(results["CHILD_RESULTS"]) == ["every10000", "every20000"]
    for path, step in zip(paths.values(), sorted(STEPS)):
        assert set(np.diff(column(path, "chainage")).round()) == {step}
