"""The document objects of a run."""
