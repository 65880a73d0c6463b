"""Numbers read in bulk have the bits that `float` gives, and only what it reads is accepted."""

import random
import re
import struct
from fractions import Fraction

import numpy as np
import pytest

from sr1solver.errors import NlError
from sr1solver.nl import read_model
from sr1solver.nl.format import decimals, text
from sr1solver.nl.format.decimals import NotANumberError
from sr1solver.nl.format.lines import Lines
from tests.nl.writer import Model

pytestmark = pytest.mark.filterwarnings("error")

FILLING = ["1.5"] * 500


def read(words):
    return Lines(" ".join(["0", *words, "\n"]).encode()).numbers()[1:]


def check(words):
    assert read(words).tobytes() == np.array(list(map(float, words))).tobytes()


def test_numbers_as_programs_write_them():
    choose, words = random.Random(0), []
    for _ in range(20_000):
        number = choose.gauss(0, 1) * 10 ** choose.uniform(-30, 12)
        form = choose.choice(["{!r}", "{:.17g}", "{:.6g}", "{:.0f}", "{:.20f}", "{:.18e}", "{:E}"])
        words.append(form.format(number))
        words.append(str(choose.randrange(10 ** choose.randint(1, 20))))
        words.append(repr(abs(struct.unpack("d", choose.randbytes(8))[0])))
    check(words)


def test_most_numbers_need_no_call_of_float():
    words = list(map(repr, np.random.default_rng(0).lognormal(-3, 4, 2000).tolist()))
    joined = " " * decimals.MARGIN + " ".join(words) + " " * decimals.MARGIN
    starts, ends = np.array([word.span() for word in re.finditer(r"\S+", joined)]).T
    assert decimals._reals(joined.encode(), starts, ends)[1].mean() > 0.99


def test_ties_and_near_ties():
    choose, words = random.Random(1), []
    for _ in range(3000):
        tie = Fraction(2 * choose.randrange(2**52, 2**53) + 1, 2) * 2 ** choose.randint(0, 5)
        digits = str(int(tie * 10) + choose.choice([0, 0, 1, -1]))
        words.append(f"{digits[0]}.{digits[1:]}e+{len(digits) - 2}")
    check(words)


def test_unusual_spellings():
    odd = "-0 -0.0 +1 .5 5. -.5 1.e-5 1e5 1E-05 1e-005 007 1e-400 1e400 Infinity -inf 12345678.5"
    check([*odd.split(), "123456789.5", "0.000000000000000000000000123", "1e+22", *FILLING])


def test_random_words_are_refused_as_float_refuses_them():
    choose, sound, refused = random.Random(2), [], 0
    for _ in range(1500):
        word = "".join(choose.choices("0123456789..e+-e-,_/:\x01é", k=choose.randint(1, 7)))
        try:
            float(word.replace("_", "?"))
            sound.append(word)
        except ValueError:
            refused += 1
            with pytest.raises(NotANumberError, match="501"):
                read([*FILLING, word])
    check(sound + FILLING)
    assert refused > 1000
    assert len(sound) > 100


def test_chunks_change_neither_the_model_nor_the_place_of_an_error(tmp_path, monkeypatch):
    terms = [("*", i / 7, ("sin", f"x{i}")) for i in range(60)]
    model = Model(60, [("sum", *terms)], start={5: 0.1}, bounds={i: (i, 99) for i in range(40)})
    path = tmp_path / "model.nl"
    lines = [line + "  # note\n" for line in model.encode().decode().splitlines()]
    path.write_text("".join(lines))
    whole = read_model(path)
    monkeypatch.setattr(text, "_CHUNK", 50)
    chunked = read_model(path)
    assert chunked.forest.values.tolist() == whole.forest.values.tolist()
    assert chunked.bounds.lower.tolist() == whole.bounds.lower.tolist()
    for old, new in (("v41 ", "v99"), ("v42 ", "v4x"), ("0 30 99 ", "0 30"), ("55 0 ", "60 0")):
        number = next(i for i, line in enumerate(lines) if line.startswith(old))
        path.write_text("".join([*lines[:number], new + "\n", *lines[number + 1 :]]))
        with pytest.raises(NlError, match=f", line {number + 1}: "):
            read_model(path)
