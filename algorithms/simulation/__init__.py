"""Algorithms for sequential simulation and risk."""
