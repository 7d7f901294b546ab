"""Grids, polygons and the search for neighbours."""
