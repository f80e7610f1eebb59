"""The errors that are meant for the user to read."""


class TolChartError(Exception):
    """Base of every error whose message is shown as it is, without a traceback."""


class InputError(TolChartError, ValueError):
    """Input that cannot be used. The message names the place and the fix."""


class NewerFormat(InputError):
    """A document that a newer TolChart saved."""


class OlderFormat(InputError):
    """An object that could not yet be brought up from an older format."""


class Cancelled(TolChartError):
    """The user stopped a long job."""
