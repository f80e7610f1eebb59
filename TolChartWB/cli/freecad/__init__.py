"""Running a verb in FreeCAD's own Python."""
