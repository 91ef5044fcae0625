"""A notebook makes hundreds of AMPL objects in a loop. Each takes over the process of one that is gone, which is warm already."""

from __future__ import annotations

import contextlib
import os
import weakref

from .._client import Client, Listener
from .._errors import MipcError
from .._process import Process

# At most one, with the environment that it was started in.
_spare: dict[None, tuple[Process, dict[str, str]]] = {}


def _keep(process: Process, environment: dict[str, str]) -> None:
    if process.is_running:
        _spare[None] = process, environment


def start_client(listener: Listener, directory: str) -> Client:
    environment = dict(os.environ)
    process, began_in = _spare.pop(None, (None, None))
    client = None
    if process is not None and (process.directory, began_in) == (directory, environment):
        # It may have been killed meanwhile.
        with contextlib.suppress(MipcError):
            client = Client(listener, process, like_ampl=True, allow_write=True)
    client = client or Client(listener, Process(directory), like_ampl=True, allow_write=True)
    weakref.finalize(client, _keep, client.process, environment)
    return client
