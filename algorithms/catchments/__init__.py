"""Algorithms for flows in catchments."""
