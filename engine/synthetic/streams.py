"""What a survey of the whole river network would measure in the synthetic basin."""

from __future__ import annotations

import numpy as np

from .basin import Basin
from .observations import Sites


def salinity_stations(basin: Basin, seed: int, count: int = 35) -> Sites:
    """Electrical conductivity in µS/cm: salt from patches of the land, mixed at each confluence.

    It is made by routing, and by none of the covariance models that are then fitted to it.
    """
    generator = np.random.default_rng([seed, 19])
    salt = 900 * np.exp(0.6 * basin.field(generator, 12e3))
    mixed = basin.flow.accumulate(salt) / basin.flow.accumulate(np.ones(len(salt)))
    reaches = [cells[:-1] for cells in basin.reach_cells() if len(cells) > 3]
    chosen = generator.choice(len(reaches), min(count, len(reaches)), replace=False)
    cells = np.array([generator.choice(reaches[reach][1:]) for reach in chosen])
    measured = mixed[cells] * np.exp(0.02 * generator.standard_normal(len(cells)))
    names = np.array([f"E{number:02d}" for number in range(1, len(cells) + 1)])
    return Sites(cells, {"station": names, "ec": measured.round()})
