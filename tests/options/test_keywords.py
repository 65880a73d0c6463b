import pytest
from hypothesis import given
from hypothesis import strategies as st

from sr1solver import OptionError
from sr1solver.options.keywords import KEYWORDS, Settings, parse


def settle(*phrases):
    settings = Settings()
    settings.assign(parse(phrases))
    return settings


@pytest.mark.parametrize(
    ("phrases", "values"),
    [
        (["maxit=5 gtol=1e-3"], {"maxit": 5, "gtol": 1e-3}),
        (["maxit = 5 gtol 1e-3"], {"maxit": 5, "gtol": 1e-3}),
        (["  maxit= 5\n\tgtol =.001 "], {"maxit": 5, "gtol": 1e-3}),
        (["maxit", "5"], {"maxit": 5}),
        (["MaxIt=5", "METHOD=BFGS"], {"maxit": 5, "method": "bfgs"}),
        (["maxit=1", "maxit=2"], {"maxit": 2}),
        (["method='sr1-paper'"], {"method": "sr1-paper"}),
        # Pyomo sends Python's text for a value.
        (["gtol=1e-08", "outlev=True", "maxit=1000.0"], {"gtol": 1e-8, "outlev": 1, "maxit": 1000}),
        (["maxit=5", "maxit=None"], {"maxit": KEYWORDS["maxit"].default}),
        (["version= maxit=5"], {"version": 1, "maxit": 5}),
        # JuMP sends Julia's, with the quotes of a string.
        (['method="bfgs"', "gtol=1.0e-8"], {"method": "bfgs", "gtol": 1e-8}),
        (["outlev=true", "timelimit=Inf"], {"outlev": 1, "timelimit": float("inf")}),
        (['maxit="5"'], {"maxit": 5}),
        (["version", "maxit=5"], {"version": 1, "maxit": 5}),
        (["version maxit 5"], {"version": 1, "maxit": 5}),
        (["start=My Runs/a=1.sol"], {"start": "My Runs/a=1.sol"}),
        (['start="My Runs/a.sol" maxit=5'], {"start": "My Runs/a.sol", "maxit": 5}),
        (["seed=1 Start=runs/A=1.sol starts=2"], {"seed": 1, "start": "runs/A=1.sol", "starts": 2}),
        (["version 0"], {"version": 0}),
        ([""], {}),
    ],
)
def test_every_spelling(phrases, values):
    assert settle(*phrases).values == values


def test_quotes_hold_spaces_and_doubled_quotes():
    assert list(parse(["method='it''s a=b'"])) == [("method", "it's a=b")]


@pytest.mark.parametrize(
    ("phrase", "complaint"),
    [
        ("maxiter=5", "did you mean 'maxit'"),
        ("verison", "did you mean 'version'"),
        ("maxit=-1", "maxit must be an integer >= 0"),
        ("maxit=2.5", "maxit must be an integer"),
        ("gtol=nan", "gtol must be a number"),
        ("outlev=9", "from 0 to 3"),
        ("method=simplex", "one of sr1, "),
        ('method="bfgs', "one of sr1, "),
        ("maxit", "maxit needs a value: an integer"),
        ("maxit= gtol=1", "maxit needs a value"),
        ("maxit gtol 1", "maxit needs a value"),
        ("=5", "no keyword"),
    ],
)
def test_a_mistake_is_explained(phrase, complaint):
    with pytest.raises(OptionError, match=complaint):
        settle(phrase)


def test_a_question_mark_asks_for_the_value_at_that_point():
    settings = settle("maxit=? maxit=7 maxit ? timelimit=?")
    assert settings.replies == [f"maxit={KEYWORDS['maxit'].default}", "maxit=7", "timelimit=none"]
    assert settings.values == {"maxit": 7}


@pytest.mark.parametrize(("program", "maxit"), [("sr1", 1), ("solve", 2)])
def test_solve_options_counts_only_under_that_name(program, maxit):
    settings = Settings()
    settings.read_environment(
        program, {"sr1_options": "maxit=1 gtol=3", "solve_options": "maxit=2"}
    )
    assert settings.values == {"maxit": maxit, "gtol": 3}


def test_a_mistake_in_the_environment_names_the_variable():
    with pytest.raises(OptionError, match=r"in \$sr1_options: unknown option 'maxt'"):
        Settings().read_environment("sr1", {"sr1_options": "maxt=1"})


@given(st.lists(st.sampled_from([*KEYWORDS, *" =\"'?1\n", "é", "1e999"])).map("".join))
def test_any_text_is_accepted_or_refused_in_one_line(text):
    try:
        settle(text)
    except OptionError as error:
        assert "\n" not in str(error)
