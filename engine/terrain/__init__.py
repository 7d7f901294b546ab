"""Catchments and rivers from a digital elevation model.

Places are (row, column), with the DEM's corner at (0, 0). Here a valley of 1 km cells falls to the
south, and a gauge beside its river is moved onto it:

>>> heights = [[100 + 10 * abs(column - 2) - row for column in range(5)] for row in range(6)]
>>> flow = route(Terrain.of(heights, cell_width=1000))
>>> found = delineate(flow, outlets=[(3.5, 3.4)], stream_area=10)
>>> found.outlets.places.tolist(), found.outlets.area.tolist()
([[3.5, 2.5]], [20.0])
"""

from .delineation import Delineation, delineate
from .depressions import Depression, large_depressions
from .flow import Flow, route
from .outlets import Doubt, Outlets
from .surface import Terrain
from .zonal import zonal_means

__all__ = [
    "Delineation",
    "Depression",
    "Doubt",
    "Flow",
    "Outlets",
    "Terrain",
    "delineate",
    "large_depressions",
    "route",
    "zonal_means",
]
