"""Tolerances from drawings, STEP files and tables."""
