"""The form of one cloud that has no model."""
