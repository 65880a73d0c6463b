"""The manual's links, and the README's promises."""

import re
import shutil

import pytest

from tests.cli.support import run
from tests.docs import DOCS, code_blocks

ROOT = DOCS.parent
README = ROOT / "README.md"
PAGES = [README, ROOT / "CONTRIBUTING.md", *sorted(DOCS.rglob("*.md"))]


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def local_links(path):
    found = re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", path.read_text(encoding="utf-8"))
    return [((path.parent / name).resolve() if name else path, anchor) for name, anchor in found]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    for target, anchor in local_links(path):
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_lists_every_page():
    assert {path.resolve() for path in PAGES[1:]} <= {target for target, _ in local_links(README)}


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(r"&& (pytest.*)", README.read_text(encoding="utf-8"))
    assert command in (ROOT / ".ci" / "run").read_text().splitlines()
    assert f"- run: {command}\n" in (ROOT / ".github" / "workflows" / "tests.yml").read_text()


def test_the_readmes_run_prints_what_is_shown(examples, tmp_path, monkeypatch):
    shutil.copytree(examples, tmp_path / "ampl_models")
    monkeypatch.chdir(tmp_path)
    (shown,) = code_blocks("README", "console")
    command, *excerpts = shown.removeprefix("$ ").split("...\n")
    printed = run(*command.split()).stdout.split()
    assert excerpts
    for words in map(str.split, excerpts):
        printed = printed[printed.index(words[0]) :]
        for found, stated in zip(printed[: len(words)], words, strict=True):
            # The last digits depend on the machine and the evaluator.
            assert found == stated or float(found) == pytest.approx(float(stated), rel=1e-7)


def test_the_readmes_pyomo_example_finds_the_best_can(capsys):
    pytest.importorskip("pyomo")
    (example,) = code_blocks("README", "python")
    exec(example, {})
    radius = (330e-6 / (2 * 3.1416)) ** (1 / 3)
    expected = f"{radius:.4f} {2 * radius:.4f}"
    assert capsys.readouterr().out.strip() == expected
    assert example.rstrip().endswith(f"# {expected}")


@pytest.mark.parametrize(("name", "printed"), [("failures", ""), ("sensitivity", "0.5 3.0")])
def test_the_examples_of_the_analyses(capsys, name, printed):
    pytest.importorskip("pyomo")
    exec(code_blocks(name, "python")[0], {})
    found, stated = (list(map(float, text.split())) for text in (capsys.readouterr().out, printed))
    assert found == pytest.approx(stated)


def test_the_examples_of_repeated_solves(capsys, tmp_path, monkeypatch):
    pytest.importorskip("pyomo")
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in code_blocks("repeated", "python"):
        exec(example, names)
        assert example.rstrip().endswith(f"# {capsys.readouterr().out.strip()}")
    _, speeds, forces, iterations = zip(*names["history"], strict=True)
    assert min(speeds) == pytest.approx(-0.6) and min(forces) == -1
    assert sorted(iterations)[len(iterations) // 2] <= 2
