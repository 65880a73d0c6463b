"""Decimal numbers from text, many at once, to the same bits as `float` gives.

A call of `float` for each word would be most of the time that a text file takes. Here eight digits
are read as one integer, and scaled in twice the working precision. `float` gets every word that is
written in an unusual way or whose rounding is in doubt, and so it alone decides what is refused.
"""

from __future__ import annotations

from functools import cache

import numpy as np

from sr1solver.linear.arrays import Array, where
from sr1solver.problem import Indices, Mask, Vector

MARGIN = 32
"""The bytes that must come before the first word and after the last."""

_FEW = 400  # words, which `float` reads sooner than the NumPy calls can start
_U = np.uint64
_EACH_BYTE = 0x0101010101010101
_LAST_BYTES = np.array([2**64 - 2 ** (64 - 8 * count) for count in range(9)], _U)
_TENS = 10 ** np.arange(19, dtype=_U)
_REACH = 60  # the largest decimal exponent
_DOUBT = 2.0**-90


class NotANumberError(ValueError):
    """Its argument is the word's place among those given."""


def read_decimals(text: bytes, starts: Indices, ends: Indices) -> Vector:
    """The words text[start:end] as numbers. An empty one is 0."""
    if len(starts) < _FEW:
        numbers, rest = np.zeros(len(starts)), where(ends > starts)
    else:
        lengths = ends - starts
        whole, sound = _digits(text, ends, lengths)
        numbers, rest = whole.view(np.int64).astype(float), where(~sound | (lengths > 8))
    if len(rest) >= _FEW:
        numbers[rest], sound = _reals(text, starts.take(rest), ends.take(rest))
        rest = rest[~sound]
    if len(rest):
        text = text.replace(b"_", b"?")  # float() reads 1_0 as 10
        found: list[float] = []
        try:
            for start, end in zip(starts[rest].tolist(), ends[rest].tolist(), strict=True):
                found.append(float(text[start:end]))
        except ValueError:
            raise NotANumberError(rest[len(found)]) from None
        numbers[rest] = found
    return numbers


def _eight_bytes(text: bytes, starts: Indices) -> Array:
    found: Array = np.ndarray(len(text) - 7, "<u8", text, strides=(1,))[starts]
    return found


def _digits(text: bytes, ends: Indices, counts: Indices) -> tuple[Array, Mask]:
    """The number that up to eight bytes before each end spell, and whether all are digits."""
    digits = _eight_bytes(text, ends - 8)
    digits ^= _U(ord("0") * _EACH_BYTE)
    digits &= _LAST_BYTES.take(counts, mode="clip")
    above_nine = digits + _U((128 - 10) * _EACH_BYTE)
    above_nine |= digits
    above_nine &= _U(128 * _EACH_BYTE)
    # Each round joins neighbouring groups of digits: into pairs, fours and the eight.
    for width, lanes in ((1, 0x00FF00FF00FF00FF), (2, 0x0000FFFF0000FFFF), (4, 0)):
        digits *= _U((10**width << 8 * width) + 1)
        digits >>= _U(8 * width)
        if lanes:
            digits &= _U(lanes)
    return digits, above_nine == 0


def _reals(text: bytes, starts: Indices, ends: Indices) -> tuple[Vector, Mask]:
    """Words like -12.345e-06, and which of them are such and could be rounded with certainty."""
    characters = np.frombuffer(text, np.uint8)
    negative = characters.take(starts) == ord("-")
    starts = starts + negative
    exponents, ends, sound = _exponents(text, starts, ends)
    points = np.minimum(starts + _before_point(text, starts), ends)
    places = np.maximum(ends - points - 1, 0)
    whole, is_digits = _digits(text, points, points - starts)
    sound &= is_digits & (points > starts) & (places <= 24)
    sound &= (points == ends) | (characters.take(points) == ord("."))
    sound &= (whole == 0) | (ends - starts <= 19)
    mantissas = whole * _TENS.take(places, mode="clip")
    for shift in range(0, min(int(places.max()), 24), 8):
        part, is_digits = _digits(text, ends - shift, places - shift)
        sound &= is_digits if shift < 16 else is_digits & (part < 100)
        mantissas += part * _TENS[shift]
    exponents -= places
    sound &= np.abs(exponents) <= _REACH
    numbers, certain = _scale((mantissas * sound).view(np.int64), exponents)
    numbers *= 1.0 - 2.0 * negative
    return numbers, sound & certain


def _exponents(text: bytes, starts: Indices, ends: Indices) -> tuple[Indices, Indices, Mask]:
    """Those with a sign and one or two digits, where they begin, and which are sound or absent."""
    exponents, sound = np.zeros(len(starts), np.intp), np.ones(len(starts), bool)
    characters, marks = np.frombuffer(text, np.uint8), ends.copy()
    for count in (1, 2) if b"e" in text else ():
        at = ends - (count + 2)
        found = where((characters.take(at) == ord("e")) & (at > starts))
        if len(found):
            marks[found] = at = at.take(found)
            sizes, is_digits = _digits(text, at + (count + 2), np.array([count]))
            signs = ord(",") - characters.take(at + 1).astype(np.intp)  # between + and -
            exponents[found] = signs * sizes.view(np.int64)
            sound[found] &= is_digits & (np.abs(signs) == 1)
    return exponents, marks, sound


def _before_point(text: bytes, starts: Indices) -> Indices:
    """How many bytes come before the next decimal point, up to 8."""
    points = (_eight_bytes(text, starts).view(np.uint8) == ord(".")).view("<u8")
    before = (points - _U(1)) & ~points & _U(_EACH_BYTE)
    counts: Indices = (before * _U(_EACH_BYTE) >> _U(56)).astype(np.intp)
    return counts


def _halves(x: Vector) -> tuple[Vector, Vector]:
    """Dekker's split into two parts of 26 bits, whose products are exact."""
    spread = x * (2.0**27 + 1)
    high = spread - (spread - x)
    return high, x - high


@cache
def _powers() -> tuple[Vector, ...]:
    """Each power of ten, its halves, and its rounding error."""
    rows = []
    for exponent in range(-_REACH, _REACH + 1):
        top, bottom = 10 ** max(exponent, 0), 10 ** max(-exponent, 0)
        near_top, near_bottom = (top / bottom).as_integer_ratio()
        rows.append(
            (top / bottom, (top * near_bottom - near_top * bottom) / (bottom * near_bottom))
        )
    powers, errors = np.array(rows).T.copy()
    return powers, *_halves(powers), errors


def _scale(mantissas: Array, exponents: Indices) -> tuple[Vector, Mask]:
    """mantissa * 10^exponent, and whether it is far enough from a tie to be rounded rightly."""
    rows = exponents + _REACH
    power, power_high, power_low, power_error = (part.take(rows, mode="clip") for part in _powers())
    near = mantissas.astype(float)
    high, low = _halves(near)
    product = near * power
    rest = high * power_high - product + high * power_low + low * power_high + low * power_low
    rest += near * power_error + (mantissas - near.astype(np.int64)) * power
    doubt = product * _DOUBT
    rounded = product + (rest + doubt)
    return rounded, rounded == product + (rest - doubt)
