import shutil
import sys

import pytest


@pytest.fixture(autouse=True)
def bytecode(tmp_path_factory, monkeypatch):
    """Where Python may keep no bytecode, each command would compile the whole package again."""
    if sys.dont_write_bytecode:
        monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
        monkeypatch.setenv("PYTHONPYCACHEPREFIX", str(tmp_path_factory.getbasetemp() / "bytecode"))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, examples):
    """Each test works in a folder of its own, which holds Rosenbrock's function as model.nl."""
    shutil.copy(examples / "rosenbrock.nl", tmp_path / "model.nl")
    monkeypatch.chdir(tmp_path)
    return tmp_path
