"""Grids, polygons and the search for neighbours.

>>> from kariz.engine.geometry.grid import Grid
>>> triangle = [[(0, 0), (200, 0), (0, 250)]]
>>> Grid.covering((0, 0, 200, 200), 100).clipped([triangle]).centres().tolist()
[[50.0, 150.0], [50.0, 50.0], [150.0, 50.0]]
"""
