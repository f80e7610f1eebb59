"""The document objects of the assembly check."""
