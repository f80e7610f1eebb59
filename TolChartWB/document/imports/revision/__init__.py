"""Replacing imported solids with those of a later STEP file."""
