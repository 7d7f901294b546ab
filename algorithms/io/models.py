"""Variogram models as parameters: typed text or a saved file, checked against the run's scale."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import QgsProcessingParameterFile

from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.statistics.transforms import Transform
from ...engine.variogram import Variogram
from ...engine.variogram.files import RAW, SavedModel
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run


def model_parameters(text: p.Parameter | None = None) -> list[p.Parameter]:
    """The text parameter (unset: the usual `VARIOGRAM`), and `<its name>_FILE` to browse with."""
    text = text or standard.variogram()
    label = tr("{model}, from a file", model=text.description())
    file = QgsProcessingParameterFile(f"{text.name()}_FILE", label, optional=True)
    file.setFileFilter("JSON files (*.json)")
    file.setHelp(tr("A saved .json model, in place of the text above."))
    return [p.optional(text), file]


def read_saved_models(
    run: Run,
    scale: str | Transform | Collection[str],
    name: str = "VARIOGRAM",
    *,
    cross: bool = False,
    river: bool = False,
    remedy: str = "",
) -> list[SavedModel]:
    """Read the chosen file, or the models and paths between semicolons, with what they describe.

    `scale` is what the run needs, or all that it can use. A file of another scale is refused,
    with the `remedy` if one is given. A model that gives no scale always passes.
    Structures that need a river network are refused unless the run has one (`river`).
    """
    texts, file = [text for text in run.text(name).split(";") if text.strip()], f"{name}_FILE"
    if texts and run.given(file):
        raise KarizError(
            tr("Give {text} or {file}, not both.", text=run.label(name), file=run.label(file))
        )
    with naming(run.label(file if run.given(file) else name)):
        if run.given(file):
            models = [SavedModel.load(run.value("File", file), cross=cross)]
        else:
            models = [SavedModel.read(text, cross=cross) for text in texts]
        for saved in models:
            saved.check_scale(scale_of(scale) if isinstance(scale, Transform) else scale, remedy)
            if not river:
                saved.model.check_off_river()
    return models


def read_saved_model(
    run: Run,
    scale: str | Transform | Collection[str],
    name: str = "VARIOGRAM",
    *,
    river: bool = False,
    remedy: str = "",
) -> SavedModel | None:
    """Read one model with what it describes; None asks for the automatic fit."""
    models = read_saved_models(run, scale, name, river=river, remedy=remedy)
    if len(models) > 1:
        raise KarizError(tr("{parameter} takes one model only.", parameter=run.label(name)))
    return models[0] if models else None


def read_variogram(
    run: Run,
    scale: str | Transform | Collection[str],
    name: str = "VARIOGRAM",
    *,
    river: bool = False,
) -> Variogram | None:
    """Read one model, without what it describes; None asks for the automatic fit."""
    saved = read_saved_model(run, scale, name, river=river)
    return saved.model if saved else None


def scale_of(transform: Transform) -> str:
    """The scale of the values after a transform. With a given model, "automatic" means none."""
    return transform.value if transform in (Transform.LOG, Transform.SQRT) else RAW
