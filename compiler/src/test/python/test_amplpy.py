import re

import numpy as np
import pandas as pd
import pytest
from IPython.core.interactiveshell import InteractiveShell

from mipc.amplpy import AMPL, AMPLException, DataFrame, ErrorHandler, Kind, OutputHandler


@pytest.fixture
def ampl(root):
    """The manual's first model. An hour earns 20 on chairs, 15 on tables and 10 on shelves."""
    ampl = AMPL()
    ampl.read(root / "docs/examples/workshop.mod")
    ampl.readData(root / "docs/examples/workshop.dat")
    return ampl


def test_a_solve_prints_as_in_ampl(ampl, capsys):
    ampl.eval("reset options;")
    ampl.solve()
    assert re.fullmatch(r"HiGHS [\d.]+: optimal solution; objective 2100\n", capsys.readouterr().out)
    ampl.solve(verbose=False)
    assert "objective 2100" in ampl.solve(return_output=True)
    assert "total = 2100" in ampl.getOutput("display total;")
    assert capsys.readouterr().out == ""
    assert (ampl.solve_result, ampl.solve_result_num) == ("solved", 0)


def test_a_solver_that_is_lacking_gets_one_notice_in_a_whole_notebook(capsys):
    for _ in range(3):
        ampl = AMPL()
        ampl.eval("var x >= 1; minimize z: x;")
        ampl.solve(solver="xpress", xpress_options="outlev=1")
        ampl.solve()
    printed = capsys.readouterr()
    assert (printed.out.count("HiGHS"), printed.err.count("no solver 'xpress'")) == (6, 1)


def test_results_have_the_shapes_that_notebooks_expect(ampl):
    ampl.solve()
    make = ampl.getVariable("make")
    assert list(make.to_dict().items()) == [("chair", 30), ("shelf", 0), ("table", 10)]
    assert make.to_list(skip_index=True) == [30, 0, 10]
    expected = pd.DataFrame({"make.val": [30, 0, 10]}, index=["chair", "shelf", "table"])
    pd.testing.assert_frame_equal(make.getValues().toPandas(), expected)
    assert make.get_values(["ub", "rc"]).to_dict()["shelf"] == (20, -15)
    assert [(index, one.name(), one.value()) for index, one in make][2] == ("table", "make['table']", 10)
    assert (make["table"].ub(), make.get("table").sstatus(), make.find("sofa"), make.numInstances()) == (15, "bas", None, 3)
    assert (ampl.con["work"].dual(), ampl.con["work"].body(), ampl.con["work"].isLogical()) == (15, 120, False)
    assert (ampl.obj["total"].get().value(), ampl.obj["total"].result(), ampl.obj["total"].minimization()) == (
        2100,
        "solved",
        False,
    )
    assert ampl.get_current_objective().name() == "total"
    assert ampl.get_solution() == {"make['chair']": 30, "make['table']": 10}
    assert ampl.get_solution(flat=False, zeros=True) == {"make": {"chair": 30, "shelf": 0, "table": 10}}
    assert [name for name, _ in ampl.get_parameters()] == ["profit", "hours", "orders", "available"]
    assert type(ampl.param["available"].value()) is int
    assert str(ampl.get_entity("available")) == "param available default 120;"


def test_get_data_takes_what_display_takes(ampl):
    ampl.solve()
    ampl.eval("set DAYS ordered := {'mon', 'fri'}; param shift{d in DAYS, k in 2..1 by -1} = k / 2;")
    assert ampl.get_data("{p in Product: make[p] > 0} make.ub[p] - make[p]", "hours").to_dict() == {
        "chair": (0, 2),
        "shelf": (None, 3),
        "table": (5, 6),
    }
    assert ampl.get_data("total, solve_result").to_list() == [(2100, "solved")]
    assert ampl.get_data("Product").to_list() == ampl.set["Product"].members() == ["chair", "table", "shelf"]
    assert ampl.get_data("_varname", "_var").to_list()[0] == (1, "make[chair]", 30)
    shift = ampl.get_data("shift").to_pandas()
    assert shift.index.names == ["index0", "index1"]
    assert list(shift["shift"].items()) == [(("mon", 1), 0.5), (("mon", 2), 1), (("fri", 1), 0.5), (("fri", 2), 1)]
    with pytest.raises(AMPLException, match="do not fit in one table"):
        ampl.get_data("shift", "hours")


def test_data_are_set_in_all_documented_ways(ampl):
    frame = DataFrame("Product", ["profit", "hours"])
    frame.addRow("desk", 100, 10)
    frame.add_row("007", 50, 1)
    frame.add_column("orders", [5, 20])
    ampl.setData(frame, "Product")
    ampl.solve()
    assert ampl.getValue("total") == 5 * 100 + 20 * 50
    ampl.param["orders"] = np.array([1, 2])
    ampl.param["profit"]["desk"] = 10
    ampl.getParameter("profit").set("007", 1)
    ampl.get_parameter("hours").setValues(DataFrame.fromDict({"desk": 3}))
    assert ampl.get_data("orders, profit, hours").to_dict() == {"007": (2, 1, 1), "desk": (1, 10, 3)}
    ampl.set_data(pd.Series({"desk": 4}, name="hours"))
    ampl.param["profit"].set_values(ampl.param["hours"].get_values())
    assert dict(ampl.param["profit"]) == {"007": 1, "desk": 4}


def test_a_dataframe_is_built_by_columns_and_from_other_tables():
    frame = DataFrame(index=[("i", [1, 2]), ("j", ["a", "b"])], columns=[("p", [0.5, 3])])
    assert (frame.getNumRows(), frame.getNumCols(), frame.getNumIndices()) == (2, 3, 2)
    assert list(frame.getRow((2, "b"))) == list(frame.get_row_by_index(1)) == [2, "b", 3]
    assert DataFrame.from_pandas(frame.to_pandas()).to_dict() == frame.toDict() == {(1, "a"): 0.5, (2, "b"): 3}
    assert frame.to_pandas(multi_index=False).index.nlevels == 1
    assert DataFrame.from_numpy(np.array([[1, 2], [3, 4]])).to_list() == [(1, 2), (3, 4)]
    assert str(frame).splitlines()[1].split() == ["1", "'a'", "|", "0.5"]
    empty = DataFrame("i")
    empty.setColumn("i", ["a", "b"])
    assert empty.getColumn("i").toList() == ["a", "b"]
    with pytest.raises(ValueError, match="3 values"):
        empty.add_column("p", [1, 2, 3])


def test_a_snapshot_gives_another_object_the_same_problem(ampl, tmp_path):
    ampl.eval("set S{1..2} dimen 2; param tag symbolic; suffix rank; check: available > 0; cap{p in Product}: make[p] <= 1;")
    ampl.set["S"] = {1: [("it's", 0.1)], 2: []}
    ampl.param["tag"] = "007"
    ampl.var["make"].set_suffix("rank", {"table": 2})
    ampl.var["make"]["chair"].fix(0)
    ampl.con["cap"]["table"].drop()
    ampl.option = {"highs_options": {"timelim": 50}}
    ampl.snapshot(tmp_path / "all.run")
    other = AMPL()
    other.read(tmp_path / "all.run")
    other.solve()
    assert other.get_value("total") == 15 * 90 + 30
    assert (other.set["S"][1].members(), other.get_value("tag"), other.get_value("make['table'].rank")) == (
        [("it's", 0.1)],
        "007",
        2,
    )
    assert other.option["highs_options"] == "timelim=50"
    with pytest.raises(AMPLException, match="check fails"):
        other.eval("let available := 0; solve;")
    other.reset()
    other.eval(ampl.export_model() + ampl.export_data())
    other.solve()
    assert other.get_value("total") == 40 + 90 + 30


def test_an_infeasible_solve_has_its_conflict_and_keeps_the_old_values(ampl, capsys):
    ampl.solve()
    ampl.eval("contract: make['table'] >= 18;")
    ampl.solve()
    assert ampl.get_iis() == ({"make['table']": "upp"}, {"contract": "mem"})
    assert ampl.var["make"]["table"].value() == 10
    assert "from before solve 2" in capsys.readouterr().err


def test_a_strict_comparison_gets_the_tolerance_of_ampls_solvers_and_a_notice(capsys):
    ampl = AMPL()
    ampl.eval("var x >= 0, <= 1; minimize z: x; c: x > 0;")
    ampl.solve()
    assert ampl.get_value("z") == pytest.approx(1e-4)
    assert "x >= 0.0001" in capsys.readouterr().err


def test_errors_have_their_kinds_and_handlers_hear_of_all(ampl):
    with pytest.raises(KeyError):
        ampl.get_variable("nothing")
    with pytest.raises(OSError, match="cannot read"):
        ampl.read("nothing.mod")
    with pytest.raises(AMPLException) as raised:
        ampl.eval("\nvar y >= ;")
    assert (raised.value.getLineNumber(), raised.value.get_offset()) == (2, 10)
    heard = []

    class Collect(OutputHandler, ErrorHandler):
        def output(self, kind, msg):
            heard.append((kind, msg.strip()))

        def error(self, exception):
            heard.append(exception.get_message())

    ampl.set_output_handler(Collect())
    ampl.setErrorHandler(Collect())
    ampl.display("available")
    ampl.eval("print nothing;")
    assert heard[0] == (Kind.DISPLAY, "available = 120")
    assert "'nothing' is not declared" in heard[1]


@pytest.mark.parametrize(
    "call",
    [
        lambda ampl: ampl.to_ampls("gurobi"),
        lambda ampl: ampl.solveAsync(print),
        lambda ampl: ampl.var["make"].defeqn(),
        lambda ampl: ampl.write("gstub"),
        lambda ampl: ampl.cd("/"),
        lambda ampl: ampl.solve(mp_options="outlev=0 multiobj=1"),
    ],
)
def test_what_is_not_offered_says_so(ampl, call):
    with pytest.raises(NotImplementedError, match="does not offer"):
        call(ampl)


def test_an_object_moves_to_a_folder_with_its_options(tmp_path):
    (tmp_path / "a.run").write_text("print 1 / 3 > 'third.txt';")
    ampl = AMPL()
    ampl.option["print_precision"] = 2
    assert ampl.cd(tmp_path) == ampl.cd() == str(tmp_path)
    ampl.read("a.run")
    assert (tmp_path / "third.txt").read_text() == "0.33\n"


def test_a_process_that_is_taken_over_remembers_nothing():
    first = AMPL()
    first.eval("var x >= 1; minimize z: x; option display_width 5; solve;")
    x, process = first.var["x"], first._client.process
    del first
    assert AMPL()._client.process is not process
    assert x.value() == 1
    del x
    second = AMPL()
    assert second._client.process is process
    assert (len(second.var), second.solve_result, second.option["display_width"]) == (0, "?", 79)


def test_the_magic_runs_a_cell(capsys, tmp_path, monkeypatch):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    shell = InteractiveShell.instance()
    shell.run_cell("from mipc.amplpy import AMPL, ampl_notebook\nampl = ampl_notebook(modules=['highs'], license_uuid='default')")
    shell.run_cell("%%ampl_eval\nvar x >= 88.2;\nminimize z: x;\nsolve;").raise_error()
    assert "optimal solution; objective 88.2\n" in capsys.readouterr().out
    assert isinstance(shell.run_cell("%%ampl_eval\nvar x;").error_in_exec, AMPLException)
