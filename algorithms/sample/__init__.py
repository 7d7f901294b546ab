"""The synthetic sample basin, and the project that shows it."""
