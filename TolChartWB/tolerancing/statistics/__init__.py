"""Process distributions, and what every sampled analysis counts."""
