"""Layers to arrays and back. Every difference between QGIS versions lives here."""
