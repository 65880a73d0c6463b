from pathlib import Path

import pytest

from sr1solver import OptionError
from sr1solver.options import DECLARATIONS, Options
from tests.docs import table


def test_the_options_page_follows_the_declaration():
    declared = [
        [
            name,
            option.valid,
            "unset" if option.default is None else str(option.default),
            option.help,
        ]
        for name, option in DECLARATIONS.items()
    ]
    assert table("options", "Option") == declared


@pytest.mark.parametrize("name", DECLARATIONS)
def test_a_default_is_a_valid_value(name):
    assert Options.parse({name: DECLARATIONS[name].default}) == Options()


def test_values_get_their_declared_type():
    options = Options.parse({"MAXIT": 1e3, "gtol": "1", "outlev": True, "method": " BFGS"})
    assert repr(options) == repr(Options(maxit=1000, gtol=1.0, outlev=1, method="bfgs"))


@pytest.mark.parametrize("value", [-1, "nan", "", "many", [1]])
@pytest.mark.parametrize(
    "name", [name for name in DECLARATIONS if name not in ("start", "sensitivity")]
)
def test_a_bad_value_is_refused_with_the_valid_range(name, value):
    with pytest.raises(OptionError) as refused:
        Options.parse({name: value})
    assert f"{name} must be {DECLARATIONS[name].valid}" in str(refused.value)


@pytest.mark.parametrize("value", [0, "inf"])
def test_tol_is_positive_and_finite(value):
    with pytest.raises(OptionError, match="tol must be a number > 0"):
        Options.parse({"tol": value})


def test_none_is_a_choice_of_scaling_only_as_text():
    assert [Options.parse({"scaling": each}).scaling for each in ("none", None)] == ["none", "auto"]


def test_an_infinite_count_is_refused():
    with pytest.raises(OptionError, match="an integer"):
        Options.parse({"maxit": float("inf")})


def test_a_file_keeps_its_spelling():
    assert Options.parse({"start": Path("Old.SOL")}).start == "Old.SOL"
    for value in ("", 3):
        with pytest.raises(OptionError, match="the name of a file"):
            Options.parse({"start": value})


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("maxiter", "maxit"),
        ("max_itr", "max_iter"),
        ("OF_mu_stratgy", "mu_strategy"),
        ("linearsolver", "linear_solver"),
        ("time_limit", "timelimit"),
        ("metod", "method"),
        ("gtlo", "gtol"),
        ("multistarts", "starts"),
    ],
)
def test_a_wrong_name_points_to_the_one_meant(given, meant):
    with pytest.raises(OptionError, match=f"did you mean '{meant}'"):
        Options.parse({given: 1})


@pytest.mark.parametrize("given", ["presolver_passes", "threads"])
def test_a_name_like_none_of_ours_gets_no_guess(given):
    with pytest.raises(OptionError, match="; choose from method, evaluator, "):
        Options.parse({given: 1})
