"""The command, panel and overlay of an inspection plan."""
