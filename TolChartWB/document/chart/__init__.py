"""The document objects of a tolerance chart."""
