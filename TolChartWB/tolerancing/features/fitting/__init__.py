"""Least-squares planes, lines, circles and cylinders, on which the types build their fits."""
