"""The calls of one model. mipc.Model and mipc.amplpy.AMPL are two faces of this."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Sequence
from typing import Any, NamedTuple

from ._errors import MipcError, MipcWarning, Report, UnknownNameError
from ._members import Column, Members
from ._process import Process
from ._table import Table

_PACKAGE = os.path.dirname(__file__)

# The kinds of error that are also a KeyError.
UNKNOWN = ("UNDECLARED", "WRONG_KIND", "OUT_OF_DOMAIN", "NO_VALUE")


class Declaration(NamedTuple):
    """What a model says of a name."""

    name: str
    kind: str
    arity: int
    dimension: int
    index_sets: list[str]
    headings: list[str]
    traits: list[str]
    text: str


class Listener:
    """Takes what a model prints, warns of and fails with."""

    def output(self, text: str) -> None:
        print(text, end="", flush=True)

    def warning(self, report: Report) -> None:
        level, frame = 1, sys._getframe()
        while frame.f_back is not None and frame.f_code.co_filename.startswith(_PACKAGE):
            level, frame = level + 1, frame.f_back
        warnings.warn(report.text, MipcWarning, stacklevel=level)

    def error(self, report: Report) -> Exception:
        return UnknownNameError(report.text) if report.kind in UNKNOWN else MipcError(report.text)


class Client:
    def __init__(self, listener: Listener, process: Process, *, like_ampl: bool, allow_write: bool) -> None:
        """One that is `like_ampl` prints each solve, sorts rows as `display` does, and gives old values after a failed solve."""
        self.listener = listener
        self.process = process
        self.members = Members()
        self._declarations: dict[str, Declaration] = {}
        try:
            self.version: str = self.call("start", like_ampl, allow_write)
        except BaseException:
            process.close()
            raise

    def call(self, *request: object, may_solve: bool = False) -> Any:
        """A call that `may_solve` gives whether it has answered a Ctrl-C by ending a solve early."""
        reports: list[Report] = []

        def hear(message: list[Any]) -> None:
            if message[0] == "warning":
                reports.append(Report(*message[1:]))
            elif message[1]:
                self.listener.output(message[1])

        answer, interrupted = self.process.call(list(request), hear)
        # A warning may be raised as an error, which must not cut the call short.
        for report in reports:
            self.listener.warning(report)
        if interrupted and not (may_solve and answer[1] is True):
            raise KeyboardInterrupt
        if answer[0] == "error":
            raise self.listener.error(Report(*answer[1:]))
        return answer[1]

    def run(self, call: str, argument: object) -> None:
        """Makes a call that runs text, and so may change any declaration."""
        self._declarations.clear()
        self.call(call, argument, may_solve=True)

    def path(self, file: str | os.PathLike[str]) -> str:
        """mipc stays in the folder where it began, and Python may have moved on."""
        name = os.path.expanduser(file)
        return name if os.getcwd() == self.process.directory else os.path.abspath(name)

    def declaration(self, name: str, kind: str = "") -> Declaration:
        found = self._declarations.get(name)
        if found is None:
            if not isinstance(name, str):
                raise TypeError(f"a name is a string, not {name!r}")
            _, own, arity, dimension, *rest = self.call("describe", str(name))
            found = self._declarations[name] = Declaration(str(name), own, int(arity), int(dimension), *rest)
        if kind and found.kind != kind:
            article = "an" if kind == "objective" else "a"
            raise self.listener.error(Report(f"mipc: error: the {found.kind} '{name}' is not {article} {kind}", "WRONG_KIND"))
        return found

    def table(self, items: Sequence[str]) -> Table:
        return self._restored(self.call("table", ", ".join(items)))

    def member(self, name: str, key: Sequence[object]) -> Table:
        return self._restored(self.call("member", name, _one_row(key)))

    def require(self, name: str, key: Sequence[object]) -> None:
        """Raises an error unless a declaration takes these subscripts."""
        self.call("require", name, _one_row(key))

    def _restored(self, answer: list[Any]) -> Table:
        keys, headings, columns = answer
        back = self.members.column_back
        return Table([back(key) for key in keys], headings, [back(column) for column in columns])

    def value(self, item: str, key: Sequence[object] | None = None) -> Any:
        """Of an expression, or of one member of a name."""
        value = self.call("value", item, None if key is None else _one_row(key))
        return self.members.back(value) if type(value) is str else value

    def assign(self, keys: list[Column], columns: dict[str, Column], set_name: str = "", is_square: bool = False) -> None:
        self.call("assign", set_name, keys, list(columns), list(columns.values()), is_square)

    def set_option(self, name: str, value: object) -> bool:
        """Says whether the option has an effect."""
        if isinstance(value, dict):
            value = " ".join(f"{word}={_option_text(part)}" for word, part in value.items())
        return bool(self.call("set_option", name, _option_text(value)))


def _one_row(key: Sequence[object]) -> list[list[object]]:
    """Subscripts travel as columns."""
    return [[part] for part in key]


def _option_text(value: object) -> str:
    return str(int(value)) if isinstance(value, bool) else "" if value is None else str(value)
