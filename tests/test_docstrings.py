"""The reference of functions: each public one is on it, with its parameters and an example."""

import doctest
import inspect
import re
from importlib import import_module
from pkgutil import resolve_name

import pytest

from tests.docs import DOCS, page

LISTED = re.findall(r"^::: (\S+)", page("functions"), re.MULTILINE)


@pytest.mark.parametrize("module", ["", ".scipy", ".pyomo", ".cyipopt"])
def test_every_public_function_is_listed(module):
    public = [f"sr1solver{module}.{name}" for name in import_module(f"sr1solver{module}").__all__]
    assert {name for name in public if inspect.isfunction(resolve_name(name))} <= set(LISTED)


@pytest.mark.parametrize("name", LISTED)
def test_its_parameters_are_described_and_its_example_holds(name, monkeypatch):
    function = resolve_name(name)
    text = inspect.getdoc(function)
    described = re.findall(r"^    \**(\w+): ", text, re.MULTILINE)
    assert set(inspect.signature(function).parameters) <= set(described)
    monkeypatch.chdir(DOCS.parent)
    example = doctest.DocTestParser().get_doctest(text, {}, name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert attempted and not failed
