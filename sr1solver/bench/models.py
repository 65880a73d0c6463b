"""The models of a study."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

import numpy as np

from sr1solver.bench.errors import StudyError
from sr1solver.errors import NlError, UnsupportedError
from sr1solver.files import has_nl_suffix
from sr1solver.nl import open_problem, read_model


class ModelFile(NamedTuple):
    name: str
    path: Path
    sha256: str
    n: int | None = None
    m: int | None = None
    maximize: bool = False
    constrained: bool = False
    """Whether it has rows that are more than bounds."""
    refusal: tuple[str, str] | None = None
    """A status and a message, if no answer to this model could be judged."""
    bounded: bool = False


def find_models(
    folder: Path, patterns: Sequence[str] = (), min_n: int = 0, min_size: int = 0
) -> list[ModelFile]:
    """The folder's models that match one of the patterns, if any, and are large enough.

    A model's size is its number of variables and constraints together.
    """
    paths = _paths(folder)
    for pattern in patterns:
        if not any(_matches(name, pattern) for name in paths):
            raise StudyError(f"no model in {folder} matches {pattern!r}")
    names = [name for name in paths if any(_matches(name, each) for each in patterns or "*")]
    models = [_inspect(name, paths[name]) for name in names]
    large_enough = [model for model in models if (model.n or 0) >= min_n]
    if not large_enough:
        raise StudyError(f"none of the {len(models)} models has {min_n} variables or more")
    chosen = [model for model in large_enough if (model.n or 0) + (model.m or 0) >= min_size]
    if not chosen:
        raise StudyError(
            f"none of the {len(large_enough)} models has {min_size} variables and constraints"
        )
    return chosen


def _matches(name: str, pattern: str) -> bool:
    return name == pattern or fnmatchcase(name, pattern)


def _paths(folder: Path) -> dict[str, Path]:
    if not folder.is_dir():
        raise StudyError(f"{folder} is not a folder")
    paths: dict[str, Path] = {}
    for path in sorted(folder.absolute().iterdir()):
        if has_nl_suffix(path.name) and path.is_file():
            name = os.fsencode(path.stem).decode(errors="backslashreplace")
            if paths.setdefault(name, path) != path:
                raise StudyError(f"{paths[name].name} and {path.name} would share a name")
    if not paths:
        raise StudyError(f"{folder} has no .nl files")
    return paths


def _inspect(name: str, path: Path) -> ModelFile:
    model = ModelFile(name, path, "")
    try:
        model = model._replace(sha256=file_digest(path))
        content = read_model(str(path))
        model = model._replace(n=content.header.variables, m=content.header.constraints)
        with open_problem(content) as problem:
            return model._replace(
                maximize=problem.maximize,
                constrained=problem.constraints is not None or problem.pairs is not None,
                bounded=bool(np.isfinite([problem.lower, problem.upper]).any()),
            )
    except (NlError, OSError) as error:
        return model._replace(refusal=("UNREADABLE", str(error)))
    except UnsupportedError as error:
        return model._replace(refusal=("UNSUPPORTED", str(error)))


def file_digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
