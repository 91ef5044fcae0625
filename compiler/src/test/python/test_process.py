import gc
import os
import signal
import threading
import time
from pathlib import Path

import pytest

import mipc

# A market split: a solution is found at once, and a proof takes hours.
HARD = """
param a{i in 1..6, j in 1..50} = floor(Uniform(0, 100));
var x{1..50} binary; var over{1..6} >= 0; var under{1..6} >= 0;
minimize miss: sum{i in 1..6} (over[i] + under[i]);
s.t. half{i in 1..6}: sum{j in 1..50} a[i,j] * x[j] + under[i] - over[i] = floor(sum{j in 1..50} a[i,j] / 2);
"""

SOLVING = f"""
import mipc, sys
m = mipc.Model()
m.eval('''{HARD}''')
print(m._client.process._child.pid)
"""


def session(leader):
    """The processes that mipc has started, and itself, with the seconds that each has worked."""
    found = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            fields = path.read_text().rpartition(")")[2].split()
        except OSError:
            continue
        if int(fields[3]) == leader and fields[0] != "Z":
            found[int(path.parent.name)] = int(fields[11]) / os.sysconf("SC_CLK_TCK")
    return found


def wait_until(condition):
    for _ in range(3000):
        if condition():
            return
        time.sleep(0.02)
    pytest.fail("it never happened")


def wait_for_solver(leader):
    wait_until(lambda: any(seconds > 1.5 for pid, seconds in session(leader).items() if pid != leader))


def test_ctrl_c_stops_a_solve_and_keeps_the_best_solution(python):
    user = python(
        SOLVING
        + "m.solve(); print(m.solve_result, m.status, m.get_value('miss') < 1000)\nm.var['x'].fix(); m.solve(); print(m.status)"
    )
    wait_for_solver(int(user.stdout.readline()))
    os.killpg(user.pid, signal.SIGINT)
    printed = user.communicate()[0]
    assert "Ctrl-C has stopped the solve" in printed
    assert printed.endswith("limit feasible True\noptimal\n")


@pytest.mark.parametrize(
    "loop", ["m.eval('print 1; repeat { let n := n + 1; };')", "print(1)\n    while True: m.solve()", "print(1); input()"]
)
def test_any_other_ctrl_c_is_a_keyboard_interrupt_that_leaves_the_model_usable(python, loop):
    user = python(f"""
import mipc, warnings
warnings.simplefilter("always")
m = mipc.Model()
m.eval("param n default 0; var x >= 2; minimize z: x; solve;")
try:
    {loop}
except KeyboardInterrupt:
    m.solve()
    print(m.status, m.get_value("z"))
""")
    assert user.stdout.readline() == "1\n"
    # In the loop of solves, one may be cut short and take the first for itself.
    os.killpg(user.pid, signal.SIGINT)
    printed = []
    for line in user.stdout:
        if "Ctrl-C has stopped the solve" in line:
            os.killpg(user.pid, signal.SIGINT)
        printed.append(line)
    assert printed[-1:] == ["optimal 2\n"], printed


def test_a_time_limit_keeps_the_best_solution(m):
    m.eval(HARD)
    m.solve(time_limit=1.5)
    assert (m.solve_result, m.status) == ("limit", "feasible")
    assert len(m.var["x"].to_dict()) == 50


@pytest.mark.parametrize("ending", ["", "import os; os._exit(0)", "raise ValueError"])
def test_no_process_outlives_python(python, ending):
    user = python(SOLVING + f"m.solve(time_limit=0.1)\n{ending}")
    leader = int(user.stdout.readline())
    user.wait()
    wait_until(lambda: not session(leader))


def test_no_process_outlives_a_python_that_is_killed_in_a_solve_although_its_child_lives(python):
    user = python(SOLVING + "import os\nif os.fork() == 0:\n    sys.stdin.read()\n    os._exit(0)\nm.solve()")
    leader = int(user.stdout.readline())
    wait_for_solver(leader)
    user.kill()
    wait_until(lambda: not session(leader))


def test_a_model_ends_once_nothing_refers_to_it_and_says_so_once_it_is_closed():
    m = mipc.Model()
    m.eval("param p := 1;")
    leader, p = m._client.process._child.pid, m.param["p"]
    del m
    assert p.value() == 1
    gc.disable()
    try:
        del p
        assert leader not in session(leader)
    finally:
        gc.enable()
    with mipc.Model() as closed:
        pass
    with pytest.raises(mipc.MipcError, match="closed"):
        closed.eval("")


def test_a_process_that_is_killed_is_an_error_and_no_hang():
    m = mipc.Model()
    os.kill(m._client.process._child.pid, signal.SIGKILL)
    for _ in range(2):
        with pytest.raises(mipc.MipcError, match="has ended with the code -9"):
            m.get_value("1")


@pytest.mark.parametrize("java", ["", "#!/bin/sh\necho 'java.lang.UnsupportedClassVersionError: mipc/cli/Main' >&2; exit 1"])
def test_a_missing_or_old_java_gets_one_clear_message(tmp_path, monkeypatch, capfd, java):
    (tmp_path / "bin").mkdir()
    if java:
        (tmp_path / "bin/java").write_text(java)
        (tmp_path / "bin/java").chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(mipc.MipcError) as raised:
        mipc.Model()
    assert str(raised.value) == "mipc: error: Java 17 or later is needed; install it or set JAVA_HOME"
    assert capfd.readouterr() == ("", "")


def test_threads_take_turns(m):
    m.eval("param p{k in 1..4} = k;")
    totals = {}

    def add(k):
        totals[k] = sum(m.param["p"][k] for _ in range(200))

    threads = [threading.Thread(target=add, args=[k]) for k in range(1, 5)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert totals == {1: 200, 2: 400, 3: 600, 4: 800}


def test_an_exception_while_a_call_prints_leaves_the_model_usable(m, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("builtins.print", lambda *_, **__: m.get_value("1"))
        with pytest.raises(mipc.MipcError, match="while it prints"):
            m.eval("param n default 0; print 1; repeat { let n := n + 1; };")
    assert m.get_value("6 * 7") == 42
