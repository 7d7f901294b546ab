"""Distributions, drifts, transforms, and estimates with their scores."""
