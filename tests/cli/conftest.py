import compileall
import os
import shutil
import sys
from pathlib import Path

import pytest

import sr1solver


@pytest.fixture(scope="session")
def compiled_copy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("compiled")
    shutil.copytree(Path(sr1solver.__file__).parent, folder / "sr1solver")
    compileall.compile_dir(folder, quiet=1)
    return folder


@pytest.fixture(autouse=True)
def bytecode(request, monkeypatch):
    """Where Python may keep no bytecode, each command would compile the whole package again."""
    if sys.dont_write_bytecode:
        monkeypatch.setenv("PYTHONPATH", str(request.getfixturevalue("compiled_copy")), os.pathsep)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, examples):
    """Each test works in a folder of its own, which holds Rosenbrock's function as model.nl."""
    shutil.copy(examples / "rosenbrock.nl", tmp_path / "model.nl")
    monkeypatch.chdir(tmp_path)
    return tmp_path
