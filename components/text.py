"""Text that can be drawn and stored."""

import contextlib
import re

_SURROGATES = re.compile("[\ud800-\udfff]")


def legible(text: str) -> str:
    """Python keeps the bytes of a file's name that the locale cannot decode as no character."""
    with contextlib.suppress(UnicodeError):  # they are nearly always UTF-8
        return text.encode(errors="surrogateescape").decode()
    return _SURROGATES.sub("\N{REPLACEMENT CHARACTER}", text)
