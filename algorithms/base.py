"""What every Kariz algorithm has in common."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..engine.runtime.errors import KarizError
from ..engine.runtime.messages import tr
from .framework.disk import file_error
from .framework.machine import on_this_machine
from .framework.manual import page_url
from .framework.run import Run
from .framework.settings import PLUGIN_FOLDER
from .framework.standard import with_table_places
from .framework.tags import tags
from .io.delimited import text_file
from .io.loading import arrange, reload_written


def icon_path(name: str) -> str:
    """The file of one of the plugin's icons."""
    return str(PLUGIN_FOLDER / "icons" / f"{name}.svg")


def group_titles() -> dict[str, str]:
    """The Toolbox groups, by id."""
    return {
        "catchments": tr("Ungauged catchments"),
        "gauges": tr("Rain-gauge networks"),
        "kriging": tr("Variograms and kriging"),
        "simulation": tr("Simulation and risk"),
        "regression": tr("Space-time regression"),
        "studies": tr("Whole studies"),
        "handover": tr("Hand-over"),
        "sample": tr("Sample data"),
    }


def with_stand_ins(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> dict[str, Any]:
    """The parameters, with an empty layer for each text file, which QGIS may fail to open."""
    stand_in = QgsVectorLayer("None", "", "memory")
    sources = (
        entry.name() for entry in algorithm.parameterDefinitions() if entry.type() == "source"
    )
    return {**parameters, **{name: stand_in for name in sources if text_file(parameters.get(name))}}


class KarizAlgorithm(QgsProcessingAlgorithm):
    """Set `NAME` and `GROUP`; write `displayName`, `shortHelpString`, `declare` and `execute`."""

    NAME = ""
    GROUP = ""
    _results: dict[str, Any]

    def declare(self) -> Iterable[Any]:
        """The definitions of the parameters and of the number and text outputs, in order."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Read the inputs, call the engine, and write the outputs."""
        raise NotImplementedError

    def name(self) -> str:
        return self.NAME

    def tags(self) -> list[str]:
        return tags(self.name())

    def helpUrl(self) -> str:
        return page_url(f"tools/{self.name()}")

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_titles()[self.GROUP]

    def svgIconPath(self) -> str:
        return icon_path(self.GROUP)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> KarizAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for definition in with_table_places(self.declare()):
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                if definition.name() == "REPORT":  # QGIS lists it by this name among the results
                    definition.setDescription(tr("Report: {subject}", subject=self.displayName()))
                self.addParameter(definition)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Text files pass even if QGIS cannot open them, as in UTF-16: Kariz reads those."""
        return super().checkParameterValues(with_stand_ins(self, parameters), context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            with on_this_machine(run):
                self.execute(run)
            self._results = run.finish()
            arrange(run)
            return self._results
        except KarizError as error:
            message = str(error)
        except OSError as error:
            message = file_error(error)
        except MemoryError:
            message = tr("There is not enough memory. Use larger cells, or fewer neighbours.")
        finally:
            run.clean_up()
        raise QgsProcessingException(message)  # outside the handlers, so no traceback is chained

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        reload_written(context, getattr(self, "_results", {}).values())
        return {}  # QGIS then keeps the results of `processAlgorithm`
