"""The state of the dialog: the data, the model and its history, and the work in the background."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProject, QgsVectorLayerFeatureSource
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...algorithms.io.sources import describe
from ...engine.catchments.fitting import area_curves
from ...engine.catchments.inspection import CatchmentStudy
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.progress import SILENT, Progress
from ...engine.statistics.estimates import Estimates, Validation
from ...engine.variogram import Fit, Variogram, editing
from ...engine.variogram.search import Locks
from ...engine.variogram.study import Study
from .loading import Choice, Loaded, View, load
from .worker import Worker

_SETTLE_MS = 200
"""Longer than the gaps within a drag, and too short to feel like waiting."""


@dataclass(frozen=True)
class ModelChecks:
    """What is slow to compute for a model."""

    validation: Validation | None
    lags: Array
    curves: dict[str, Array]


class Session(QObject):
    """Any change of the data or the model makes the work on the earlier ones stale."""

    data_changed = pyqtSignal()
    model_changed = pyqtSignal()
    model_replaced = pyqtSignal()
    checked = pyqtSignal(object)
    compared = pyqtSignal(object)
    previewed = pyqtSignal(object)
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.loaded: Loaded | None = None
        self.model = Variogram.of()
        self.history: list[Variogram] = []
        self._dragging = False
        self._fitted_choice: Choice | None = None
        self._previewing = self.model
        self._workers = [Worker() for _ in range(5)]
        self._loader, self._fitter, self._checker, self._comparer, self._previewer = self._workers
        slots = self._take_data, self._take_fit, self.checked, self.compared, self._take_preview
        for worker, slot in zip(self._workers, slots):
            worker.succeeded.connect(slot)
            worker.failed.connect(self.failed)
        self._previewer.failed.connect(self._preview_if_changed)
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS, timeout=self._check)

    @property
    def busy(self) -> bool:
        """Whether any result is still to come."""
        return self._settle.isActive() or any(worker.busy for worker in self._workers)

    def stop(self) -> None:
        """Drop all work."""
        self._settle.stop()
        for worker in self._workers:
            worker.forget()

    def read(self, choice: Choice | None, view: View) -> None:
        """Read a snapshot of the layer, so that its removal does the work no harm."""
        self.stop()
        self.loaded = None
        self.data_changed.emit()
        project = QgsProject.instance()
        layers = {name: project.mapLayer(name) for name in choice.layer_ids} if choice else {}
        if choice is None or any(layer is None for layer in layers.values()):
            return
        context = project.transformContext()
        sources = {
            name: (describe(layer, SILENT), QgsVectorLayerFeatureSource(layer))
            for name, layer in layers.items()
        }

        def job(progress: Progress) -> Loaded:
            read = {
                name: (table, source.getFeatures()) for name, (table, source) in sources.items()
            }
            return load(read, context, choice, view, progress)

        self._loader.start(job)

    def edit(
        self, change: Callable[..., Variogram], *arguments: Any, dragging: bool = False
    ) -> None:
        """Apply `change(model, *arguments)`. A whole drag is one step to undo."""
        try:
            model = change(self.model, *arguments)
            if self.loaded:
                self.loaded.check(model)
        except KarizError as error:
            self.model_changed.emit()
            self.failed.emit(str(error))
            return
        if not (dragging and self._dragging):
            self.history.append(self.model)
        self._dragging = dragging
        self._set(model)

    def end_drag(self) -> None:
        """The next drag is a step of its own."""
        self._dragging = False

    def replace_model(self, model: Variogram) -> None:
        """Take a fitted, loaded or chosen model."""
        self.edit(lambda _: editing.with_nugget(model))
        self.model_replaced.emit()

    def undo(self) -> None:
        """Go back one step."""
        if self.history:
            self._set(self.history.pop())

    def fit_automatically(self) -> None:
        """Take the best of the usual models."""
        if loaded := self.loaded:
            self._fitter.start(lambda _: loaded.study.automatic()[0])

    def refit(self, locks: Locks) -> None:
        """Fit the present structures, keeping the locked parameters."""
        if loaded := self.loaded:
            self._fitter.start(partial(_refit, loaded.study, self.model, locks))

    def compare(self) -> None:
        """Score the usual models."""
        if loaded := self.loaded:
            self._comparer.start(partial(_compare, loaded.study))

    def _set(self, model: Variogram) -> None:
        self.model = model
        self._fitter.forget()
        self._checker.forget()
        self._settle.start()
        self._preview()
        self.model_changed.emit()

    def _preview(self) -> None:
        """One map at a time, never dropped: a drag that restarted it would never show one."""
        if self.loaded and self.loaded.preview and not self._previewer.busy:
            self._previewing = self.model
            self._previewer.start(partial(self.loaded.preview.krige, self.model))

    def _take_preview(self, estimates: Estimates) -> None:
        self.previewed.emit(estimates)
        self._preview_if_changed()

    def _preview_if_changed(self, *_: object) -> None:
        if self._previewing != self.model:
            self._preview()

    def _take_data(self, loaded: Loaded) -> None:
        self.loaded = loaded
        self.data_changed.emit()
        if loaded.choice == self._fitted_choice:
            self._set(self.model)
            self.model_replaced.emit()
        else:  # the last model may not even be valid for these data
            self.model, self.history, self._fitted_choice = Variogram.of(), [], None
            self.model_changed.emit()
            self.fit_automatically()

    def _take_fit(self, fit: Fit) -> None:
        choice = self.loaded.choice if self.loaded else None
        self.replace_model(fit.model)
        if choice != self._fitted_choice:  # the models of other data are not steps to go back to
            self._fitted_choice, self.history = choice, []
            self.model_changed.emit()

    def _check(self) -> None:
        if loaded := self.loaded:
            self._checker.start(partial(_checks, loaded.study, self.model))


def _refit(study: Study, model: Variogram, locks: Locks, _: Progress) -> Fit:
    return study.fit(model, locks)


def _checks(study: Study, model: Variogram, _: Progress) -> ModelChecks:
    areal = (
        area_curves(study.gauges, model) if isinstance(study, CatchmentStudy) else (np.zeros(0), {})
    )
    return ModelChecks(study.validate(model), *areal)


def _compare(study: Study, _: Progress) -> list[tuple[Fit, Validation | None]]:
    return [(fit, study.validate(fit.model)) for fit in study.automatic()]
