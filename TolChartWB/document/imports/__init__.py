"""Tolerances from TechDraw pages, STEP files and tables."""
