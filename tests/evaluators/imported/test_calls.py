import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from sr1solver import solve
from sr1solver.errors import UnsupportedError
from sr1solver.evaluators.imported.calls import _ARGLIST
from sr1solver.evaluators.imported.exports import _Table
from sr1solver.nl import read_nl
from tests.evaluators.compiled import build, run_compiler
from tests.nl.checks import flat
from tests.nl.writer import Model

NAMES = "weighted", "eager", "touchy", "multiple", "services", "random", "square_times"
FUNCTIONS = [(name, 1, -1) for name in NAMES]
WEIGHTED, EAGER, TOUCHY, MULTIPLE, SERVICES, RANDOM, SQUARE_TIMES = range(len(NAMES))


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return build(tmp_path_factory.mktemp("habits"), "habits", "imported/habits.c")


@pytest.fixture
def called(library, monkeypatch, problem_of):
    monkeypatch.setenv("AMPLFUNC", str(library))
    return lambda call, evaluator="builtin": problem_of(call, evaluator, functions=FUNCTIONS)


def test_numbers_and_strings_in_any_order_and_number(called, evaluator):
    choice = ("ifs", (">", "x0", 0), b"10", b"20")
    inner = (WEIGHTED, b"0.5", "x1")
    calls = (WEIGHTED, "x0", choice, inner, b"100", ("*", "x0", "x1")), (WEIGHTED, "x1")
    problem = called(("+", *calls), evaluator)
    assert flat(problem, (2, 3)).tolist() == [2 + 20 + 19.5 + 400 + 30 + 3, 16, 17]
    assert flat(problem, (-2, 3)).tolist() == [-2 + 40 + 19.5 + 400 - 30 + 3, 16, -3]


def test_a_choice_between_a_string_and_a_number(called):
    problem = called((WEIGHTED, ("ifs", (">", "x0", 0), b"7", "x0"), "x1"))
    assert flat(problem, (1, 1)).tolist() == [9, 0, 2]
    assert flat(problem, (-1, 1)).tolist() == [1, 1, 2]


def test_many_calls_of_several_functions(called):
    terms = [(EAGER, ("+", "x0", k)) if k % 3 else (MULTIPLE, k, "x1") for k in range(900)]
    k = np.arange(900)
    squared, whole = 1 + k[k % 3 > 0], k[::3].sum()
    expected = [squared @ squared + 2 * whole, 2 * squared.sum(), whole]
    assert flat(called(("sum", *terms)), (1, 2)).tolist() == expected


def test_an_error_spoils_only_what_it_is_about(called):
    problem = called(("+", (TOUCHY, "x0"), "x1"))
    np.testing.assert_equal(flat(problem, (2, 1)), [7, 3, 1])
    np.testing.assert_equal(flat(problem, (0, 1)), [1, np.nan, 1])
    assert np.isnan(flat(problem, (-1, 1))[0])
    np.testing.assert_equal(flat(problem, (1, 1)), [4, 3, 1])


def test_an_error_in_a_branch_that_is_not_taken_does_not_count(called):
    problem = called(("if", (">", "x0", 0), (TOUCHY, "x0"), "x1"))
    assert flat(problem, (-1, 5)).tolist() == flat(problem, (0, 5)).tolist() == [5, 0, 1]


@pytest.mark.parametrize(
    ("x", "words"),
    [
        ((-1.5, 1), "the imported function 'touchy' at (-1.5), from x[0]; it says \"-1.5 is too"),
        (
            (0, 1),
            "the derivative of the imported function 'touchy' at (0), from x[0]",
        ),
        ((1, -1), "sqrt(-1), from x[1]"),
        ((1, 9), "log(-1), from x[1]"),
    ],
)
def test_the_cause_of_an_undefined_point_is_named(called, x, words):
    logarithm = ("log", ("-", 8, (EAGER, ("sqrt", "x1"))))
    problem = called(("+", (TOUCHY, "x0"), logarithm))
    words = words.replace("x[0]", problem.name(0)).replace("x[1]", problem.name(1))
    assert problem.why_undefined(np.array(x, float)).startswith(words)


def test_the_hosts_services(called, library, tmp_path, monkeypatch):
    monkeypatch.setenv("AMPLFUNC", str(shutil.copy(library, tmp_path)))  # one that no ASL has reset
    monkeypatch.setenv("HABITS", "0.5")
    assert flat(called(("*", "x0", (SERVICES,))), (1, 0)).tolist() == [4321.5, 4321.5, 0]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ((EAGER, "x0", 1), r"'eager', which takes 1 argument\(s\), not 2"),
        (("+", "x0", (WEIGHTED,)), "at least 1"),
        ((MULTIPLE, b"2", "x0"), "takes no strings"),
        ((RANDOM, "x0"), "is random"),
    ],
)
def test_a_call_that_does_not_suit_the_function(called, call, cause):
    with pytest.raises(UnsupportedError, match=cause):
        called(call)


@pytest.mark.parametrize("setting", ["{}\n  {} \r\n", "'{}' \"{}\"", "missing.dll\n{}\n{}"])
def test_the_first_library_that_has_a_function_gives_it(
    called, library, tmp_path, monkeypatch, setting
):
    (folder := tmp_path / "a folder").mkdir()
    monkeypatch.setenv("AMPLFUNC", setting.format(build(folder, "square_times"), library))
    assert flat(called((SQUARE_TIMES, 3, (EAGER, "x0"))), (2, 0)).tolist() == [36, 36, 0]


@pytest.mark.parametrize(
    ("setting", "name"), [("", "amplfunc.dll"), (".", "amplfunc.dll"), ("f.dll", "f_64.dll")]
)
def test_the_usual_names_of_a_library(called, library, tmp_path, monkeypatch, setting, name):
    shutil.copy(library, tmp_path / name)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("AMPLFUNC", setting)
    assert flat(called((EAGER, "x0")), (3, 0))[0] == 9


def test_what_is_wrong_with_each_library_is_said(called, tmp_path, monkeypatch):
    (text := tmp_path / "text.dll").write_text("no library")
    other, plain = build(tmp_path, "square_times"), np.random.mtrand.__file__
    monkeypatch.setenv("AMPLFUNC", f"absent.dll\n{text}\n{plain}\n{other}")
    with pytest.raises(UnsupportedError) as raised:
        called((EAGER, "x0"))
    message = str(raised.value)
    assert message.startswith("the imported function 'eager' is not available: ")
    for words in (
        "absent.dll, which does not exist",
        "text.dll, which cannot be loaded",
        "no funcadd",
    ):
        assert words in message
    assert f"it is not in {other}" in message


def test_an_open_model_keeps_its_libraries(called, monkeypatch):
    problem = called(("+", (EAGER, "x0"), (TOUCHY, "x1")))
    monkeypatch.delenv("AMPLFUNC")
    elements = problem.elements()
    assert sorted(elements.gradients(elements.inputs(np.array([4.0, 1])))) == [3, 8]


def test_a_solve_without_the_asl(called, no_asl, tmp_path):
    rows = [({0: 0, 1: 0}, 13, 13, ("+", (EAGER, "x0"), (TOUCHY, "x1")))]
    model = Model(2, [0], {0: -4, 1: -3}, start={0: 1, 1: 4}, rows=rows, functions=FUNCTIONS)
    result = solve(model.write(tmp_path))
    assert result.success
    assert result.x == pytest.approx([2, 3], abs=1e-5)


@pytest.fixture
def header():
    folders = [path.parent for path in Path("/usr/include").glob("*/funcadd.h")]
    return f"-I{folders[0]}" if folders else pytest.skip("the ASL's headers are not installed")


def test_the_structures_are_those_of_funcadd_h(header, tmp_path):
    spelt = {"Asl": "asl", "fprintf": "FprintF", "printf": "PrintF", "sprintf": "SprintF"}
    spelt |= {f"{start}printf": f"{start.title()}printF" for start in ("vf", "vs", "sn", "vsn")}
    ours = {f"offsetof(arglist, {name})": place[1] for name, place in _ARGLIST.fields.items()}
    for name, _ in _Table._fields_:
        field = spelt.get(name, name[0].upper() + name[1:])
        ours[f"offsetof(AmplExports, {field})"] = getattr(_Table, name).offset
    ours["sizeof(arglist)"] = _ARGLIST.itemsize
    lines = "".join(f'printf("%d ", (int){each});' for each in ours)
    start = '#define No_AE_redefs\n#define NO_STDIO1\n#include <stddef.h>\n#include "funcadd.h"\n'
    (source := tmp_path / "places.c").write_text(f"{start}int main() {{{lines}}}")
    run_compiler(header, source, "-o", program := tmp_path / "places")
    assert list(map(int, subprocess.check_output(program).split())) == list(ours.values())


def test_pyomos_example_library_agrees_with_the_asl(asl, header, tmp_path, monkeypatch):
    pyomo = pytest.importorskip("pyomo")
    source = Path(pyomo.__path__[0], "contrib/ampl_function_demo/src/functions.c")
    run_compiler("-shared", "-fPIC", header, source, "-lm", "-o", library := tmp_path / "demo.so")
    monkeypatch.setenv("AMPLFUNC", str(library))
    call = ("*", (0, (1, b"inv", "x0", 2, "x1")), (1, b"sum", "x1", (0, "x0")))
    model = Model(2, [call], functions=[("safe_cbrt", 1, -1), ("demo_function", 1, -1)])
    ours, theirs = (read_nl(model.write(tmp_path), name) for name in ("builtin", "asl"))
    for x in np.random.default_rng(0).normal(size=(5, 2)):
        assert flat(ours, x) == pytest.approx(flat(theirs, x), rel=1e-13)
