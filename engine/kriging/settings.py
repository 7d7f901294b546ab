"""What the user chooses of the estimator."""

from __future__ import annotations

from dataclasses import dataclass

from ..runtime.checks import set_checked
from ..statistics.transforms import Transform
from ..variogram.files import RAW, SavedModel
from .priors import Model, checked_model


@dataclass(frozen=True)
class EstimatorSettings:
    """How the model, the transform and the drift are chosen.

    A `model` is taken as known, and is that of the transformed values. With none, `average` mixes
    all the plausible models, and otherwise the single best is used. A model may be given as text,
    and a transform by its name.

    The rest acts only in averaging. Without it, `Transform.AUTOMATIC` transforms nothing.
    `weigh_covariates` lets the evidence decide how far each covariate counts; off, each is a fixed
    drift. `weigh_trend` does the same for a linear trend, where points have no trend of their own.
    `robust` allows for one gross error among the values.
    """

    model: Model | None = None
    transform: Transform = Transform.AUTOMATIC
    average: bool = True
    weigh_covariates: bool = True
    weigh_trend: bool = True
    robust: bool = True

    def __post_init__(self) -> None:
        transform = Transform.named(self.transform)
        if isinstance(self.model, str):
            saved = SavedModel.read(self.model)
            if transform is Transform.AUTOMATIC and saved.scale in ("log", "sqrt"):
                transform = Transform(saved.scale)
            transformed = transform in (Transform.LOG, Transform.SQRT)
            saved.check_scale(transform.value if transformed else RAW)
        model = None if self.model is None else checked_model(self.model)
        set_checked(self, model=model, transform=transform)
