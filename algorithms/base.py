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
from .framework.run import Run
from .framework.settings import PLUGIN_FOLDER
from .io.delimited import text_file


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
        "sample": tr("Sample data"),
    }


class KarizAlgorithm(QgsProcessingAlgorithm):
    """Set `NAME` and `GROUP`; write `displayName`, `shortHelpString`, `declare` and `execute`."""

    NAME = ""
    GROUP = ""

    def declare(self) -> Iterable[Any]:
        """The definitions of the parameters and of the number and text outputs, in order."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Read the inputs, call the engine, and write the outputs."""
        raise NotImplementedError

    def name(self) -> str:
        return self.NAME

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
        for definition in self.declare():
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(definition)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Text files pass even if QGIS cannot open them, as in UTF-16: Kariz reads those."""
        stand_in = QgsVectorLayer("None", "", "memory")
        sources = (own.name() for own in self.parameterDefinitions() if own.type() == "source")
        texts = {name: stand_in for name in sources if text_file(parameters.get(name))}
        return super().checkParameterValues({**parameters, **texts}, context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            self.execute(run)
            return run.finish()
        except KarizError as error:
            message = str(error)
        except OSError as error:
            message = tr("A file could not be read or written: {cause}", cause=error)
        except MemoryError:
            message = tr("There is not enough memory. Use larger cells, or fewer neighbours.")
        finally:
            run.staging.discard()
        raise QgsProcessingException(message)  # outside the handlers, so no traceback is chained
