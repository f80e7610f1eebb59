"""The command, panel and overlay of a form check."""
