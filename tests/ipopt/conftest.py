import pytest

from sr1solver.pyomo import replace_ipopt


@pytest.fixture
def replaced(tmp_path, monkeypatch):
    """This solver answers to Ipopt's names, in a folder with no ipopt.opt."""
    monkeypatch.chdir(tmp_path)
    with replace_ipopt():
        yield
