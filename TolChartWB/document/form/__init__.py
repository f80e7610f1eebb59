"""The form check of points that have no model."""
