"""The document objects of a machining simulation."""
