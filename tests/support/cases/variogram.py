"""The cases of `algorithms/variogram`."""

from .common import SOIL

CASES = {
    "fitvariogram": SOIL,
}
MAIN = {"fitvariogram": "OUTPUT.gamma"}
