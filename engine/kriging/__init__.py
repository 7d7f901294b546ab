"""Kriging systems, and kriging and cokriging of point data."""

from .system import KrigingSystem

__all__ = ["KrigingSystem"]
