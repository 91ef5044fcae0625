import os
import subprocess
import sys
from pathlib import Path

import pytest

import mipc

ROOT = Path(__file__).resolve().parents[4]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def shared_model():
    with mipc.Model() as model:
        yield model


@pytest.fixture
def m(shared_model):
    """An empty model. One process serves all tests that need none of their own."""
    shared_model.eval("reset; reset options;")
    return shared_model


@pytest.fixture
def workshop(m):
    """The manual's first model. An hour earns 20 on chairs, 15 on tables and 10 on shelves."""
    m.read(ROOT / "docs/examples/workshop.mod")
    m.read(ROOT / "docs/examples/workshop.dat")
    return m


@pytest.fixture
def python(tmp_path):
    """Starts a program in a Python of its own, as a terminal would."""
    started = []

    def start(program, **environment):
        command = [sys.executable, "-u", "-c", program]
        options = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        started.append(
            subprocess.Popen(command, cwd=tmp_path, env={**os.environ, **environment}, start_new_session=True, **options)
        )
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.communicate()
