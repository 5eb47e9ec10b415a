"""Optional dependencies, loaded when they are first needed."""

from importlib import import_module
from types import ModuleType

from components.errors import InputError


def require(module: str, extra: str, purpose: str) -> ModuleType:
    try:
        return import_module(module)
    except ModuleNotFoundError:
        raise InputError(
            f"{purpose} needs the extra '{extra}': in the checkout, run pip install \".[{extra}]\""
        ) from None
