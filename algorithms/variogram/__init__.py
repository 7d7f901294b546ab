"""Algorithms that estimate and fit variograms."""
