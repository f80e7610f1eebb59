"""Point files, a module a format."""
