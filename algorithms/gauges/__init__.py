"""Algorithms for rain-gauge networks."""
