"""The chain of links from one feature of an assembly to another."""
