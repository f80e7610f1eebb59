"""Open saved documents in a FreeCAD that has not yet imported the modules of their objects."""

import sys
from pathlib import Path

import FreeCAD as App
from fresh_start import finish, folder, start, user

start()
for path in sys.argv[2:]:
    document = App.openDocument(path)
    user.settle()
    ours = [obj for obj in document.Objects if hasattr(obj, "TolChartType")]
    assert ours, path
    for obj in ours:
        place, view = (path, obj.Name), obj.ViewObject.Proxy
        assert type(obj.Proxy).__module__.startswith("TolChartWB.document."), place
        assert type(view).__module__.startswith("TolChartWB.gui."), place
        assert Path(view.getIcon()).is_relative_to(folder), place
        assert not getattr(obj, "Problem", "") and "Invalid" not in obj.State, place
    user.double_click(ours[-1])
    assert user.panel() and not user.message_boxes(), path
    user.close_all()
finish(f"{len(sys.argv) - 2} documents")
