"""Ipopt's options, from their names to our Options."""

import re
import shutil
import subprocess

import pytest

from sr1solver import OptionError
from sr1solver.options import DECLARATIONS, Options, lookup
from sr1solver.options.ipopt import names
from sr1solver.options.keywords import Settings, parse
from tests.docs import table


@pytest.mark.parametrize(
    ("given", "ours"),
    [
        ({"max_iter": 7}, {"maxit": 7}),
        ({"OF_max_iter": "7", "OF_tol": 1e-5}, {"maxit": 7, "tol": 1e-5}),
        ({"max_cpu_time": 9}, {"timelimit": 9}),
        ({"max_cpu_time": 9, "max_wall_time": 4}, {"timelimit": 4}),
        ({"tol": 1e-4, "dual_inf_tol": 1}, {"tol": 1e-4}),
        ({"tol": 1e-4, "dual_inf_tol": 1e-6, "compl_inf_tol": 1e-7}, {"tol": 1e-7}),
        ({"constr_viol_tol": 1e-10}, {"feastol": 1e-10}),
        ({"constr_viol_tol": 1e-4}, {}),
        ({"constr_viol_tol": 1e-4, "tol": 1e-12}, {"tol": 1e-12}),
        ({"constr_viol_tol": 1e-4, "tol": 1e-3}, {"feastol": 1e-4, "tol": 1e-3}),
        ({"nlp_scaling_method": "none"}, {"scaling": "none"}),
        ({"nlp_scaling_method": "user-scaling"}, {"scaling": "user"}),
        ({"nlp_scaling_method": "gradient-based"}, {"scaling": "auto"}),
        ({"hessian_approximation": "exact"}, {"method": "auto"}),
        ({"hessian_approximation": "limited-memory"}, {"method": "sr1"}),
        ({"limited_memory_max_history": 0}, {"memory": 1}),
        ({"print_level": 2}, {"outlev": 0}),
        ({"print_level": 3}, {"outlev": 1}),
        ({"print_level": 5}, {"outlev": 2}),
        ({"print_level": 12}, {"outlev": 3}),
        ({"print_level": 12, "suppress_all_output": "yes"}, {"outlev": 0}),
        ({"max_iter": None, "option_file_name": ""}, {}),
        ({"maxit": None, "max_iter": 7}, {"maxit": 7}),
    ],
)
def test_each_sets_ours(given, ours):
    found, expected = vars(Options.parse(given)), vars(Options(**ours))
    assert {name: found[name] for name in DECLARATIONS} == {n: expected[n] for n in DECLARATIONS}


@pytest.mark.parametrize("order", [1, -1])
def test_ours_win_in_either_order(order):
    given = [("maxit", 3), ("max_iter", 9), ("feastol", 1e-3), ("constr_viol_tol", 1e-9)]
    options = Options.parse(dict(given[::order]))
    assert (options.maxit, options.feastol) == (3, 1e-3)


def test_every_idle_option_is_taken_and_listed():
    idle = sorted(names.DECLARATIONS.keys() - names.ACTING.keys())
    assert len(idle) > 300 and not names.DECLARATIONS.keys() & DECLARATIONS.keys()
    assert {"ma57_automatic_scaling", "pardisomkl_order", "wsmp_pivtol", "sb"} < set(idle)
    assert Options.parse(dict.fromkeys(idle, "none")).ipopt.idle == tuple(idle)
    assert Options.parse({"resto.tol": 1, "max_iter": 1}).ipopt.idle == ("resto.tol",)


def test_the_table_has_all_that_an_installed_ipopt_lists():
    if not (ipopt := shutil.which("ipopt")):
        pytest.skip("Ipopt is not on PATH")
    listed = "".join(
        subprocess.run([ipopt, flag], capture_output=True, text=True).stdout
        for flag in ("--print-options", "-=")
    )
    found = re.findall(r"^[a-z]\w*", listed, re.MULTILINE)
    assert found and [name for name in found if not lookup(name)] == []


@pytest.mark.parametrize(
    ("given", "complaint"),
    [
        ({"max_iter": -1}, "max_iter must be an integer >= 0"),
        ({"print_level": 13}, "from 0 to 12"),
        ({"constr_viol_tol": 0}, "a number > 0"),
        ({"nlp_scaling_method": "user"}, "one of none, user-scaling"),
        ({"obj_scaling_factor": 0}, "must not be 0"),
        ({"obj_scaling_factor": "inf"}, "a finite number"),
        ({"linear_solver": ""}, "a word or a number"),
        ({"ma57_pivtoll": 1}, "did you mean 'ma57_pivtol'"),
        ({"resto.speed": 1}, "unknown option"),
        ({"option_file_name": "missing.opt"}, "missing.opt: there is no such file"),
    ],
)
def test_a_mistake_is_explained(given, complaint):
    with pytest.raises(OptionError, match=complaint):
        Options.parse(given)


def from_file(text, folder, **given):
    (path := folder / "my.opt").write_text(text)
    return Options.parse({"option_file_name": path, **given})


def test_an_option_file_is_read_as_ipopt_reads_it(tmp_path):
    text = '# max_iter 1\nmax_iter\n 5 tol 1d-3 # loose\nmax_iter 6\noutput_file "a #1.txt"\nsb yes'
    options = from_file(text, tmp_path, max_iter=9, max_cpu_time=2)
    assert (options.maxit, options.tol, options.timelimit) == (5, 1e-3, 2)
    assert (options.ipopt.output_file, options.ipopt.idle) == ("a #1.txt", ("sb",))
    assert from_file(text, tmp_path, maxit=9).maxit == 9


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(mark, each) for each in ("utf-8", "utf-16-le", "utf-16-be") for mark in ("", "\ufeff")]
    + [("", "cp1252")],
)
def test_an_option_file_in_any_encoding(mark, encoding, ending, tmp_path):
    text = ending.join(["# für später", "max_iter 3", "output_file größe.txt", ""])
    (path := tmp_path / "my.opt").write_bytes((mark + text).encode(encoding))
    options = Options.parse({"option_file_name": path})
    assert (options.maxit, options.ipopt.output_file) == (3, "größe.txt")


def test_a_fortran_exponent_counts_only_in_a_number(tmp_path):
    options = from_file("max_iter 1d3 output_file 1d3", tmp_path)
    assert (options.maxit, options.ipopt.output_file) == (1000, "1d3")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [("max_itr 5", "did you mean 'max_iter'"), ("tol 1 max_iter", "max_iter must be an integer")],
)
def test_a_mistake_in_a_file_names_the_file(text, complaint, tmp_path):
    with pytest.raises(OptionError, match=rf"my\.opt: .*{complaint}"):
        from_file(text, tmp_path)


@pytest.mark.parametrize(
    ("phrase", "values"),
    [
        ("OF_mu_init=1e-6 MAX_ITER 5", {"mu_init": "1e-6", "max_iter": 5}),
        (
            'linear_solver="ma57" ma97_scaling=none',
            {"linear_solver": "ma57", "ma97_scaling": "none"},
        ),
        ("output_file=My Runs/log.txt", {"output_file": "My Runs/log.txt"}),
        ('output_file="My Runs/log.txt"', {"output_file": "My Runs/log.txt"}),
        ("output_file=a=1.txt max_iter 5", {"output_file": "a=1.txt", "max_iter": 5}),
        ("output_file=log.txt max_iter 5", {"output_file": "log.txt", "max_iter": 5}),
        ("output_file=log.txt start=old.sol", {"output_file": "log.txt", "start": "old.sol"}),
        ("hsllib= max_iter=5", {"hsllib": "", "max_iter": 5}),
        ('option_file_name=""', {"option_file_name": ""}),
    ],
)
def test_they_are_keywords(phrase, values):
    settings = Settings()
    settings.assign(parse([phrase]))
    assert settings.values == values


def test_the_page_has_those_that_act():
    declared = [[name, option.valid, option.help] for name, option in names.ACTING.items()]
    assert table("ipopt", "Option")[1:] == declared
