"""What a migration has changed so far. FreeCAD could take it back only through an undo step."""

from dataclasses import dataclass, field
from typing import Any

from TolChartWB.document.core.compat import DocumentObject


@dataclass
class Journal:
    values: list[tuple[DocumentObject, str, Any]] = field(default_factory=list)
    added: list[tuple[DocumentObject, str]] = field(default_factory=list)
    """Properties."""
    made: list[DocumentObject] = field(default_factory=list)
    deleted: list[DocumentObject] = field(default_factory=list)
    """These stay until the migration has ended well."""

    def note(self, obj: DocumentObject, name: str) -> None:
        """Keep a property's value, before it changes."""
        if name in obj.PropertiesList:
            self.values.append((obj, name, getattr(obj, name)))

    def take_back(self) -> None:
        for obj, name, value in reversed(self.values):
            if name in obj.PropertiesList and getattr(obj, name) != value:
                setattr(obj, name, value)
        for obj, name in self.added:
            obj.removeProperty(name)
        for obj in reversed(self.made):
            obj.Document.removeObject(obj.Name)
