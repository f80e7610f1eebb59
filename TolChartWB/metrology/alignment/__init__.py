"""Laying measured points on the model, and assigning them to faces."""
