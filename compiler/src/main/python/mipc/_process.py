"""Starts mipc for one model, makes its calls, and sees to it that it ends."""

from __future__ import annotations

import contextlib
import io
import os
import select
import signal
import subprocess
import sys
import tempfile
import threading
import time
import weakref
from collections.abc import Callable
from pathlib import Path
from types import FrameType
from typing import IO, Any, cast

from . import _wire
from ._errors import MipcError

_NEEDS_JAVA = "mipc: error: Java 17 or later is needed; install it or set JAVA_HOME"
_CTRL_C = _wire.COUNT.pack(0)
_SECONDS_TO_START = 3
_SECONDS_TO_END = 2
_SECONDS_AWAKE = 0.001

_running: weakref.WeakSet[Process] = weakref.WeakSet()


def _launcher() -> list[str]:
    """A wheel has its own, and a checkout has one that first builds the jar."""
    package = Path(__file__).resolve().parent
    packed = package / "_jar" / "bin"
    if os.name == "nt":
        return [str(packed / "mipc.cmd")]
    if packed.is_dir():
        return ["/bin/sh", str(packed / "mipc")]
    for folder in package.parents:
        if (folder / "compiler" / "pom.xml").is_file():
            return ["/bin/sh", str(folder / "mipc")]
    raise MipcError(f"mipc: error: {package} is neither in a checkout nor installed from the wheel")


def _end(child: subprocess.Popen[bytes], log: IO[bytes]) -> None:
    """At the end of its pipes mipc ends its solvers, removes its temporary files and exits."""
    for pipe in (child.stdin, child.stdout, log):
        with contextlib.suppress(OSError):
            cast("IO[bytes]", pipe).close()
    try:
        child.wait(_SECONDS_TO_END)
    except subprocess.TimeoutExpired:
        if os.name == "nt":
            child.kill()
        else:
            os.killpg(child.pid, signal.SIGKILL)
        child.wait()


class Process:
    """One mipc. Calls from several threads take turns."""

    def __init__(self, directory: str) -> None:
        self.directory = directory
        self._log = tempfile.TemporaryFile()  # noqa: SIM115  # It lives as long as the process.
        # In a session of its own it gets no Ctrl-C from the terminal, so one at Python's prompt does it no harm.
        self._child = subprocess.Popen(
            [*_launcher(), "--for-python"],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            cwd=directory,
            start_new_session=True,
        )
        self._calls = cast("io.RawIOBase", self._child.stdin)
        self._answers = io.BufferedReader(cast("io.RawIOBase", self._child.stdout))
        self._poll = select.poll() if hasattr(select, "poll") and hasattr(os, "sched_yield") else None
        if self._poll is not None:
            self._poll.register(self._answers, select.POLLIN)
        self._end = weakref.finalize(self, _end, self._child, self._log)
        self._why_ended = "mipc: error: the model is closed"
        self._lock = threading.Lock()
        self._caller = 0
        self._is_new = True
        self._is_in_frame = False
        self._is_awaited = False
        self._interrupts = 0
        self._has_told = False
        _running.add(self)

    @property
    def is_running(self) -> bool:
        return self._end.alive

    def close(self) -> None:
        self._end()

    def disown(self) -> None:
        """For the child of a fork, whose copies of the pipes would keep mipc alive."""
        if self._end.detach():
            self._why_ended = "mipc: error: the model belongs to the process that made it"
            self._lock = threading.Lock()
            self._child.returncode = 0
            self._calls.close()
            self._answers.raw.close()

    def call(self, request: list[Any], hear: Callable[[list[Any]], None]) -> tuple[list[Any], bool]:
        """Gives the answer, and whether Ctrl-C was pressed meanwhile. What comes before the answer is heard."""
        frame = _wire.frame(request)
        if self._caller == threading.get_ident():
            raise MipcError("mipc: error: a model cannot be called while it prints")
        with self._lock:
            if not self.is_running:
                raise MipcError(self._why_ended)
            self._interrupts = 0
            self._has_told = False
            # An exception could come between any two steps, and lose a part of a frame.
            catches = signal.getsignal(signal.SIGINT) is signal.default_int_handler
            catches = catches and threading.current_thread() is threading.main_thread()
            try:
                self._caller = threading.get_ident()
                if catches:
                    signal.signal(signal.SIGINT, self._on_ctrl_c)
                return self._exchange(frame, hear), self._interrupts > 0
            except BaseException:
                if self._is_in_frame:
                    self.close()
                elif self._is_awaited:
                    self._tell_of_ctrl_c()
                raise
            finally:
                self._caller = 0
                if catches:
                    signal.signal(signal.SIGINT, signal.default_int_handler)

    def _exchange(self, frame: bytearray, hear: Callable[[list[Any]], None]) -> list[Any]:
        # The last call may have been given up before its answer came.
        while self._is_awaited:
            self._receive()
        self._has_told = False
        self._is_in_frame = self._is_awaited = True
        self._send(frame)
        self._is_in_frame = False
        if self._is_new:
            self._is_new = False
            self._await_start()
        self._stay_awake()
        while True:
            if self._interrupts:
                self._tell_of_ctrl_c()
            message = self._receive()
            if not self._is_awaited:
                return message
            hear(message)

    def _await_start(self) -> None:
        """A checkout says that it is building, and Java's own options may print before mipc does."""
        if os.name != "nt" and not select.select([self._answers], [], [], _SECONDS_TO_START)[0]:
            sys.stderr.write(self._said())
        while self._answers.readline() not in (b"mipc is ready\n", b""):
            pass

    def _on_ctrl_c(self, _number: int, _frame: FrameType | None) -> None:
        """The first asks mipc to stop. The second does not wait for that."""
        self._interrupts += 1
        if not self._is_in_frame:
            self._tell_of_ctrl_c()
            if self._interrupts > 1:
                raise KeyboardInterrupt

    def _tell_of_ctrl_c(self) -> None:
        if not self._has_told and self.is_running:
            self._has_told = True
            with contextlib.suppress(OSError):
                self._calls.write(_CTRL_C)

    def _send(self, frame: bytearray) -> None:
        rest = memoryview(frame)
        # If mipc has ended, the reading that follows says why.
        with contextlib.suppress(OSError):
            while rest:
                rest = rest[self._calls.write(rest) :]

    def _stay_awake(self) -> None:
        """A small call is answered so soon that falling asleep and waking would take longer."""
        if self._poll is not None:
            until = time.perf_counter() + _SECONDS_AWAKE
            while not self._poll.poll(0) and time.perf_counter() < until:
                os.sched_yield()

    def _receive(self) -> list[Any]:
        self._answers.peek(1)
        self._is_in_frame = True
        head = self._answers.read(_wire.COUNT.size)
        length = _wire.COUNT.unpack(head)[0] if len(head) == _wire.COUNT.size else 0
        data = self._answers.read(length) if 0 < length <= _wire.MOST_BYTES else b""
        if not data or len(data) < length:
            raise self._ended()
        message: list[Any] = _wire.read(data)[0]
        self._is_awaited = message[0] in ("output", "warning")
        self._is_in_frame = False
        return message

    def _said(self) -> str:
        self._log.seek(0)
        return self._log.read().decode(errors="replace")

    def _ended(self) -> MipcError:
        said = self._said().replace("mipc: building\n", "").strip()
        self.close()
        if "UnsupportedClassVersionError" in said or self._child.returncode == 9009:
            said = _NEEDS_JAVA
        elif "mipc: error:" not in said:
            said = f"mipc: error: mipc has ended with the code {self._child.returncode}\n{said}".strip()
        self._why_ended = said
        return MipcError(said)


def _disown_all() -> None:
    for process in list(_running):
        process.disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown_all)
