"""The study file of a machining simulation."""
