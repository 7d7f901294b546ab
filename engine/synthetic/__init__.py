"""A synthetic river basin and its observations, made from a seed. Nothing here is real data."""

from .basin import Basin

__all__ = ["Basin"]
