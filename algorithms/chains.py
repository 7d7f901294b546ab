"""The whole studies: model-builder chains from `models/`, that end in one report and one group.

A model has three variables. `reports` lists the steps whose reports make up the chain's, the
leading one first. `ticked` lists the outputs that are the answer, from the top down. `needed` lists
inputs that must be given but are declared optional, since only those start empty in a dialog.
In it, `A|B` asks for either.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingUtils,
)
from qgis.PyQt.QtGui import QIcon

from ..engine.parsing.calendars import month_names
from ..engine.runtime.errors import KarizError
from ..engine.runtime.messages import Remark, tr, translated
from ..engine.statistics.verdict import GOOD, GRADES
from .base import group_titles, icon_path, with_stand_ins
from .framework.compat import own_model_steps
from .framework.destinations import TEMPORARY, check_destinations
from .framework.disk import file_error
from .framework.manual import page_url
from .framework.palettes import RED
from .framework.run import Run, watching
from .framework.settings import PLUGIN_FOLDER, language
from .framework.tags import tags
from .io import styles
from .io.loading import answers, arrange, close_layers, loader_of, reload_written
from .io.vectors import Features, write_features
from .report.document import StepReport, collecting, save_report
from .report.prose import pattern


class Chain(QgsProcessingModelAlgorithm):
    """A shipped model, with an id that stays the same and labels in the user's language."""

    def __init__(self, name: str, title: str, help_text: str) -> None:
        super().__init__()
        self._name, self._title, self._help = name, title, help_text
        self._results: dict[str, Any] = {}
        self.fromFile(str(PLUGIN_FOLDER / "models" / f"{name}.model3"))
        variables = self.variables()
        self._reporting = (variables.get("reports") or "").split()
        self._ticked = (variables.get("ticked") or "").split()
        self._needed = (variables.get("needed") or "").split()
        self._describe_outputs()
        self._order_outputs()
        for parameter in self.parameterDefinitions():
            parameter.setDescription(translated(parameter.description()))
            parameter.setHelp(self._help_of(parameter))
            if parameter.name() == "WATER_YEAR":  # the months are translated as one text
                parameter.setOptions(month_names())
            elif parameter.type() == "enum":
                parameter.setOptions([translated(option) for option in parameter.options()])

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return self._title

    def shortHelpString(self) -> str:
        return self._help

    def tags(self) -> list[str]:
        return tags(self.name())

    def helpUrl(self) -> str:
        return page_url(f"tools/{self.name()}")

    def groupId(self) -> str:
        return "studies"

    def group(self) -> str:
        return group_titles()["studies"]

    def svgIconPath(self) -> str:
        return icon_path("kariz")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Chain:
        return Chain(self._name, self._title, self._help)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        return super().checkParameterValues(with_stand_ins(self, parameters), context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        # QGIS would leave an omitted input to each step's default, and not to the chain's.
        defaults = {
            parameter.name(): parameter.defaultValue()
            for parameter in self.parameterDefinitions()
            if not parameter.isDestination() and parameter.defaultValue() is not None
        }
        parameters = {**defaults, **parameters}
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            self._check_needed(run)
            check_destinations(self, parameters, context)
            with _all_or_nothing(run) as steps:
                self._run_steps(run, steps)
                self._results = run.finish()
            arrange(run, self._answer(run))
            return self._results
        except (KarizError, QgsProcessingException) as error:
            message = str(error)
        except OSError as error:
            message = file_error(error)
        finally:
            run.clean_up()
        raise QgsProcessingException(message)  # outside the handlers, so no traceback is chained

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        reload_written(context, self._results.values())
        return {}

    def _help_of(self, parameter: Any) -> str:
        """In the user's language. One with values filled in has no translation: a step has it."""
        text = translated(parameter.help())
        if text != parameter.help() or language() == "en":
            return text
        steps = filter(None, (child.algorithm() for child in self.childAlgorithms().values()))
        found = filter(None, (step.parameterDefinition(parameter.name()) for step in steps))
        return next((own.help() for own in found), text)

    def _describe_outputs(self) -> None:
        """QGIS labels a model's outputs by their ids, and lists none but layers and files."""
        for step, child in self.childAlgorithms().items():
            for key, output in child.modelOutputs().items():
                name, label = f"{step}:{key}", translated(output.description())
                if (parameter := self.parameterDefinition(name)) is not None:
                    if key == "REPORT" and [step] == self._reporting[:1]:
                        label = tr("Report: {subject}", subject=self._title)
                    elif label.startswith("Report: ") and child.algorithm() is not None:
                        label = tr("Report: {subject}", subject=child.algorithm().displayName())
                    parameter.setDescription(label)
                    if key == "REPORT" and self._reporting:
                        parameter.setCreateByDefault(step == self._reporting[0])
                    elif name in self._ticked:
                        parameter.setCreateByDefault(True)
                elif self.outputDefinition(name) is None and child.algorithm() is not None:
                    number = child.algorithm().outputDefinition(key).type() == "outputNumber"
                    kind = QgsProcessingOutputNumber if number else QgsProcessingOutputString
                    self.addOutput(kind(name, label))
                if (definition := self.outputDefinition(name)) is not None:
                    definition.setDescription(label)
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict")))

    def _order_outputs(self) -> None:
        """The report and the answer first, and what is skipped last. QGIS sorts them by id."""
        first = [*(f"{step}:REPORT" for step in self._reporting[:1]), *reversed(self._ticked)]

        def place(output: Any) -> int:
            if output.name() in first:
                return first.index(output.name())
            return len(first) + (not output.createByDefault())

        outputs = [output.clone() for output in self.destinationParameterDefinitions()]
        for output in sorted(outputs, key=place):
            self.removeParameter(output.name())
            self.addParameter(output)

    def _check_needed(self, run: Run) -> None:
        for names in (entry.split("|") for entry in self._needed):
            if not any(map(run.given, names)):
                first, *others = map(run.label, names)
                raise KarizError(
                    tr("Give a value for {one} or {other}.", one=first, other=", ".join(others))
                    if others
                    else tr("Give a value for {parameter}.", parameter=first)
                )

    def _run_steps(self, run: Run, steps: list[Run]) -> None:
        report = f"{self._reporting[0]}:REPORT" if self._reporting else ""
        paths = self._step_reports(run, report) if run.given(report) else {}
        shares = {
            path: StepReport(leads=name == report, wanted=name != report and run.given(name))
            for name, path in paths.items()
        }
        paths.update({name: TEMPORARY for name in self._passed_on() if not run.given(name)})
        picked = list(filter(run.given, self._native_outputs()))
        paths.update(dict.fromkeys(picked, TEMPORARY))
        with own_model_steps(run.context), watching(steps), collecting(shares):
            results = super().processAlgorithm(
                {**run.parameters, **paths}, run.context, run.feedback
            )
        run.progress.check()
        run.results = {
            name: value for name, value in results.items() if name not in paths or run.given(name)
        }
        for step in steps:
            step.continue_in(run)
        _gather_warnings(run, steps)
        self._conclude(run, steps)
        for name in picked:
            _write_picked(run, name)
        if parts := [share.contents for share in shares.values() if share.contents]:
            save_report(run, parts, run.file_output(report))

    def _native_outputs(self) -> list[str]:
        """The outputs of QGIS's own steps, which would write over a file with no check."""
        return [
            f"{step}:{key}"
            for step, child in self.childAlgorithms().items()
            if not child.algorithmId().startswith("kariz:")
            for key in child.modelOutputs()
        ]

    def _passed_on(self) -> set[str]:
        """The outputs that a later step reads. QGIS would skip one that the user does not want."""
        steps = self.childAlgorithms().values()
        sources = (
            own for step in steps for listed in step.parameterSources().values() for own in listed
        )
        names = {f"{source.outputChildId()}:{source.outputName()}" for source in sources}
        return names & {output.name() for output in self.destinationParameterDefinitions()}

    def _step_reports(self, run: Run, report: str) -> dict[str, str]:
        """Have each reporting step fill its report. One that is not wanted gets a made-up path."""
        paths = {}
        for step in self._reporting:
            child, name = self.childAlgorithm(step), f"{step}:REPORT"
            output = QgsProcessingModelOutput("REPORT")
            output.setChildId(step)
            output.setChildOutputName("REPORT")
            child.setModelOutputs({"REPORT": output, **child.modelOutputs()})
            wanted = name != report and run.given(name)
            temporary = QgsProcessingUtils.generateTempFilename(f"{step}.html")
            paths[name] = run.value("FileOutput", name) if wanted else temporary
        return paths

    def _conclude(self, run: Run, steps: list[Run]) -> None:
        """Take the title and the CRS from the leading step, and the worst reported verdict."""
        outputs = run.results.get("CHILD_RESULTS", {})
        reporting = [
            step
            for name in self._reporting
            for step in steps
            if _same_outputs(step.results, outputs.get(name, {}))
        ]
        reporting = reporting or steps[-1:]
        if reporting:
            leading = reporting[0]
            run.title, run.crs = leading.title, leading.crs
        verdicts = [step.verdict for step in reporting if step.verdict is not None]
        verdicts.sort(key=lambda verdict: -GRADES.index(verdict.grade))
        if verdicts:
            run.set_verdict(verdicts[0])
        doubts: dict[str, str] = {}  # other steps' reasons are warnings, unless they are the same
        for verdict in verdicts:
            if verdict.grade != GOOD:
                doubts.setdefault(pattern(verdict.reason), f"{verdict.reason} {verdict.advice}")
        run.warnings[:0] = list(doubts.values())[1:]

    def _answer(self, run: Run) -> list[str]:
        """The outputs to tick: those that the model names, or else the leading step's answer."""
        loaders = {name: found for name in run.results if (found := loader_of(run, name))}
        leading = {
            name: loader
            for name, loader in loaders.items()
            if name.partition(":")[0] in self._reporting[:1]
        }
        return [name for name in self._ticked if name in loaders] or answers(leading)


@contextmanager
def _all_or_nothing(chain: Run) -> Iterator[list[Run]]:
    """A list for the finished steps. If the chain fails, the files that they replaced come back."""
    steps: list[Run] = []
    try:
        yield steps
    except BaseException:
        placed = [path for step in steps for path in step.staging.placed()]
        close_layers(chain.context, placed)
        with ExitStack() as undoing:  # the last step first, and every one whatever fails
            for step in steps:
                undoing.callback(step.staging.take_back)
        raise
    finally:
        for step in reversed(steps):
            step.staging.discard()


def _write_picked(run: Run, name: str) -> None:
    """Write the few places that one of QGIS's own steps has picked into a temporary layer."""
    layer = run.context.getMapLayer(run.results.pop(name))
    features = list(layer.getFeatures())
    geometries = [feature.geometry() for feature in features]
    rows = [feature.attributes() for feature in features]
    label = run.algorithm.parameterDefinition(name).description()
    base = Features(geometries, layer.wkbType(), layer.crs(), layer.fields(), rows)
    write_features(run, name, base, {}, styles.shown(styles.marked(RED), label, styles.ANSWER))


def _gather_warnings(run: Run, steps: list[Run]) -> None:
    """Take the steps' warnings, but for those on fields that no later step was given."""
    for index, step in enumerate(steps):
        given = [value for later in steps[index + 1 :] for value in later.parameters.values()]
        listed = (value if isinstance(value, list) else [value] for value in given)
        used = {
            name
            for values in listed
            for text in values
            if isinstance(text, str)
            for name in text.split(";")
        }
        for text in step.warnings:
            if not (isinstance(text, Remark) and text.fields):
                run.warnings += [text] * (text not in run.warnings)
            elif step is steps[-1] or used.intersection(text.fields):
                run.warn(text)


def _same_outputs(written: dict[str, Any], returned: dict[str, Any]) -> bool:
    """Whether a run is the step that returned these. QGIS does not tell a step its id."""
    texts = {name: value for name, value in written.items() if isinstance(value, str)}
    return bool(texts) and all(returned.get(name) == value for name, value in texts.items())
