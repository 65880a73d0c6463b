import re
from pathlib import Path

import pytest

import sr1solver.nl

STAGES = ["format", "model", "problem", "sol"]


@pytest.mark.parametrize("stage", STAGES)
def test_a_stage_imports_none_after_it(stage):
    folder = Path(sr1solver.nl.__file__).with_name(stage)
    source = "".join(path.read_text(encoding="utf-8") for path in folder.glob("*.py"))
    imported = set(re.findall(r"from sr1solver\.nl\.?(\w*)", source))
    assert source and imported <= set(STAGES[: STAGES.index(stage) + 1])
