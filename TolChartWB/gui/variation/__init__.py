"""The command, panel and overlay of an assembly's variation."""
