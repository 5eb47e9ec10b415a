"""Text that can be drawn and stored."""

import re

_SURROGATES = re.compile("[\ud800-\udfff]")


def legible(text: str) -> str:
    """Python keeps the bytes of a file's name that the locale cannot decode as no character."""
    return _SURROGATES.sub("\N{REPLACEMENT CHARACTER}", text)
