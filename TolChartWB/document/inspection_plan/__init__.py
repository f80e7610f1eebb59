"""The document objects of an inspection plan."""
