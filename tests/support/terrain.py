"""Small landscapes whose drainage is known. Heights are in metres."""

import numpy as np


def valley(shape=(60, 41)):
    """Steep sides drain along their rows to the middle column, which falls to the south."""
    row, column = np.indices(shape)
    return 1000.0 + 10 * np.abs(column - shape[1] // 2) - row


def forked():
    """81 × 81 cells. Two branches run diagonally from the north, and meet at (30, 40)."""
    row, column = np.indices((81, 81))
    return 1000.0 + 10 * np.abs(np.abs(column - 40) - np.maximum(30 - row, 0)) - row


def bowl():
    """61 × 61 cells. A crater of radius 20 at (30, 30), on a cone, tilted down to the south."""
    row, column = np.indices((61, 61))
    return 1200.0 - 10 * np.abs(np.hypot(row - 30, column - 30) - 20) - 0.5 * (row - 30)
