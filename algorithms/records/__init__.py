"""Algorithms for the records of gauges."""

from .flowindices import FlowIndicesAlgorithm
from .importrecords import ImportRecordsAlgorithm
from .recordmeans import RecordMeansAlgorithm

ALGORITHMS = (ImportRecordsAlgorithm, FlowIndicesAlgorithm, RecordMeansAlgorithm)
