import pytest


@pytest.fixture
def writes(monkeypatch):
    """A list that gets the model at each call of Pyomo's writer by a solver that reuses."""
    from sr1solver.pyomo import answer
    from sr1solver.pyomo.reuse import memory, parametric

    calls = []

    def counted(model, settings, options, translate=memory.translate):
        if options.reuse:
            calls.append(model.name)
        return translate(model, settings, options)

    for module in answer, memory, parametric:
        monkeypatch.setattr(module, "translate", counted)
    return calls
