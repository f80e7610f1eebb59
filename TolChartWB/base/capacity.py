"""Refusing a study that is too large, before the work starts. See docs/reference/limits.md."""

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr


def check_count(what: str, count: int, most: int, fix: str) -> None:
    if count > most:
        raise InputError(
            tr(
                "{what}: there are {count:,}, and the limit is {most:,}. {fix}",
                what=what,
                count=count,
                most=most,
                fix=fix,
            )
        )
