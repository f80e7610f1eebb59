"""The ways out of a study: its results, its sheets and its files."""
