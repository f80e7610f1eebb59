"""The command, panel and overlay of a machining simulation."""
