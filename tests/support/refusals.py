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
