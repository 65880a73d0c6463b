import pytest

from sr1solver import presolve


@pytest.fixture
def always(monkeypatch):
    """Presolve even the small models that it does not pay for."""
    monkeypatch.setattr(presolve, "_pays", lambda *_: True)
