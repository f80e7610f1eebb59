"""The workbench in FreeCAD's window: its toolbar, menu, tree and preferences."""
