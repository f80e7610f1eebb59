"""Trying a property on an object, and leaving the document as it was."""

from TolChartWB import api


def accepts(obj, name, value=None):
    """Tell whether `edit` takes a value, or with None the one that the property has."""
    document = obj.Document
    steps = document.UndoCount
    if value is None:
        value = getattr(obj, name)
        value = getattr(value, "Value", value)
    try:
        if obj.TolChartType == "LinkProcess":
            stack = next(each for each in obj.InList if each.TolChartType == "StackUp")
            api.set_process(stack, obj.Key, **{name: value})
        else:
            api.edit(obj, **{name: value})
    except api.InputError:
        return False
    if document.UndoCount > steps:
        document.undo()
    return True
