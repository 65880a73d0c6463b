"""A damaged file gets one line with the file, the place and the cause."""

import gzip
import random
import re
import tracemalloc

import numpy as np
import pytest

from sr1solver.errors import NlError, UnsupportedError
from sr1solver.nl import asl_available, open_problem, read_model
from tests.nl.checks import flat
from tests.nl.generator import random_model
from tests.nl.writer import FORMS, Model, every_segment

pytestmark = pytest.mark.filterwarnings("error")

TEXT = every_segment().encode().decode()

# What is replaced, by what, the cause, and whether the place is the line that was changed.
DAMAGE = [
    ("o41\n", "o99\n", "unknown opcode 99", True),
    ("o41\n", "o-1\n", "unknown opcode -1", True),
    ("v2\n", "v5\n", "variable 5 is out of range", True),
    ("v2\n", "v-1\n", "variable -1 is out of range", True),
    ("v2\n", "v1.5\n", "not 1.5", True),
    ("v2\n", "v\n", "too few numbers", True),
    ("v2\n", "v2 1\n", "too many numbers", True),
    ("v2\n", "h1:a\n", "a string stands where a number is needed", True),
    ("v2\n", "h5:a\n", "the length is wrong", True),
    ("v2\n", "h0\n", "a name is missing", True),
    ("v2\n", "f0 0\n", "function 0 is out of range", True),
    ("v2\n", "q2\n", "cannot read 'q2'", True),
    ("v2\n", "", "lacks 1 operand", False),
    ("v2\n", "v2\nv2\n", "belongs to no expression", False),
    ("v3\n", "v4\n", "defined variable 4 is used before", True),
    ("n1.5\n", "n1,5\n", "cannot read 'n1,5'", True),
    ("n1.5\n", "n1_5\n", "cannot read", True),
    ("n1.5\n", "nnan\n", "NaN", True),
    ("o54\n3\n", "o54\n99999999999\n", "the file ends before", True),
    ("o54\n3\n", "o54\n0\n", "too few", True),
    ("O1 0\n", "O0 0\n", "a second segment for objective 0", True),
    ("O1 0\n", "O1 2\n", "sense", True),
    ("O1 0\nv0\n", "", "without segment O1", False),
    ("C1\nn0\n", "", "without segment C1", False),
    ("C1\nn0\n", "C1\nv0\n", "this constraint is nonlinear", False),
    ("x2\n", "x3\n", "declares 3 more line", True),
    ("2 -1.25\n", "3 -1.25\n", "variable 3 is out of range", True),
    ("2 -1.25\n", "0 -1.25\n", "listed twice", True),
    ("2 -1.25\n", "2 inf\n", "is inf", True),
    ("1 9\n", "7 9\n", "type 0 to 5", True),
    ("1 9\n", "1 nan\n", "a bound is NaN", True),
    ("1 9\n", "", "has 2 bounds, but the header declares 3", False),
    ("b\n0 -4 4\n1 9\n3\n", "", "without the b segment", False),
    ("k2\n1\n", "k2\n0\n", "column counts", True),
    ("2 -3\n", "1 -3\n", "listed twice", True),
    (" 2 6\n", " 2 5\n", "the G segments hold 6 entries", False),
    (" 2 6\n", " 3 6\n", "the J segments hold 2 entries", False),
    (" 2 6\n", " 2 -6\n", "counts of nonzeros", True),
    (" 3 3 3\n", " 0 2 0\n", "declares 2 nonlinear variable", False),
    (" 3 3 3\n", " 0 4 0\n", "4 nonlinear variables out of 3", True),
    (" 3 3 2 0 0\n", " 3 3\n", "counts of variables", True),
    ("g3 1 1 0\n", "g10 1 1 0\n", "at most 9", True),
    ("S5 1 scale\n1 ", "S5 1 scale\n3 ", "constraint 3 is out of range", False),
]


def refusal(path, contents):
    path.write_bytes(contents)
    with pytest.raises(NlError) as caught:
        read_model(path)
    message = str(caught.value)
    assert message.startswith(str(path))
    assert message.isprintable()
    return message


@pytest.mark.parametrize(("old", "new", "cause", "same_line"), DAMAGE)
def test_damage_is_named(tmp_path, old, new, cause, same_line):
    start = ("\n" + TEXT).index("\n" + old)
    damaged = TEXT[:start] + new + TEXT[start + len(old) :]
    message = refusal(tmp_path / "bad.nl", damaged.encode())
    assert cause in message
    line = TEXT.count("\n", 0, start) + 1 if same_line else r"\d+"
    assert re.search(f", line {line}: ", message)


@pytest.mark.parametrize("form", ["g", "b<", "h>"])
def test_every_truncation_is_refused(tmp_path, form):
    whole = every_segment().encode(form)
    # A text file that loses only digits of its last number is a sound file.
    for size in range(len(whole) - (2 if form == "g" else 0)):
        refusal(tmp_path / "cut.nl", whole[:size])


def test_binary_damage_gives_the_byte(tmp_path):
    whole = every_segment().encode("b<")
    at = whole.index(b"o\x29\0\0\0")
    damaged = whole[: at + 1] + b"\x63" + whole[at + 2 :]
    assert f"byte {at}: unknown opcode 99" in refusal(tmp_path / "bad.nl", damaged)
    damaged = whole[:at] + b"?" + whole[at + 1 :]
    assert f"byte {at}: expected a segment or a node" in refusal(tmp_path / "bad.nl", damaged)


@pytest.mark.parametrize("form", ["g", "b<"])
def test_a_huge_header_takes_no_memory(tmp_path, form):
    contents = every_segment().encode(form).replace(b" 3 3 2", b" 2000000000 3 2")
    tracemalloc.start()
    message = refusal(tmp_path / "huge.nl", contents)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "line 2: the header declares 2000000000 variables" in message
    assert peak < 1e6


@pytest.mark.parametrize(
    ("name", "contents", "advice"),
    [
        ("a.mod", b"var x;\nminimize f: x^2;\n", "AMPL model.*write g"),
        ("a.nl", b"# a model\nparam n := 3;\n", "AMPL model.*write g"),
        ("a.lp", b"Minimize\n obj: x\nSubject To\n", "LP or MPS.*write"),
        ("a.py", b"import pyomo.environ\n", "Python script.*model.write"),
        ("a.nl", gzip.compress(TEXT.encode(), mtime=0), "unpack"),
        ("a.nl", b"hello there\n", "not a .nl file"),
        ("a.nl", b"", "empty"),
    ],
)
def test_other_kinds_of_file(tmp_path, name, contents, advice):
    assert re.search(advice, refusal(tmp_path / name, contents))


def test_paths_that_are_not_files(tmp_path):
    for path, cause in ((tmp_path, "a folder"), (tmp_path / "no.nl", "no.nl: cannot be read")):
        with pytest.raises(NlError, match=cause):
            read_model(path)


@pytest.mark.parametrize(
    ("term", "cause"),
    [
        (("plterm", 1, "x0", 2, "x0"), "finite constants"),
        (("plterm", 1, 0, 2, 3), "end with a variable"),
        (("plterm", 1, 5, 2, 4, 3, "x0"), "must not decrease"),
        ((0, "x0"), "contradicts the function's F segment"),
    ],
)
def test_malformed_terms(tmp_path, term, cause):
    assert cause in refusal(tmp_path / "a.nl", Model(1, [term], functions=[("f", 0, 2)]).encode())


def mutate(choose, data):
    data = bytearray(data)
    for _ in range(choose.choice([1, 1, 1, 2, 5])):
        at, other = choose.randrange(len(data)), choose.randrange(len(data))
        data[at : at + choose.choice([0, 1, 1, 1, 4])] = choose.choice(
            [
                b"",
                bytes([choose.randrange(256)]),
                bytes([choose.randrange(82)]),
                b"%d" % choose.randrange(10),
                choose.choice([b"-", b"\n", b"\xff\xff\xff\x7f", b"e99", b"99999999999"]),
                data[other : other + choose.randrange(12)],
            ]
        )
    return bytes(data)


def check_mutant(path, seed):
    """Whether the mutant was accepted. If so, it evaluates, and alike under both evaluators."""
    choose = random.Random(seed)
    model = every_segment() if seed % 2 else random_model(choose)
    path.write_bytes(mutate(choose, model.encode(choose.choice(["g", "g", "g", *FORMS]))))
    try:
        model = read_model(path)
        names = ["builtin", "auto"] if asl_available() else ["builtin"]
        problems = [open_problem(model, name) for name in names]
    except (NlError, UnsupportedError) as error:
        assert str(error).isprintable()
        return False
    x = np.linspace(0.31, 0.77, model.header.variables)
    found = np.array([flat(problem, x) for problem in problems])
    problems[-1].hessian(x)
    if (np.abs(found) < 1e6).all():
        assert np.allclose(found[0], found[-1], 1e-6, 1e-6), seed
    return True


def test_fuzz(tmp_path):
    accepted = sum(check_mutant(tmp_path / "mutant.nl", seed) for seed in range(2000))
    assert 100 < accepted < 1000


def test_start_values_are_kept_with_who_has_one(tmp_path):
    model = read_model(every_segment().write(tmp_path))
    assert model.has_start.tolist() == [True, False, True]
    assert model.duals0 is None
    (tmp_path / "duals.nl").write_text(TEXT.replace("\nx2\n", "\nd2\n0 1.5\n2 -4\nx2\n"))
    assert read_model(tmp_path / "duals.nl").duals0.tolist() == [1.5, 0, -4]
