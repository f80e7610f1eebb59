"""The document objects of a measured blank."""
