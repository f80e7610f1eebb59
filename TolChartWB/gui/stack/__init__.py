"""The command, panel and overlay of a stack-up."""
