import pytest

from sr1solver.nl import read_nl
from tests.nl.writer import Model


@pytest.fixture
def problem_of(tmp_path):
    """Opens one expression as a problem."""

    def open_expression(expression, evaluator, variables=2, **parts):
        return read_nl(Model(variables, [expression], **parts).write(tmp_path), evaluator)

    return open_expression


@pytest.fixture
def no_asl(monkeypatch):
    monkeypatch.setenv("SR1_ASL", "none")
