"""Every form of a sound file gives the same model."""

import codecs
import math
import re

import pytest
from numpy.testing import assert_allclose

from sr1solver.nl import Names, read_model, read_nl, write_text_copy
from tests.nl.checks import BareAsl, flat
from tests.nl.writer import FORMS, Model, every_segment

TEXT = every_segment().encode()
VARIANTS = {
    "crlf": TEXT.replace(b"\n", b"\r\n"),
    "cr": TEXT.replace(b"\n", b"\r"),
    "crlf twice": TEXT.replace(b"\n", b"\r\r\n"),
    "utf-8 mark": codecs.BOM_UTF8 + TEXT,
    "powershell": TEXT.replace(b"\n", b"\r\n").decode().encode("utf-16"),
    "utf-16 big": codecs.BOM_UTF16_BE + TEXT.decode().encode("utf-16-be"),
    "utf-16 unmarked": TEXT.decode().encode("utf-16-le"),
    "utf-32": TEXT.decode().encode("utf-32"),
    "comments": TEXT.replace(b"\n", "\t# débit 流量 h3:S0 1 x\n".encode()),
    "legacy comments": TEXT.replace(b"\n", b"#d\xe9bit\n"),
    "comment lines": b"# made by hand\n" + TEXT.replace(b"\n", b"\n# note\n"),
    "blank lines": b"\n" + TEXT.replace(b"\n", b"\n \n") + b"\n\n",
    "no final newline": TEXT.rstrip(),
    "indented": re.sub(rb"(?m)^", b" \t", TEXT),
    "tabs": TEXT.replace(b" ", b"\t"),
    "dos end mark": TEXT + b"\x1a",
    "capital letter": b"G" + TEXT[1:],
    "number spellings": TEXT.replace(b"n1000", b"n+1E3").replace(b"n-7", b"s-7"),
}


def check(path, evaluator):
    problem = read_nl(path, evaluator)
    assert problem.x0.tolist() == [0.5, 0, -1.25]
    assert problem.lower.tolist() == [-3, -math.inf, -5.5]
    assert problem.upper.tolist() == [4, 9, 5]
    check_values(problem)


def check_values(problem):
    a, b, c = 0.3, -0.2, 0.7
    inner = 2 * b + math.sin(a)
    residual = inner**2 - a + 0.5 * c - 1.5
    expected = [
        residual**2 + 1000 * c**2 + b + 0.25 * a - 3 * c,
        2 * residual * (2 * inner * math.cos(a) - 1) + 0.25,
        8 * residual * inner + 1,
        residual + 2000 * c - 3,
    ]
    assert_allclose(flat(problem, (a, b, c)), expected, rtol=1e-14)


@pytest.mark.parametrize("form", FORMS)
def test_every_encoding(tmp_path, evaluator, form):
    check(every_segment().write(tmp_path, form), evaluator)


@pytest.mark.parametrize("form", FORMS)
def test_the_tests_own_writer_suits_the_asl(asl, tmp_path, form):
    with BareAsl(every_segment().write(tmp_path, form)) as bare:
        check_values(bare)


@pytest.mark.parametrize("variant", VARIANTS)
def test_files_as_people_have_them(tmp_path, evaluator, variant):
    path = tmp_path / "modèle v1.2 .NL"
    path.write_bytes(VARIANTS[variant])
    check(path, evaluator)


@pytest.mark.parametrize("form", FORMS)
def test_a_text_copy_is_the_clean_text_file(tmp_path, form):
    model = every_segment()
    model.functions = [("f", 1, -1)]
    model.objectives.append((0, b"a # b\n", "x0", ("plterm", 1, 0, 2.5, "x1")))
    write_text_copy(model.write(tmp_path, form), tmp_path / "copy.nl")
    copy, text = (
        (data.split(b"\n", 10)) for data in ((tmp_path / "copy.nl").read_bytes(), model.encode())
    )
    assert copy[10] == text[10]
    assert read_model(tmp_path / "copy.nl").header == read_model(model.write(tmp_path)).header


def test_a_text_copy_suits_the_asl(asl, tmp_path):
    write_text_copy(every_segment().write(tmp_path, "h>"), tmp_path / "copy.nl")
    with BareAsl(tmp_path / "copy.nl") as bare:
        check_values(bare)


@pytest.mark.parametrize(
    ("first_line", "options", "vbtol"),
    [("", (), None), ("0", (), None), ("3 1 3 0 1e-5", (1, 3, 0), 1e-5)],
)
def test_options(tmp_path, first_line, options, vbtol):
    header = read_model(Model(1, ["x0"], options=first_line).write(tmp_path)).header
    assert (header.options, header.vbtol) == (options, vbtol)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_names_in_any_script(tmp_path, encoding):
    model, names = read_model(every_segment().write(tmp_path)), ["débit['a b']", "流量", "θ"]
    assert Names.beside(model).variables is None
    (tmp_path / "model.col").write_bytes("\r\n".join(names).encode(encoding))
    assert Names.beside(model).variables == names
    (tmp_path / "model.col").write_bytes("\n".join(names[:2]).encode(encoding))
    assert Names.beside(model).variables is None
