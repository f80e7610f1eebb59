"""What can be wrong with a file, for a program to tell apart without reading the message."""

from TolChartWB.base.errors import InputError


class FileError(InputError):
    """`line` counts from 1: a line, or else a row, point or facet. It is 0 for the whole file."""

    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.line = line


class EmptyFileError(FileError):
    """It holds nothing of what was to be read."""


class ForeignFileError(FileError):
    """It is of another format or encoding."""


class DamagedError(FileError):
    """It breaks the rules of its format."""


class TruncatedError(DamagedError):
    """It ends before all that it announces."""


class NotFiniteError(DamagedError):
    """A coordinate is NaN or infinite."""


class AmbiguousError(FileError):
    """It has more than one reading, and the user must choose."""


class TooLargeError(FileError):
    """It is over a `limit`, in bytes or in whatever the message counts."""

    def __init__(self, message: str, limit: int = 0) -> None:
        super().__init__(message)
        self.limit = limit
