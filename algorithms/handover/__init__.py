"""Packing results for a client: data, a project, print layouts and reports in one folder."""

from .handover import HandoverAlgorithm

ALGORITHMS = (HandoverAlgorithm,)
