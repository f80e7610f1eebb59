import sys
from pathlib import Path

import pytest

try:
    import FreeCAD
except ImportError:
    sys.path.append("/usr/lib/freecad/lib")
    import FreeCAD

# Debian leaves the workbenches off the path of a Python that imports FreeCAD.
sys.path += [str(Path(FreeCAD.getResourceDir(), p)) for p in ("Ext", "Mod", "Mod/Assembly")]

sys.path.insert(0, str(Path(__file__).parent.parent))


@pytest.fixture(autouse=True)
def _tidy(capfd):
    yield
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    FreeCAD.Units.setSchema(0)
    assert "Traceback" not in "".join(capfd.readouterr())


@pytest.fixture
def doc():
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    return document
