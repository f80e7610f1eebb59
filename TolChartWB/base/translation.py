"""Translation for every layer. The GUI plugs Qt's `translate` in; elsewhere text stays English."""

from collections.abc import Callable

CONTEXT = "TolChart"

_translate: Callable[[str, str], str] | None = None


def use_translator(translate: Callable[[str, str], str]) -> None:
    """Send all later text through `translate(context, text)`."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, then fill in its `{names}`.

    >>> tr("{part} has no mate.", part="Lid")
    'Lid has no mate.'
    """
    if _translate is not None:
        text = _translate(CONTEXT, text)
    return text.format(**values) if values else text


def tr_later(text: str) -> str:
    """Mark a literal for the translators where it is defined; `tr` translates it on use."""
    return text
