"""Which algorithms meet which kind of untidy input, and how to compare their results."""

import numpy as np
import pytest

from harness.app import run
from kariz.algorithms.provider import SUBJECTS
from support.cases import CASES, MAIN
from support.layers import (
    TEMP,
    column,
    copied,
    opened,
    read_raster,
    values,
)


def _writes_a_report(name):
    kinds = (kind for subject in SUBJECTS for kind in subject.ALGORITHMS if name == kind.NAME)
    return any(definition.name() == "REPORT" for definition in next(kinds)().declare())


VALUED = [name for name, case in CASES.items() if "FIELD" in case]
SPATIAL = [
    name
    for name, case in CASES.items()
    if "INPUT" in case and name not in ("riskmap", "decomposeseries")
]
GRIDDED = [name for name, case in CASES.items() if "CELL_SIZE" in case]
TIMED = [name for name, case in CASES.items() if "TIME_FIELD" in case]
REPORTED = [name for name in CASES if _writes_a_report(name)]
SERIES = ["flowindices", "topkrigingseries"]


class Trial:
    """Runs one algorithm's case with changes, and reads its main result."""

    def __init__(self, sample, name):
        self.name, self.inputs = name, sample.case(name)
        self.source, self.field = self.inputs.get("INPUT"), self.inputs.get("FIELD")

    def __call__(self, **changes):
        output, dot, field = MAIN[self.name].partition(".")
        self.result = run(
            self.name, **{**self.inputs, **({output: TEMP} if dot else {}), **changes}
        )
        if not dot:
            return np.array([self.result[output]], dtype=float)
        return (
            column(self.result.layer(output), field)
            if field
            else read_raster(self.result[output]).ravel()
        )

    def with_values(self, change, **changes):
        own = change(values(self.source, self.field))
        return self(INPUT=copied(self.source, **{self.field: own}), **changes)


def each(names):
    return pytest.mark.parametrize("name", names)


def same(first, second, tolerance=1e-6):
    """Equal where both have a value, to a share of the largest."""
    first, second = (own[np.isfinite(own)] for own in (first, second))
    return len(first) > 0 and first == pytest.approx(second, abs=tolerance * np.abs(second).max())


def count(layer):
    return opened(layer).featureCount()
