"""Simulated parts, made and judged a block at a time."""
