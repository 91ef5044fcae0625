import doctest
import html
import itertools
import re
import subprocess

import pandas as pd
import pytest

import mipc


def glpsol_optimum(*arguments):
    printed = subprocess.run(["glpsol", *map(str, arguments)], capture_output=True, text=True, check=True).stdout
    return float(re.findall(r"(?:obj|mip) =\s*(\S+)", printed)[-1])


def test_the_page_of_the_manual_prints_what_it_shows(root, monkeypatch):
    monkeypatch.chdir(root)
    page = (root / "docs/python.md").read_text()
    examples = doctest.DocTestParser().get_doctest("\n".join(re.findall(r"(?s)```pycon\n(.*?)```", page)), {}, "page", None, 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(examples)
    assert result.attempted > 20
    assert result.failed == 0


def test_values_and_prices_follow_the_data(workshop):
    workshop.solve()
    assert (workshop.solve_result, workshop.status) == ("solved", "optimal")
    assert workshop.obj["total"].value() == workshop.get_value("total") == 2100
    assert workshop.var["make"].to_dict() == {"chair": 30, "table": 10, "shelf": 0}
    assert workshop.con["work"].dual() == 15
    assert workshop.var["make"].to_dict("rc") == {"chair": 40 - 2 * 15, "table": 0, "shelf": 30 - 3 * 15}
    assert workshop.var["make"]["shelf"].rc() == -15
    frame = workshop.var["make"].to_pandas("val", "ub")
    assert (frame.index.name, frame.loc["table"].to_dict()) == ("Product", {"make.val": 10, "make.ub": 15})
    workshop.param["available"] = 126
    workshop.solve()
    assert workshop.get_value("total") == 2100 + 6 * 15


def test_members_are_fixed_and_dropped(workshop):
    workshop.var["make"]["chair"].fix(0)
    workshop.solve()
    assert workshop.get_value("total") == 15 * 90 + 10 * 30
    workshop.var["make"].unfix()
    workshop.con["work"].drop()
    workshop.solve()
    assert workshop.get_value("total") == 30 * 40 + 15 * 90 + 20 * 30
    workshop.con["work"].restore()
    workshop.solve()
    assert workshop.get_value("total") == 2100


def test_a_result_with_two_subscripts_unstacks_as_pandas_own_does(m):
    m.eval("set I := {'b', 'a'}; param p{i in I, t in 2..1 by -1} = t + if i = 'a' then 10;")
    own = pd.Series({("b", 2): 2.0, ("b", 1): 1.0, ("a", 2): 12.0, ("a", 1): 11.0}).rename_axis(["I", "t"])
    pd.testing.assert_frame_equal(m.param["p"].to_pandas()["p"].unstack(), own.unstack())


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda m: m.eval("let available := 6; param extra; print 1 / 0;"), "division by zero"),
        (lambda m: m.eval("var y >= ;"), "input:1:10: error: expected an expression"),
        (lambda m: m.eval("read available;"), "standard input ends"),
        (lambda m: m.var["mak"], "did you mean 'make'"),
        (lambda m: m.param["make"], "the variable 'make' is not a parameter"),
        (lambda m: m.var["make"]["sofa"], r"make\[sofa\] is outside"),
        (lambda m: m.var["make"].value(), "takes 1 subscript"),
        (lambda m: m.get_value("make"), "a single number"),
        (lambda m: m.get_value("1); param extra; display (1"), "more statements"),
        (lambda m: m.read("no-such.mod"), "no-such.mod"),
        (lambda m: m.read_data("no-such.dat"), "cannot read no-such.dat"),
        (lambda m: m.write("/no/such\0/a.lp"), "no/such"),
    ],
)
def test_an_error_has_the_message_of_mipc_and_leaves_the_model_usable(workshop, call, message):
    with pytest.raises(mipc.MipcError, match=message):
        call(workshop)
    assert list(workshop.param) == ["profit", "hours", "orders", "available"]
    assert "extra" not in workshop.param
    workshop.solve()
    assert workshop.get_value("total") == 2100


def test_an_infeasible_model_has_an_explanation_and_no_values(workshop, tmp_path):
    workshop.solve()
    workshop.eval("param promised; s.t. contract: make['table'] >= promised;")
    workshop.param["promised"] = 18
    workshop.solve()
    assert workshop.solve_result == workshop.status == "infeasible"
    for read in workshop.var["make"].to_dict, workshop.obj["total"].value, workshop.con["work"].dual:
        with pytest.raises(mipc.MipcError, match="found no solution"):
            read()
    # It is still about the data that were solved.
    workshop.param["promised"] = 1
    workshop.write(tmp_path / "other.lp")
    assert "contract: make[table] >= 18" in workshop.explain()
    assert "promised is 18 and must be at most 15" in workshop.explain()


def test_output_is_printed_and_doubts_are_warnings(m, capsys):
    m.eval("print 'a b', 1; var x integer >= 0.5; minimize z: x; c: x >= 0; solve;")
    assert capsys.readouterr().out == "'a b' 1\n"
    with pytest.warns(mipc.MipcWarning, match="no dual values") as caught:
        m.con["c"].dual()
    assert caught[0].filename == __file__
    with pytest.warns(mipc.MipcWarning, match="solvr"):
        m.option["solvr"] = "cbc"
    m.option["relax_integrality"] = True
    m.solve()
    assert (m.get_value("z"), m.option["relax_integrality"], m.option["unset"]) == (0.5, 1, None)


def test_a_file_in_mathprog_keeps_its_meaning_and_its_written_file_has_the_optimum(tmp_path, monkeypatch):
    model = tmp_path / "rest.mod"
    model.write_text("var x >= -1 mod 3; var y integer; minimize z: x + y; c: 2 * y >= x + 1; solve; printf 'hello'; end;")
    with mipc.Model() as m:
        m.option["solver"] = "glpk"
        monkeypatch.chdir(tmp_path)
        m.read("rest.mod")
        assert (m.status, m.solve_result) == (None, "?")
        m.solve()
        assert m.get_value("z") == glpsol_optimum("-m", model) == 4
        assert "GLPK" in m.explain()
        m.write("rest.mps")
        assert glpsol_optimum("--freemps", tmp_path / "rest.mps") == 4
        with pytest.raises(mipc.MipcError, match="is an input"):
            m.write("rest.mod")


def best_routes(costs, customers, capacity):
    def length(route):
        return sum(costs.loc[a, b] for a, b in zip(["depot", *route], [*route, "depot"]))

    return min(
        sum(length(order[a:b]) for a, b in zip((0, *cuts), (*cuts, len(order))))
        for order in itertools.permutations(customers)
        for count in range(len(order))
        for cuts in itertools.combinations(range(1, len(order)), count)
        if all(b - a <= capacity for a, b in zip((0, *cuts), (*cuts, len(order))))
    )


@pytest.mark.parametrize("name", ["pq-plus", "cut+capacity"])
def test_routes_come_from_a_distance_matrix_and_follow_the_capacity(name):
    places = {"depot": 0, "007": 3 + 4j, 7: 5 + 4j, "it's": -4 + 1j, "far": -6 - 7j}
    costs = pd.DataFrame([[round(10 * abs(a - b)) for b in places.values()] for a in places.values()], list(places), list(places))
    with mipc.Model() as m:
        m.read(name)
        m.set["V"] = list(places)
        m.param["depot"] = "depot"
        m.param["c"] = costs
        for capacity in 2, 4:
            m.param["Q"] = capacity
            m.solve()
            assert m.get_value("cost") == best_routes(costs, list(places)[1:], capacity)
            assert sorted(map(repr, itertools.chain(*m.routes()))) == sorted(map(repr, list(places)[1:]))
            assert max(map(len, m.routes())) <= capacity
        assert "and the routes" in m.explain()


@pytest.mark.parametrize("name", ["hfvrp", "cvrp-partition"])
def test_trips_follow_the_windows_and_the_fleet(name, root):
    with mipc.Model() as m:
        m.read(name)
        m.read_data(*(root / f"docs/examples/{table}.csv" for table in ("shops", "hours", "vans")))
        m.solve()
        first = min(m.trips(), key=lambda trip: trip["stops"][0]["name"])
        assert (first["vehicle"], first["cost"], first["start"]) == ("van", 34, 6 * 60 + 52)
        assert [(stop["name"], stop["wait"]) for stop in first["stops"]] == [("Bay", 0), ("Hill", 44)]
        m.param["available"]["van"] = 1
        m.solve()
        assert [(trip["vehicle"], trip["cost"]) for trip in m.trips()] == [("truck", 45 + 1.5 * 24)]
        m.param["due"]["Mill"] = 10 * 60
        m.solve()
        assert (m.routes(), m.get_value("cost")) == ([["Bay", "Hill", "Mill"]], 45 + 1.5 * 18)


def test_generated_routes_follow_the_data(tmp_path):
    places = {"depot": 0, "a": 3 + 4j, 7: 5 + 4j, "it's": -4 + 1j, "far": -6 - 7j}
    costs = pd.DataFrame([[round(10 * abs(a - b)) for b in places.values()] for a in places.values()], list(places), list(places))
    with mipc.Model() as m:
        m.read("cvrp-partition")
        m.set["V"] = list(places)
        m.param["depot"] = "depot"
        m.param["c"] = costs
        m.param["demand"] = {place: 0 if place == "depot" else 1.5 for place in places}
        for customers in 2, 4:
            m.param["Q"] = 1.5 * customers
            m.solve()
            assert m.get_value("cost") == best_routes(costs, list(places)[1:], customers)
            assert sorted(map(repr, itertools.chain(*m.routes()))) == sorted(map(repr, list(places)[1:]))
        m.write(tmp_path / "m.lp")
        assert "every better one" in (tmp_path / "m.lp").read_text()


def test_an_instance_file_may_get_its_capacity_later(root):
    with mipc.Model() as m:
        m.read("scf")
        m.read_data(root / "compiler/src/test/resources/reference/small/tc6.txt")
        with pytest.raises(mipc.MipcError, match="no data for 'Q'"):
            m.solve()
        m.param["Q"] = 2
        m.solve()
        assert m.get_value("cost") == 371
        assert sorted(itertools.chain(*m.routes())) == [1, 2, 3, 4, 5, 6]


def test_a_notebook_shows_the_page_of_inspect_and_solves_nothing_for_it(m):
    def page():
        return html.unescape(re.search(r'srcdoc="([^"]*)"', m._repr_html_())[1])

    m.eval("set S; var x{S} >= 1234; minimize z: sum{s in S} x[s];")
    assert "no data for" in m._repr_html_()
    m.set["S"] = ["<script>alert(1)</script>"]
    assert "Status:" not in page()
    m.solve()
    m.eval("printf '';")
    assert "Status: optimal, verified; objective 1234" in page()
    assert "<script>alert" not in page()
    m.set["S"] = ["a", "b"]
    assert "2 columns" in page()
    assert "Status:" not in page()
