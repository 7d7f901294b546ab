"""Real QGIS in this process, with a throw-away profile and the Kariz provider."""

import atexit
import functools
import os
import shutil
import tempfile
import time

from osgeo import gdal, ogr
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont


class Feedback(QgsProcessingFeedback):
    """Keeps what a run says."""

    def __init__(self):
        super().__init__()
        self.warnings, self.infos, self.errors = [], [], []

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushInfo(self, text):
        self.infos.append(text)

    def reportError(self, text, fatal=False):
        self.errors.append(text)


class RunError(Exception):
    """An algorithm failed; the message is what its log says."""


@functools.cache
def start():
    """Start QGIS once, and load the plugin as qgis_process does."""
    import kariz

    profile = tempfile.mkdtemp(prefix="kariz-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    QgsApplication.setOrganizationName("QGIS")
    QgsApplication.setApplicationName("QGIS3")
    application = QgsApplication([], True, profile)
    application.initQgis()
    if Qgis.QGIS_VERSION_INT >= 34000:  # as Processing and DB Manager do there when they load
        gdal.UseExceptions()
        ogr.UseExceptions()
    application.setFont(QFont("Noto Sans", 9))  # as on a desktop; without a screen it is 12 points
    native = QgsNativeAlgorithms()
    QgsApplication.processingRegistry().addProvider(native)
    plugin = kariz.classFactory(None)
    plugin.initProcessing()
    return application, plugin, native


class Result(dict):
    """The outputs of a run, with its log and its context."""

    def layer(self, name):
        layer = self.context.getMapLayer(self[name]) or QgsVectorLayer(self[name], name)
        layer.owner = self.context  # a temporary layer lives only as long as its context
        return layer

    def warned(self, *words):
        return any(all(word in text for word in words) for text in self.feedback.warnings)


def run(name, feedback=None, **parameters):
    """Run an algorithm through the registry. Paths may be given as `Path`."""
    start()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(
        name if ":" in name else f"kariz:{name}"
    )
    values = {key: str(v) if isinstance(v, os.PathLike) else v for key, v in parameters.items()}
    context, feedback = QgsProcessingContext(), feedback or Feedback()
    context.setProject(QgsProject.instance())
    accepted, message = algorithm.checkParameterValues(values, context)
    if not accepted:
        raise RunError(message)
    outputs, succeeded = algorithm.run(values, context, feedback)
    if not succeeded:
        raise RunError("\n".join(feedback.errors))
    result = Result(outputs)
    result.context, result.feedback = context, feedback
    return result


def wait_until(condition, seconds=120):
    """Run Qt's event loop until the condition holds."""
    deadline = time.monotonic() + seconds
    while True:
        QgsApplication.processEvents()
        if condition():
            return
        if time.monotonic() > deadline:
            raise TimeoutError
        time.sleep(0.005)
