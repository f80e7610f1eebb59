"""The document objects of a plan in a plane."""
