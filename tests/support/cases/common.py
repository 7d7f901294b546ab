"""What several cases share."""

from support import slow

MODEL = "nugget(0.1) + exponential(psill=1, scale=2000)"
GAMMA = slow.exponential(1, 2000, 0.1)
RAIN_MODEL = "exponential(psill=1.08, range=90000)"
SOIL = {"INPUT": "@soil", "FIELD": "ksat"}
GRID = {"BOUNDARY": "@boundary", "CELL_SIZE": 3000}
