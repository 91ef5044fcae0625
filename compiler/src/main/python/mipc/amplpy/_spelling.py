"""amplpy has each method under two names, and some that mipc has no counterpart of."""

from __future__ import annotations

from collections.abc import Callable
from typing import NoReturn, TypeVar

T = TypeVar("T", bound=type)


def in_both_spellings(cls: T) -> T:
    """Gives get_value the name getValue too."""
    for name, method in list(vars(cls).items()):
        first, *rest = name.split("_")
        if first and rest:
            setattr(cls, first + "".join(word.capitalize() for word in rest), method)
    return cls


def refuse(what: str, reason: str) -> NoReturn:
    raise NotImplementedError(f"mipc.amplpy does not offer {what}: {reason}")


class NotOffered:
    """A method that only says why there is no such method."""

    def __init__(self, reason: str) -> None:
        self._reason = reason
        self._name = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = f"{owner.__name__}.{name}"

    def __get__(self, _instance: object, _owner: type | None = None) -> Callable[..., NoReturn]:
        return lambda *_arguments, **_keywords: refuse(self._name, self._reason)
