"""A study: which runs are still to do, doing them, and keeping their rows."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from sr1solver.bench.assessment import assess
from sr1solver.bench.errors import StudyError
from sr1solver.bench.processes import Launcher
from sr1solver.bench.rows import FILE_NAME, Row, append_row, read_rows, write_rows
from sr1solver.bench.runs import CRASH, Run, perform
from sr1solver.bench.verdicts import Reference, judged
from sr1solver.nl.sol.reading import Sol


class Study:
    """The runs that were asked for, and a folder that may hold rows of these and of others."""

    def __init__(
        self, folder: Path, runs: Sequence[Run], references: Mapping[str, Reference], redo: bool
    ) -> None:
        self._folder, self._runs, self._references = folder, runs, references
        stored = read_rows(folder) if (folder / FILE_NAME).exists() else []
        self._rows = {row.key: row for row in stored}
        self._drop_outdated(redo)
        self.pending = [run for run in runs if run.key not in self._rows]

    def rows(self) -> list[Row]:
        """The finished rows of the runs that were asked for, in their order."""
        return [self._rows[run.key] for run in self._runs if run.key in self._rows]

    def carry_out(self, jobs: int, on_row: Callable[[Row], object]) -> None:
        """Do the pending runs. Each row is on disk as soon as it is made."""
        self._folder.mkdir(parents=True, exist_ok=True)
        self._save()
        waiting = self.pending[::-1]
        active: dict[Future[tuple[Row, Sol | None]], Run] = {}
        try:
            with ThreadPoolExecutor(jobs) as pool, closing(Launcher()) as launcher:
                while waiting or active:
                    # A job's next run starts after the judging, which would compete with it.
                    while waiting and len(active) < jobs:
                        run = waiting.pop()
                        active[pool.submit(perform, run, launcher)] = run
                    for done in wait(active, return_when=FIRST_COMPLETED).done:
                        on_row(self._record(active.pop(done), *done.result()))
        finally:
            self._save()

    def _drop_outdated(self, redo: bool) -> None:
        for run in self._runs:
            if (row := self._rows.get(run.key)) is None:
                continue
            difference = _difference(row, run)
            if difference and not redo:
                raise StudyError(
                    f"{self._folder / FILE_NAME} has {row.method} on {row.model} {difference};"
                    " pass --redo to replace such rows, or choose another --out"
                )
            if redo and (difference or row.status == CRASH or not row.attempted):
                del self._rows[run.key]

    def _record(self, run: Run, row: Row, sol: Sol | None) -> Row:
        if sol is not None and (assessment := assess(run.model, sol.x, sol.duals)):
            row = replace(row, **assessment._asdict())
        (row,) = judged([row], self._references)
        self._rows[row.key] = row
        append_row(self._folder, row)
        return row

    def _save(self) -> None:
        """Judge afresh, since a verdict can rest on a later row or on a new reference.csv.

        A row of another version of a model has no say, nor has one of a model not asked for.
        """
        current = {(run.model.name, run.model.sha256) for run in self._runs}
        rows = [row for row in self._rows.values() if (row.model, row.model_sha256) in current]
        self._rows |= {row.key: row for row in judged(rows, self._references)}
        write_rows(self._folder, self._rows.values())


def _difference(row: Row, run: Run) -> str | None:
    if row.model_sha256 != run.model.sha256:
        return "from a file that has since changed"
    if row.time_limit != run.time_limit:
        return f"with a time limit of {row.time_limit:g} s"
    if row.settings != run.solver.settings:
        return f"with other settings ({row.settings})"
    return None
