"""Libraries of imported functions for the tests."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent


def compiler():
    return shutil.which("cc", path=os.defpath) or pytest.skip("there is no C compiler")


def run_compiler(*arguments):
    subprocess.run([compiler(), *arguments], check=True, env={"PATH": os.defpath})


def build(folder, name, source="asl/functions.c"):
    """Where the compiler cannot be run, SR1_TEST_LIBRARIES is a folder of ready ones."""
    if ready := os.environ.get("SR1_TEST_LIBRARIES"):
        return Path(shutil.copy(Path(ready, f"{name}.dll"), folder))
    target = folder / f"{name}.so"
    run_compiler("-shared", "-fPIC", f'-DNAME="{name}"', "-o", target, HERE / source)
    return target
