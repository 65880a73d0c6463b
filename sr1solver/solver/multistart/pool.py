"""Starts in parallel, with the answer that one process would give."""

from __future__ import annotations

import multiprocessing
from collections.abc import Callable
from dataclasses import replace

from sr1solver.options import Options
from sr1solver.problem import Instance, Problem
from sr1solver.processes.interrupts import Interrupts
from sr1solver.processes.worker import Worker, WorkerDied, answered
from sr1solver.result import Result
from sr1solver.solver.multistart.search import Search
from sr1solver.solver.multistart.starts import Job, solve_from


def solve_in_parallel(
    search: Search, opener: Callable[[], Problem], attend: Callable[[], None]
) -> None:
    """Solve all the starts, or none where this process may have no children, as under Dask."""
    if multiprocessing.current_process().daemon:
        return
    workers: list[Worker] = []
    try:
        for _ in range(min(search.options.jobs, search.options.starts)):
            workers.append(Worker(_Service(opener, search.problem.instance)))
        _Pool(search, workers, attend).run()
    finally:
        for worker in workers:
            worker.close()


class _Pool:
    def __init__(self, search: Search, workers: list[Worker], attend: Callable[[], None]) -> None:
        self._search, self._attend = search, attend
        self._idle = list(workers)
        self._busy: dict[Worker, tuple[int, Job]] = {}
        self._early: dict[int, tuple[Job, Result]] = {}
        """Results that wait for those of earlier starts."""
        self._sent = 0

    def run(self) -> None:
        search = self._search
        self._dispatch()
        while self._busy and not search.counts_used_up:
            try:
                self._collect()
                self._dispatch()
                if not search.interrupted:
                    self._attend()
            except KeyboardInterrupt:
                search.interrupted = True
            for worker in self._busy if search.interrupted else ():
                worker.ask_to_stop()
        if not search.counts_used_up:  # these wait for a start that was lost
            for number in sorted(self._early):
                search.add(self._early[number][1])

    def _dispatch(self) -> None:
        while self._idle and (job := self._search.next_start()) is not None:
            worker = self._idle.pop()
            worker.send(job)
            self._busy[worker] = self._sent, job
            self._sent += 1

    def _collect(self) -> None:
        search = self._search
        for worker in answered(list(self._busy)):
            number, job = self._busy.pop(worker)
            try:
                answer = worker.receive()
            except WorkerDied as cause:
                search.mishap = f"a process died ({cause})"
                continue
            if isinstance(answer, BaseException):
                raise answer
            self._early[number] = job, answer
            self._idle.append(worker)
        while search.ended in self._early and not search.counts_used_up:
            job, result = self._early.pop(search.ended)
            share = search.share(search.ended)
            if _overdrawn(result, job.options, share) and not search.interrupted:
                job = job._replace(options=share)
                result = solve_from(search.problem, job, lambda _: self._attend())
            search.add(result)


def _overdrawn(result: Result, given: Options, due: Options) -> bool:
    """Whether a start ran into the share that is its due, now that the earlier ones have ended."""
    if given.maxit != due.maxit and result.nit >= due.maxit:
        return True
    return given.maxfev != due.maxfev and result.nfev >= (due.maxfev or 0)


class _Service:
    """Solves from a start in a worker, which opens the problem once."""

    def __init__(self, opener: Callable[[], Problem], instance: Instance) -> None:
        self._opener, self._instance = opener, instance
        self._problem: Problem | None = None

    def __call__(self, job: Job, interrupts: Interrupts) -> Result | BaseException:
        try:
            self._problem = self._problem or self._opener().pose(self._instance)
            result = solve_from(self._problem, job, lambda _: interrupts.check())
        except (Exception, KeyboardInterrupt) as error:
            return error
        return replace(result, hess_inv=None)  # it does not pickle
