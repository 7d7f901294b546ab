"""Algorithms that krige point data."""
