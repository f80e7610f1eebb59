"""Progress and Cancel for long jobs, without knowing who watches."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import TypeVar

from TolChartWB.base.errors import Cancelled, TolChartError
from TolChartWB.base.translation import tr

T = TypeVar("T")


class Closed(Cancelled):
    """A document was closed during the work, so its objects may no longer be touched."""


class Watcher:
    """Runs jobs in place and shows nothing. The GUI puts a subclass in its stead."""

    def step(self, stage: str, done: int, total: int) -> None:
        """Note progress. May raise `Cancelled`."""

    def run(self, job: Callable[[], T]) -> T:
        """Run a job that touches no document."""
        return job()

    def busy(self) -> AbstractContextManager[None]:
        """Mark a stretch of work whose steps belong to one wait."""
        return nullcontext()


_watcher = Watcher()


def use_watcher(watcher: Watcher) -> None:
    global _watcher
    _watcher = watcher


def step(stage: str, done: int = 0, total: int = 0) -> None:
    _watcher.step(stage, done, total)


def run(job: Callable[[], T]) -> T:
    try:
        return _watcher.run(job)
    except MemoryError:
        raise TolChartError(
            tr(
                "There is not enough memory for this. Close other programs, or make the study "
                "smaller."
            )
        ) from None


def busy() -> AbstractContextManager[None]:
    return _watcher.busy()
