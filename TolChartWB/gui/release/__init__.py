"""The command, panel and overlay of the release check."""
