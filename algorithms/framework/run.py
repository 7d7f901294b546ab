"""One run of an algorithm: its parameter values, its log, and its results."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...engine.parsing.numbers import parse_number_list
from ...engine.runtime.errors import naming
from ...engine.runtime.messages import Remark, tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.verdict import GOOD, Verdict
from ...engine.variogram import Variogram, format_model
from .compat import is_null
from .destinations import commit_outputs
from .staging import Staging

Option = TypeVar("Option")

_watched = threading.local()


class Run:
    """The state of one run. An unset optional parameter reads as None, or as empty."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self._algorithm_id = algorithm.id()
        # QGIS reads a NumPy number from a script as 0, without a word.
        self.parameters = {
            name: value.item() if isinstance(value, np.generic) else value
            for name, value in parameters.items()
        }
        self.context = context
        self.feedback = feedback
        self.started = time.perf_counter()
        self.staging = Staging()
        self.results: dict[str, Any] = {}
        self.verdict: Verdict | None = None
        self.warnings: list[str] = []
        self.title: str = algorithm.displayName()
        """What the result holds. It heads the report, and names the group of layers."""
        self.variable = ""
        """What to call the values, where `FIELD` has a better name."""
        self.crs: QgsCoordinateReferenceSystem | None = None
        """The CRS in which distances were measured, for the report."""
        self.progress = Progress(
            lambda fraction: self.feedback.setProgress(100 * fraction),
            lambda: self.feedback.isCanceled(),
            self.warn,
            lambda text: self.feedback.pushInfo(text),
        )

    def warn(self, text: str) -> None:
        """Put a warning in the log and in the report, once. A `Remark` may stay out of either."""
        if text not in self.warnings:
            self.warnings.append(text)
            # The chain knows only at its end whether a warning on some fields bears on it.
            pending = isinstance(text, Remark) and text.fields and self.is_step
            if not any(text in step.warnings for step in getattr(_watched, "runs", ())):
                (self.feedback.pushInfo if pending else self.feedback.pushWarning)(text)

    @property
    def is_step(self) -> bool:
        """Whether the run is a step of one of Kariz's own studies."""
        return hasattr(_watched, "runs")

    def label(self, name: str) -> str:
        """A parameter as messages name it."""
        return f"{self.algorithm.parameterDefinition(name).description()} [{name}]"

    def given(self, name: str) -> bool:
        """Whether the parameter or output has a value."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return not (is_null(value) or (isinstance(value, (str, list)) and len(value) == 0))

    def value(self, kind: str, name: str, *arguments: Any) -> Any:
        """The parameter as QGIS's `parameterAs<kind>` reads it."""
        reader = getattr(self.algorithm, f"parameterAs{kind}")
        return reader(self.parameters, name, self.context, *arguments)

    def number(self, name: str) -> float:
        """A number that has a default."""
        return self.value("Double", name)

    def optional_number(self, name: str) -> float | None:
        """A number that may be unset."""
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        """A whole number that has a default."""
        return self.value("Int", name)

    def optional_integer(self, name: str) -> int | None:
        """A whole number that may be unset."""
        return self.integer(name) if self.given(name) else None

    def flag(self, name: str) -> bool:
        """A check box."""
        return self.value("Boolean", name)

    def text(self, name: str) -> str:
        """A string, or the name of one field."""
        return self.value("String", name) if self.given(name) else ""

    def fields(self, name: str) -> list[str]:
        """The names of several fields."""
        if not self.given(name):
            return []
        kind = "Strings" if hasattr(self.algorithm, "parameterAsStrings") else "Fields"
        return list(dict.fromkeys(field for field in self.value(kind, name) if field))

    def choice(self, name: str, options: Sequence[Option]) -> Option:
        """The option at the chosen position."""
        return options[self.value("Enum", name)]

    def numbers(self, name: str) -> list[float]:
        """A typed list of numbers."""
        if not self.given(name):
            return []
        with naming(self.label(name)):
            return parse_number_list(self.text(name))

    def file_output(self, name: str) -> Path:
        """Where to write a file output. It moves to its destination if the run succeeds."""
        self.results[name] = self.value("FileOutput", name)
        return self.staging.path(self.results[name])

    def set_numbers(self, **numbers: float) -> None:
        """Set number outputs, and log them. One that is undefined is left empty."""
        for name, number in numbers.items():
            self.results[name] = float(number) if math.isfinite(number) else None
            self.progress.info(f"{name} = {number:.6g}")

    def set_model(self, *models: Variogram, name: str = "MODEL") -> None:
        """Set a model output, and log it so that it can be pasted back."""
        self.results[name] = "; ".join(map(format_model, models))
        self.progress.info(f"{name} = {self.results[name]}")

    @property
    def unit(self) -> str:
        """`UNIT`, for legends and reports; empty if the user gave none."""
        return self.text("UNIT").strip()

    def quantity(self, name: str | None = None, unit: str | None = None) -> str:
        """A variable with its unit, as “rain (mm)”. They are `FIELD` and `UNIT` unless given."""
        name = (self.variable or self.text("FIELD") or tr("Value")) if name is None else name
        unit = self.unit if unit is None else unit
        if unit and name.endswith("\u202c"):  # the end of a right-to-left text
            return f"{name[:-1]} ({unit})\u202c"
        return f"{name} ({unit})" if unit else name

    def set_verdict(self, verdict: Verdict) -> None:
        """Set `VERDICT`, and put its reasons in the log and the report."""
        self.verdict, self.results["VERDICT"] = verdict, verdict.grade
        is_quiet = verdict.grade == GOOD or self.is_step  # a chain gives its own
        say = self.feedback.pushInfo if is_quiet else self.feedback.pushWarning
        say(f"VERDICT = {verdict.grade}. {verdict.reason} {verdict.advice}".strip())

    def finish(self) -> dict[str, Any]:
        """Put the finished files in place."""
        self.progress.update(1.0)
        commit_outputs(self.staging, self.results, self.warn)
        getattr(_watched, "runs", []).append(self)
        return self.results

    def clean_up(self) -> None:
        """Remove what is left of the staged files. A chain does so for its finished steps."""
        if self not in getattr(_watched, "runs", ()):
            self.staging.discard()

    def continue_in(self, chain: Run) -> None:
        """Stay usable for a chain's report, after QGIS has deleted the step's own objects."""
        self.algorithm = QgsApplication.processingRegistry().algorithmById(self._algorithm_id)
        self.context = chain.context
        self.feedback = chain.feedback


@contextmanager
def watching(runs: list[Run] | None = None) -> Iterator[None]:
    """List the runs that finish meanwhile in this thread, in order: the steps of a chain."""
    outer = getattr(_watched, "runs", None)
    _watched.runs = [] if runs is None else runs
    try:
        yield
    finally:
        if outer is None:
            del _watched.runs
        else:
            _watched.runs = outer
