"""The timed process's clock."""

import builtins

from sr1solver.bench import worker


def test_the_clock_stands_still_during_imports_and_only_then(monkeypatch):
    now = [0.0]

    def slow_import(name):
        now[0] += 10
        if name == "outer":
            builtins.__import__("inner")

    with monkeypatch.context() as patch:
        patch.setattr(worker, "perf_counter", lambda: now[0])
        patch.setattr(builtins, "__import__", slow_import)
        clock = worker.Clock()
        builtins.__import__("outer")
        now[0] += 1
        builtins.__import__("another")
        reading = clock()
    assert (now[0], reading) == (31, 1)
