"""The command, panel and overlay of the assembly check."""
