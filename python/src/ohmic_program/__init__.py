"""Ohmic's Java program. This is apart from `ohmic`, so that the command starts without importing NumPy and SciPy."""
