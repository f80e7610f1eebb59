"""New tolerances that meet an assembly's requirements."""
