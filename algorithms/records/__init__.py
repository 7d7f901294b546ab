"""Algorithms for the records of gauges."""

from .flowindices import FlowIndicesAlgorithm
from .importrecords import ImportRecordsAlgorithm

ALGORITHMS = (ImportRecordsAlgorithm, FlowIndicesAlgorithm)
