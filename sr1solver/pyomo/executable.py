"""What a script finds when it asks where Ipopt's program is."""

from __future__ import annotations

import shutil
import sysconfig


def find_command() -> str | None:
    """The `sr1` command, which need not be on PATH."""
    return shutil.which("sr1", path=sysconfig.get_path("scripts")) or shutil.which("sr1")


class Executable:
    """In place of Pyomo's `Executable("ipopt")`. Whatever path it is given, it is `sr1`."""

    def __init__(self, given: object = None) -> None:
        pass

    def path(self) -> str | None:
        return find_command()

    def available(self) -> bool:
        return True

    def set_path(self, value: object) -> None:
        """No program is run, so none is chosen."""

    def rehash(self) -> None:
        """Nothing is cached."""

    def __str__(self) -> str:
        return self.path() or ""
