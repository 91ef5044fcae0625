"""What mipc reports, and the exceptions that carry it."""

from __future__ import annotations

from typing import NamedTuple


class MipcError(RuntimeError):
    """Bad input, or a failure of the solver or the system. The message is what the command line would print."""


class MipcWarning(UserWarning):
    """Something doubtful in a model or its data."""


class UnknownNameError(MipcError, KeyError):
    """A name or a member that a model lacks."""

    # KeyError would show the message in quotes.
    __str__ = BaseException.__str__


class Report(NamedTuple):
    """An error or a warning. Its kind is a constant of one of the compiler's lists of messages."""

    text: str
    kind: str = ""
    source: str = ""
    line: float = 0
    column: float = 0
