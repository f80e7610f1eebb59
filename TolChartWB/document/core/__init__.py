"""Stored objects, undo steps, and watching documents for changes."""
