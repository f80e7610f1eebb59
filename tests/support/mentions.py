"""Checks on a message that hold whatever its wording."""

import re
from contextlib import contextmanager

import pytest

from TolChartWB.base.errors import InputError


def mentions(text, words):
    """Tell whether a message has these names and numbers, each whole and in this order.

    >>> mentions("Row 12: B-C is 0.5 mm.", "12 B-C 0.5"), mentions("Row 12 is 0.55 mm.", "0.5")
    (True, False)
    """
    patterns = (rf"(?<!\w)(?<!\d\.){re.escape(word)}(?!\w|\.\d)" for word in words.split())
    return bool(words) and re.search(".*".join(patterns), text, re.DOTALL) is not None


@contextmanager
def refused(words):
    """Expect an `InputError` that `mentions` the words."""
    with pytest.raises(InputError) as caught:
        yield
    assert mentions(str(caught.value), words), str(caught.value)
