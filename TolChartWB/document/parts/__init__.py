"""A part's tolerances, as document objects."""
