"""Algorithms for the records of gauges."""

from .flowindices import FlowIndicesAlgorithm

ALGORITHMS = (FlowIndicesAlgorithm,)
