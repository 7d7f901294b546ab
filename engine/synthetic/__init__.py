"""A synthetic river basin and its observations, made from a seed. Nothing here is real data.

The first reach is the outlet, so it drains the most:

>>> basin = Basin.generate(1)
>>> int(basin.areas.argmax())
0
"""

from .basin import Basin

__all__ = ["Basin"]
