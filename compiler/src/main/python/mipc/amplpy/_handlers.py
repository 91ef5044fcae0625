"""Where the output, the warnings and the errors of an AMPL object go."""

from __future__ import annotations

import enum
import sys

from .._client import UNKNOWN, Listener
from .._errors import MipcError, Report, UnknownNameError
from ._spelling import in_both_spellings


@in_both_spellings
class AMPLException(MipcError):
    """An error or a warning, with mipc's message."""

    def __init__(self, message: str, source: str = "", line: int = 0, offset: int = 0) -> None:
        super().__init__(message)
        self._place = source, line, offset

    def get_message(self) -> str:
        return str(self)

    def get_source_name(self) -> str:
        return self._place[0]

    def get_line_number(self) -> int:
        return self._place[1]

    def get_offset(self) -> int:
        return self._place[2]


class UnknownEntityError(AMPLException, UnknownNameError):
    """amplpy raises KeyError here."""


class UnreadableFileError(AMPLException, OSError):
    """amplpy raises OSError here."""


class StrictComparisonError(AMPLException):
    """The model compares continuous values strictly, and has no tolerance for that."""


_EXCEPTIONS: dict[str, type[AMPLException]] = {
    **dict.fromkeys(UNKNOWN, UnknownEntityError),
    "CANNOT_READ": UnreadableFileError,
    "STRICT": StrictComparisonError,
}


class Kind(enum.IntEnum):
    """What has printed a text. mipc tells only a call of solve() or display() from all else."""

    DISPLAY = 3
    SOLVE = 11
    MISC = 16


class OutputHandler:
    def output(self, kind: Kind, msg: str) -> None:  # noqa: ARG002
        print(msg, end="", flush=True)


class ErrorHandler:
    def error(self, exception: AMPLException) -> None:
        raise exception

    def warning(self, exception: AMPLException) -> None:
        print(exception, file=sys.stderr, flush=True)


# A notebook makes one AMPL object after another, and need not hear of its solver from each.
_noticed: set[str] = set()


class Handlers(Listener):
    def __init__(self) -> None:
        self.output_handler = OutputHandler()
        self.error_handler = ErrorHandler()
        self.kind = Kind.MISC
        self.captured: list[str] | None = None

    def output(self, text: str) -> None:
        if self.captured is None:
            self.output_handler.output(self.kind, text)
        else:
            self.captured.append(text)

    def warning(self, report: Report) -> None:
        if report.kind in ("OTHER_SOLVER", "DIRECTIVES_PASSED", "STRICT"):
            notice = report.text.partition("warning: ")[2].partition("\n")[0]
            if notice in _noticed:
                return
            _noticed.add(notice)
        self.error_handler.warning(self.error(report))

    def error(self, report: Report) -> AMPLException:
        return _EXCEPTIONS.get(report.kind, AMPLException)(report.text, report.source, int(report.line), int(report.column))
