"""Feature types, a module a type. Each answers for itself."""
