import datetime
import decimal
import fractions
import math
import random

import numpy as np
import pandas as pd
import pytest

import mipc

COSTS = {("a", "x"): 1, ("a", "y"): 2, ("b", "x"): 3, ("b", "y"): 4}
LONG = pd.DataFrame([(*key, value) for key, value in COSTS.items()], columns=["from", "to", "euros"])
WIDE = pd.DataFrame([[1, 2], [3, 4]], index=["a", "b"], columns=["x", "y"])


@pytest.fixture
def grid(m):
    m.eval("set I; set J; param other{I, J}; param cost{I, J} >= 0, default 9;")
    m.set["I"] = ["a", "b"]
    m.set["J"] = ["x", "y"]
    return m


def test_members_stay_what_they_are(m):
    members = [
        "007",
        7,
        "7",
        7.5,
        "it's",
        'say "no"',
        "a b",
        "",
        "x; reset;",
        "line\nbreak",
        "nul\0",
        "caf\u00e9 \U0001f600",
        "1e3",
        ".",
    ]
    members += [f"n{k}" for k in range(20)]
    m.eval("set S; param p{S}; param q{S} symbolic; var x{s in S} >= p[s]; minimize z: sum{s in S} x[s];")
    m.set["S"] = members
    m.param["p"] = {member: k for k, member in enumerate(members)}
    m.param["q"] = {member: member for member in members}
    m.solve()
    assert [(type(member), member) for member in m.set["S"]] == [(type(member), member) for member in members]
    assert m.var["x"].to_dict() == {member: k for k, member in enumerate(members)}
    assert [m.param["q"][member] for member in members] == members
    assert (m.get_value("p['007']"), m.get_value("p[7]"), m.get_value("p['7']")) == (0, 1, 2)


@pytest.mark.parametrize(
    "data",
    [
        COSTS,
        {"a": {"x": 1, "y": 2}, "b": {"x": 3, "y": 4}},
        pd.Series(COSTS),
        pd.Series(COSTS, dtype="Int64"),
        pd.Series(list(COSTS.values()), index=pd.Index(list(COSTS), tupleize_cols=False)),
        pd.Series(COSTS).to_frame("anything"),
        pd.Series(COSTS).rename_axis(["I", "J"]).swaplevel(),
        LONG,
        LONG.iloc[::-1],
        LONG.astype({"from": "category", "to": "string"}),
        LONG.set_index("from"),
        LONG.set_index(["from", "to"]),
        LONG.set_axis(["I", "J", "cost"], axis=1)[["cost", "J", "I"]].assign(note="unused"),
        LONG.rename(columns={"euros": "cost"}).assign(other=0),
        WIDE,
        WIDE.astype(object),
        WIDE.rename_axis(index="I", columns="J").T,
        [1, 2, 3, 4],
        [[1, 2], [3, 4]],
        np.array([[1, 2], [3, 4]], dtype="int8"),
        np.asfortranarray([[1.0, 2], [3, 4]]),
    ],
)
def test_each_shape_gives_the_same_values(grid, data):
    grid.param["cost"] = data
    assert grid.param["cost"].to_dict() == COSTS


def test_the_sets_decide_whether_three_columns_of_numbers_are_long_or_wide(m):
    m.eval("set K := {'i', 'j', 'k'}; param wide{0..1, K}; param long{1..2, 1..2};")
    frame = pd.DataFrame({"i": [1, 2], "j": [2, 1], "k": [5, 6]})
    m.param["wide"] = frame
    m.param["long"] = frame
    assert m.param["wide"].to_dict() == {(0, "i"): 1, (0, "j"): 2, (0, "k"): 5, (1, "i"): 2, (1, "j"): 1, (1, "k"): 6}
    assert m.param["long"].to_dict() == {(1, 2): 5, (2, 1): 6}


def test_a_wide_frame_may_have_several_levels_on_either_side(m):
    m.eval("param p{1..2, 1..2, 1..3}; param q{1..2, 1..2, 1..3};")
    series = pd.Series(range(12), index=pd.MultiIndex.from_product([[1, 2], [1, 2], [1, 2, 3]]))
    m.param["p"] = series.unstack()
    m.param["q"] = series.unstack([1, 2])
    assert m.param["p"].to_dict() == m.param["q"].to_dict() == series.to_dict()


def test_only_the_diagonal_of_a_matrix_may_lie_outside_the_index_set(m):
    m.eval("param d{i in 0..1, j in 0..1: i != j}; param e{i in 0..1, j in 0..1: i < j};")
    matrix = pd.DataFrame([[0, 5], [6, 0]])
    m.param["d"] = matrix
    assert m.param["d"].to_dict() == {(0, 1): 5, (1, 0): 6}
    with pytest.raises(mipc.MipcError, match=r"e\[1,0\] is outside"):
        m.param["e"] = matrix


@pytest.mark.parametrize(
    "missing",
    [
        {("a", "y"): None},
        {("a", "y"): math.nan},
        {("a", "y"): pd.NA},
        pd.Series({("a", "y"): pd.NA}, dtype="Float64"),
        WIDE.where(WIDE != 2),
        np.ma.masked_equal(WIDE.to_numpy(), 2),
    ],
)
def test_a_missing_value_gives_the_default_back(grid, missing):
    grid.param["cost"] = COSTS
    grid.param["cost"] = missing
    assert grid.param["cost"].to_dict() == {**COSTS, ("a", "y"): 9}


def test_a_missing_value_without_a_default_is_named_at_the_solve(workshop):
    workshop.param["profit"] = pd.Series({"table": np.nan})
    with pytest.raises(mipc.MipcError, match=r"no value for profit\[table\]"):
        workshop.solve()


def test_an_assignment_leaves_other_members_and_del_takes_all(grid):
    grid.param["cost"] = 5
    grid.param["cost"]["a", "x"] = 1
    grid.param["cost"] = {("b", "y"): 2}
    assert list(grid.param["cost"].to_dict().values()) == [1, 5, 5, 2]
    del grid.param["cost"]
    assert set(grid.param["cost"].to_dict().values()) == {9}


@pytest.mark.parametrize(
    ("value", "number"),
    [
        (np.int64(3), 3),
        (np.float32(0.5), 0.5),
        (np.longdouble(0.25), 0.25),
        (np.bool_(True), 1),
        (False, 0),
        (np.array(2.5), 2.5),
        (decimal.Decimal("0.1"), 0.1),
        (fractions.Fraction(1, 4), 0.25),
        (0.1 + 0.2, 0.1 + 0.2),
        (-math.inf, -math.inf),
        (pd.Series([4]), 4),
    ],
)
def test_any_kind_of_number_is_a_number(m, value, number):
    m.eval("param p;")
    m.param["p"] = value
    assert m.param["p"].value() == number


@pytest.mark.parametrize(
    ("index", "spelt"),
    [
        (pd.date_range("2027-01-04", periods=3), "2027-01-04"),
        (pd.date_range("2027-01-04 08:30", periods=3, freq="60min"), "2027-01-04 08:30:00"),
        (pd.date_range("2027-01-05", periods=3, tz="UTC"), "2027-01-05 00:00:00+00:00"),
        (pd.period_range("2027-01", periods=3, freq="M"), "2027-01"),
        (pd.Index([datetime.date(2026, 3, day) for day in (1, 2, 3)]), "2026-03-01"),
    ],
)
def test_dates_are_text_in_the_model_and_come_back_as_dates(m, index, spelt):
    m.eval("set T ordered; param d{T}; var x{t in T} >= d[t]; minimize z: sum{t in T} x[t];")
    demand = pd.Series([3.0, 1.0, 2.0], index=index)
    m.set["T"] = index
    m.param["d"] = demand
    m.solve()
    assert (m.var["x"].to_pandas()["x.val"] - demand).tolist() == [0, 0, 0]
    assert m.var["x"][index[1]].value() == 1
    assert m.get_value(f"d['{spelt}']") == 3


def test_a_date_is_one_member_in_all_its_types(m):
    m.eval("set T;")
    m.set["T"] = np.array(["2025-05-06"], dtype="datetime64[ns]")
    assert all(day in m.set["T"] for day in (datetime.date(2025, 5, 6), pd.Timestamp("2025-05-06"), np.datetime64("2025-05-06")))
    assert datetime.date(2025, 5, 7) not in m.set["T"]


@pytest.mark.parametrize(
    "arcs",
    [
        list(COSTS),
        [list(arc) for arc in COSTS],
        set(COSTS),
        COSTS,
        iter(COSTS),
        pd.Series(COSTS).index,
        LONG[["from", "to"]],
        LONG.set_index(["from", "to"]),
        np.array(list(COSTS)),
    ],
)
def test_each_shape_gives_the_same_tuples(m, arcs):
    m.eval("set A dimen 2;")
    m.set["A"] = arcs
    assert m.set["A"].to_list() == list(COSTS)


def test_a_family_of_sets_takes_a_dict_and_may_have_empty_ones(m):
    m.eval("set K; set S{K} dimen 2;")
    m.set["K"] = range(2)
    m.set["S"] = {0: [(1, "a")], 1: []}
    assert (len(m.set["S"][0]), len(m.set["S"][1])) == (1, 0)
    m.set["S"][1] = [(2, "b"), (3, "c")]
    assert m.set["S"][1].to_list() == [(2, "b"), (3, "c")]


def test_data_may_come_before_their_sets_and_limits(m):
    m.eval("set S; param low{S}; param high{s in S} >= low[s];")
    m.param["high"] = {"a": 2}
    m.param["low"] = {"a": 1}
    m.set["S"] = ["a"]
    assert m.get_value("high['a'] - low['a']") == 1


def test_a_frame_fills_a_set_and_its_parameters_or_nothing(m):
    m.eval("set S; param low{S}; param high{s in S} >= low[s];")
    m.set_data(pd.DataFrame({"high": [2], "low": [1]}, index=["a"]), "S")
    with pytest.raises(mipc.MipcError, match=r"high\[b\] is 0, but must be >= 1"):
        m.set_data(pd.DataFrame({"high": [0], "low": [1]}, index=["b"]), "S")
    assert m.set["S"].to_list() == ["a"]
    assert m.param["high"].to_dict() == {"a": 2}


@pytest.mark.parametrize(
    ("data", "error", "message"),
    [
        ({("a", "x"): 7, ("a", "z"): 1}, mipc.MipcError, r"cost\[a,z\] is outside the index set"),
        ({("a", "x"): 7, ("a", "y"): -1}, mipc.MipcError, r"cost\[a,y\] is -1, but must be >= 0"),
        ({("a", "x"): 7, ("a", "y"): "3"}, mipc.MipcError, r"'cost\[a,y\]' needs a number, not '3'"),
        ({"a": 1}, mipc.MipcError, "takes 2 subscript"),
        (pd.concat([LONG, LONG]), mipc.MipcError, r"cost\[a,x\] is given twice"),
        (LONG.replace({"to": {"y": None}}), mipc.MipcError, "lack a member or a subscript at position 1"),
        (LONG.assign(more=1), ValueError, "do not fit a DataFrame"),
        ({("a", "x"): 1, "b": 2}, ValueError, "has 1 component"),
        ({("a", 2**60): 1}, ValueError, "too many digits"),
        ([1, 2, 3], ValueError, "has 4 members, and there are 3 values"),
        ({("a", "x"): 1j}, TypeError, "no complex"),
        ({1, 2, 3, 4}, TypeError, "no order"),
    ],
)
def test_bad_data_are_named_and_change_nothing(grid, data, error, message):
    grid.param["cost"] = COSTS
    with pytest.raises(error, match=message):
        grid.param["cost"] = data
    assert grid.param["cost"].to_dict() == COSTS


def test_an_array_that_is_transposed_is_refused(m):
    m.eval("param p{1..2, 1..3};")
    with pytest.raises(ValueError, match="3 rows"):
        m.param["p"] = np.ones((3, 2))


@pytest.mark.parametrize(
    ("members", "message"), [(["a", "a"], "a appears twice"), ("abc", "needs a collection"), ([("a", "b")], "2 component")]
)
def test_bad_members_are_named(grid, members, message):
    with pytest.raises((mipc.MipcError, TypeError), match=message):
        grid.set["I"] = members
    assert grid.set["I"].to_list() == ["a", "b"]


def test_random_assignments_leave_what_a_dict_would_hold(m):
    """Large and small assignments take different ways through the compiler, and so do those that fail."""
    rng = random.Random(1)
    m.eval("param p{1..9000} >= 0, default 0.5; var x{k in 1..9000} >= p[k]; minimize z: sum{k in 1..9000} x[k];")
    expected = dict.fromkeys(range(1, 9001), 0.5)
    for step in range(24):
        gaps = rng.choice([0, 0.2])
        keys = rng.sample(list(expected), rng.choice([1, 50, 5000, 9000]))
        data = {key: None if rng.random() < gaps else rng.randrange(100) for key in keys}
        if step % 3 == 2:
            with pytest.raises(mipc.MipcError):
                m.param["p"] = {**data, keys[-1]: -1}
        else:
            m.param["p"] = data
            expected.update({key: 0.5 if value is None else value for key, value in data.items()})
        if step % 4 == 0:
            m.solve()
            assert m.var["x"].to_dict() == expected
    assert m.param["p"].to_dict() == expected
