"""Vector drawings and plots, for any report."""
