"""The interactive variogram dialog. It needs pyqtgraph, and holds no mathematics."""
