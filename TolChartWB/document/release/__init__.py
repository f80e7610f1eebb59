"""The document objects of the release check."""
