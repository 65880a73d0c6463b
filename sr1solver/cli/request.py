"""The command line, sorted into models, keywords and flags."""

from __future__ import annotations

import os
from collections.abc import Sequence
from itertools import takewhile

from sr1solver.cli.about import TEXTS
from sr1solver.errors import OptionError
from sr1solver.files import find_model, has_nl_suffix
from sr1solver.options import Options, lookup
from sr1solver.options.keywords import KEYWORDS, Assignment, awaits_file


class CommandLine:
    """What a command line asks for.

    The flags that every AMPL solver has are read here. Only a long flag brings in Typer, whose
    import takes longer than most solves.
    """

    def __init__(self, arguments: Sequence[str]) -> None:
        self.ampl = False
        self.echo = True
        self.force_sol = False
        self.sol: str | None = None
        self.sol_ends_with_x = False
        self.json = False
        self.plot: str | None = None
        self.check: str | None = None
        self.text: list[str] | None = None
        """Something to print in place of solving, such as the version."""
        self.flags: list[Assignment] = []
        self.models: list[str] = []
        self.phrases: list[str] = []

        words = self._take_standard_flags(arguments)
        self.sol_ends_with_x &= not self.ampl
        if self.text is not None:
            return
        if any(word.startswith("--") for word in takewhile("--".__ne__, words)):
            words = self._take_long_flags(words)
        elif "--" in words:
            words.remove("--")
        for word in words:
            if self.phrases and awaits_file(self.phrases[-1]):
                self.phrases[-1] = f"{self.phrases[-1].rstrip('=')}={word}"
            elif matches := self._matches(word):
                self.models += matches
            else:
                (self.models if self._is_model(word) else self.phrases).append(word)

    def is_batch(self, options: Options) -> bool:
        """One model with --jobs is a batch too, unless the jobs are for its starts."""
        return len(self.models) > 1 or ("jobs" in dict(self.flags) and options.starts == 1)

    def _matches(self, word: str) -> list[str]:
        """The files that a wildcard stands for. The shells of Windows leave this to us."""
        if self.ampl or not {"*", "?"} & set(word) or os.path.exists(find_model(word)):
            return []
        from glob import glob

        return sorted(glob(word.replace("[", "[[]")))

    def _take_standard_flags(self, arguments: Sequence[str]) -> list[str]:
        words: list[str] = []
        remaining = iter(arguments)
        flags_ended = False
        for argument in remaining:
            if argument.startswith("-AMPL"):
                self.ampl = True
                self.echo &= argument != "-AMPLln"
            elif flags_ended:
                words.append(argument)
            elif argument in TEXTS:
                self.text = TEXTS[argument]()
                break
            elif argument == "-e":
                self.echo = False
            elif argument == "-s":
                self.force_sol = True
            elif argument == "-o":
                self.sol = next(remaining, "-")
                if self.sol.startswith("-"):
                    raise OptionError("-o needs the name of a file or folder")
            elif argument.startswith("-o") and argument.lower().endswith(".sol"):
                self.sol, self.sol_ends_with_x = argument[2:], True
            elif argument == "-h":
                words.append("--help")
            elif argument.startswith("-") and argument[1:2].isalpha():
                raise OptionError(_unknown_flag(argument))
            else:
                flags_ended = argument == "--"
                words.append(argument)
        return words

    def _take_long_flags(self, words: list[str]) -> list[str]:
        if self.ampl:
            raise OptionError("under -AMPL, give options as keyword=value; -= lists the keywords")
        from sr1solver.cli import shell

        flags, words = shell.parse(words)
        if flags.pop("help", False):
            self.text = shell.help_lines()
        self.json = flags.pop("json", False)
        self.check = flags.pop("check", None)
        self.plot = flags.pop("plot", None)
        self.flags = [(found[0], flags[name]) for name in flags if (found := lookup(name))]
        return words

    def _is_model(self, word: str) -> bool:
        if self.ampl:
            return not self.models
        if self.models and word.lower() in KEYWORDS:
            return False
        if has_nl_suffix(word) or os.path.exists(find_model(word)):
            return True
        return "=" not in word and (not self.models or os.sep in word)


def _unknown_flag(flag: str) -> str:
    name = flag[1:].partition("=")[0]
    advice = (
        f"did you mean --{name}?" if name in KEYWORDS or lookup(name) else "--help lists the flags"
    )
    return f"unknown flag {flag}; {advice}"
