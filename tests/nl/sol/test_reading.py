"""Reading other solvers' .sol files."""

import struct

import pytest

from sr1solver.nl.sol.reading import read_sol


def binary(*records):
    lengths = [struct.pack("i", len(record)) for record in records]
    return b"".join(n + record + n for n, record in zip(lengths, records, strict=True))


def binary_options(second, vbtol=b""):
    """The stated length leaves vbtol out, as the ASL's does."""
    record = b"Options" + struct.pack("8i", 3 + 2 * bool(vbtol), 1, second, 0, 1, 1, 2, 2)
    length = struct.pack("i", len(record))
    return length + record + vbtol + length


HEAD = binary(b"binary", b"\b\ball done", b"")
TAIL = binary(struct.pack("d", 9), struct.pack("2d", 1.5, -2), struct.pack("2i", 0, 401))
FILES = {
    "text": b"all\n \ndone\n\nOptions\n3\n1\n1\n0\n1\n1\n2\n2\n9\n1.5\n-2\nobjno 0 401\nsuffix 4\n",
    "CRLF": b"all done\r\n\r\nOptions\r\n0\r\n1\r\n0\r\n2\r\n2\r\n1.5\r\n-2\r\nobjno 0 401\r\n",
    "vbtol": b"all done\n\nOptions\n5\n1\n3\n0\n1\n1\n2\n2\n1e-7\n9\n1.5\n-2\nobjno 0 401\n",
    "no options": b"all done\n\n9\n1.5\n-2\nobjno 0 401\n",
    "binary": HEAD + binary_options(1) + TAIL,
    "binary vbtol": HEAD + binary_options(3, struct.pack("d", 1e-7)) + TAIL,
    "binary no options": HEAD + TAIL,
}


@pytest.mark.parametrize("form", FILES)
def test_every_form(form):
    sol = read_sol(FILES[form], 2)
    assert (sol.message, sol.x.tolist(), sol.code) == ("all done", [1.5, -2], 401)


@pytest.mark.parametrize("ending", [b"objno 0\n", b"objno 0\nsuffix 4 1 3 0 0\nrc\n0 1\n", b""])
def test_the_code_may_be_left_out(ending):
    sol = read_sol(FILES["text"].partition(b"objno")[0] + ending, 2)
    assert (sol.x.tolist(), sol.duals.tolist(), sol.code) == ([1.5, -2], [9], None)


@pytest.mark.parametrize("form", FILES)
def test_a_cut_file_gives_a_value_error_or_an_answer_without_the_code(form):
    whole = FILES[form].split(b"\nsuffix")[0].rstrip(b"\r\n")
    for end in range(len(whole)):
        try:
            assert read_sol(whole[:end], 2).code != 401
        except ValueError:
            continue
