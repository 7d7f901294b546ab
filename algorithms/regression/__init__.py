"""Algorithms for local regression and the analyses that lead up to it."""
