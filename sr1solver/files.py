"""Which file a name means, and where an answer may be written without harm."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from sr1solver.errors import OptionError


def has_nl_suffix(name: str) -> bool:
    return name.lower().endswith(".nl")


def names_folder(path: str) -> bool:
    return path.endswith(("/", os.sep)) or os.path.isdir(path)


def find_model(name: str) -> str:
    """The file that a path or a stub stands for, or if there is none, the one to report."""
    completions = [name + suffix for suffix in (".nl", ".NL", ".Nl", ".nL")]
    candidates = [name, *completions] if has_nl_suffix(name) else [*completions, name]
    return next(filter(os.path.exists, candidates), name)


def same_file(one: str, other: str) -> bool:
    return os.path.exists(one) and os.path.exists(other) and os.path.samefile(one, other)


def sol_path(model: str, destination: str | None = None) -> str:
    """Where the answer to `model` goes: beside it, or to the file or folder `destination`."""
    beside = (model[:-3] if has_nl_suffix(model) else model) + ".sol"
    if destination is None:
        path = beside
    elif names_folder(destination):
        path = os.path.join(destination, os.path.basename(beside))
    else:
        path = destination
    check_replaceable(path, model)
    # `-o *.nl`, or swapped arguments, must not cost the user a file.
    if has_nl_suffix(path) or not (path.lower().endswith(".sol") or _holds_nothing_else(path)):
        raise OptionError(f"will not write the answer to {path}: choose a name that ends in .sol")
    return path


def check_replaceable(path: str, model: str) -> None:
    """Refuse to write over the model, a folder or a device."""
    if not path:
        raise OptionError("the name of a file to write is empty")
    if not os.path.exists(path):
        return
    if same_file(path, model):
        raise OptionError(f"will not write to {path}: it is the model")
    if not os.path.isfile(path):
        raise OptionError(f"will not write to {path}: it is not a regular file")


def check_writable(path: str, remedy: str) -> None:
    """Fail now, not after the solve. Only trying tells: os.access knows too little of mounts."""
    probe = _scratch_beside(path)
    with writing(path, remedy):
        with suppress(FileNotFoundError):
            os.stat(path)  # fails if the name is too long
        try:
            open(probe, "x").close()
        finally:
            discard(probe)


@contextmanager
def writing(path: str, remedy: str) -> Iterator[None]:
    """Make an error name the user's file: the system names a temporary one, or none."""
    try:
        yield
    except OSError as error:
        raise type(error)(f"cannot write {path}: {error.strerror}; {remedy}") from None


def write_whole(path: str | os.PathLike[str], data: bytes) -> None:
    """Replace a file in one step, so that it is never seen half written."""
    draft = _scratch_beside(path)
    try:
        with open(draft, "xb") as file:
            file.write(data)
        os.replace(draft, path)
    finally:
        discard(draft)


def discard(path: str | None) -> None:
    """Remove a file if there is one and it can be done."""
    if path is not None:
        with suppress(OSError):
            os.unlink(path)


def discard_answer(sol: str | None, start: str | None) -> None:
    """Remove an older .sol file, unless the run starts from it and a retry would need it."""
    if sol is not None and (start is None or not same_file(sol, start)):
        discard(sol)


def _scratch_beside(path: str | os.PathLike[str]) -> str:
    return os.path.join(os.path.dirname(path), f".sr1-{os.urandom(6).hex()}.tmp")


def _holds_nothing_else(path: str) -> bool:
    """Whether the file is missing, empty, or an earlier answer of this solver."""
    if not os.path.exists(path):
        return True
    with open(path, "rb") as file:
        start = file.read(4096)
    return not start or (start.startswith(b"sr1 ") and b"\nOptions\n" in start)
