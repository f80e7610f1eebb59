"""The user's defaults for new objects. A saved document never depends on them."""

import FreeCAD as App

_GROUP = "User parameter:BaseApp/Preferences/Mod/TolChart"


class Preference:
    def __init__(self, name: str, default: str | float) -> None:
        self.name, self.default = name, default

    @property
    def text(self) -> str:
        return str(App.ParamGet(_GROUP).GetString(self.name, self.default))

    @property
    def number(self) -> float:
        return float(App.ParamGet(_GROUP).GetFloat(self.name, self.default))

    def set(self, value: str | float) -> None:
        group = App.ParamGet(_GROUP)
        (group.SetString if isinstance(value, str) else group.SetFloat)(self.name, value)


GENERAL_CLASS = Preference("GeneralClass", "mK")
GAP = Preference("Gap", 0.5)
PLANE_GAP = Preference("PlaneGap", 0.05)
PAPER = Preference("Paper", "A3")
AUTHOR = Preference("Author", "")
