"""Where the add-on's files are: beside the package in a clone, inside it in a wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
ADDON = PACKAGE / "addon" if (PACKAGE / "addon" / "package.xml").is_file() else PACKAGE.parent
RESOURCES = ADDON / "Resources"
EXAMPLES = ADDON / "examples"

ADDON_ENTRIES = ("Init.py", "InitGui.py", "package.xml", "LICENSE", "Resources", "examples")
"""What FreeCAD needs in the add-on's folder, beside the package."""
