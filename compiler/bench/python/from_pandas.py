"""Times the Python package: from_pandas.py in|out|dict|sites|solves N.

It prints the seconds that a user of a notebook waits, which begin once the data are in pandas.
"""

import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd

import mipc

TABLE = "set S dimen 2; param v{S};"

SITES = """
set I; param c{I, I};
var open{I} binary;
var serve{I, I} >= 0;
minimize cost: sum{i in I} 500 * open[i] + sum{i in I, j in I} c[i,j] * serve[i,j];
s.t. once{j in I}: sum{i in I} serve[i,j] = 1;
s.t. link{i in I, j in I}: serve[i,j] <= open[i];
"""


def table_in(_rows: int) -> float:
    """With the start of mipc, as the run that reads the same CSV file has."""
    frame = pd.read_csv("table.csv")
    began = time.perf_counter()
    with mipc.Model() as m:
        m.eval(TABLE)
        m.set_data(frame.set_index(["u", "h"]), "S")
        m.eval("print card(S), sum{(u,h) in S} v[u,h];")
        return time.perf_counter() - began


def values_out(rows: int, as_dict: bool = False) -> float:
    with mipc.Model() as m:
        m.read(Path(__file__).with_name("values.mod"))
        m.param["n"] = rows
        m.solve()
        began = time.perf_counter()
        values = m.var["x"].to_dict() if as_dict else m.var["x"].to_pandas()
        seconds = time.perf_counter() - began
    assert len(values) == rows
    return seconds


def sites(n: int) -> float:
    """As with_linopy.py does, it counts the making of the costs. It also counts the start of mipc."""
    began = time.perf_counter()
    k = np.arange(n)
    px, py = k * 7919 % 1009, k * k * 31 % 997
    costs = pd.DataFrame(1 + np.hypot(px[:, None] - px, py[:, None] - py))
    with mipc.Model() as m:
        m.eval(SITES)
        m.set["I"] = costs.index
        m.param["c"] = costs
        m.write("out.lp")
        return time.perf_counter() - began


def solves(rounds: int) -> float:
    """The loop of small.run, after its first solve."""
    script = (Path(__file__).parent.parent / "loops" / "small.run").read_text()
    with mipc.Model() as m:
        m.eval(script[: script.index("for {")])
        m.solve()
        began = time.perf_counter()
        total = 0.0
        for k in range(1, rounds + 1):
            m.param["hours"] = k / 10
            m.solve()
            total += m.obj["profit"].value()
        return time.perf_counter() - began


CASES = {"in": table_in, "out": values_out, "dict": lambda rows: values_out(rows, True), "sites": sites, "solves": solves}

if __name__ == "__main__":
    print(f"{CASES[sys.argv[1]](int(sys.argv[2])):.3f}")
