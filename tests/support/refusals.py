"""Looking at errors and notes without reading their English."""

import re

import pytest

from TolChartWB.base.errors import InputError


def refusal(function, *arguments, **options):
    """Return the input error that a call must raise."""
    with pytest.raises(InputError) as caught:
        function(*arguments, **options)
    return caught.value


def numbers_in(*texts):
    """Return the whole numbers of each text."""
    return [[int(n.replace(",", "")) for n in re.findall(r"\d[\d,]*", text)] for text in texts]


def assert_refused(attempt, cases):
    """Each case is an input, and a pattern of the names or numbers that its error must quote.

    Faults of different kinds must not get the same message, or the wrong guard has caught one.
    """
    messages = [str(refusal(attempt, case)) for case, _ in cases]
    for message, (_, quoted) in zip(messages, cases, strict=True):
        assert re.search(quoted, message), message
    assert len(set(messages)) == len(messages)
