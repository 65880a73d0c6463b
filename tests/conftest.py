"""Fixtures and rules that hold for the whole suite."""

import os
from pathlib import Path

import pytest
from hypothesis import settings

from sr1solver.nl import asl_available, read_nl
from tests.nl.writer import Model

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def examples():
    """The project's own models. Copy one to tmp_path before writing a .sol beside it."""
    return ROOT / "ampl_models"


@pytest.fixture(scope="session")
def model_sets():
    """The folder of public test models, which is not part of the project."""
    folder = ROOT.parent / "shared" / "models"
    if not folder.is_dir():
        pytest.skip("the public test models are not in ../shared/models")
    return folder


@pytest.fixture(scope="session")
def asl():
    """Skips a test that needs the AMPL Solver Library where there is none; in CI, fails it."""
    if not asl_available():
        stop = pytest.fail if os.environ.get("SR1_REQUIRE_ASL") else pytest.skip
        stop("the AMPL Solver Library is not installed")


@pytest.fixture(params=["builtin", "asl"])
def evaluator(request):
    if request.param == "asl":
        request.getfixturevalue("asl")
    return request.param


@pytest.fixture
def problem_of(tmp_path):
    """Opens one expression as a problem."""

    def open_expression(expression, evaluator, variables=2, **parts):
        return read_nl(Model(variables, [expression], **parts).write(tmp_path), evaluator)

    return open_expression


@pytest.fixture
def no_asl(monkeypatch):
    monkeypatch.setenv("SR1_ASL", "none")
