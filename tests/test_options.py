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
@pytest.mark.parametrize("name", DECLARATIONS)
def test_a_bad_value_is_refused_with_the_valid_range(name, value):
    with pytest.raises(OptionError) as refused:
        Options.parse({name: value})
    assert f"{name} must be {DECLARATIONS[name].valid}" in str(refused.value)


def test_an_infinite_count_is_refused():
    with pytest.raises(OptionError, match="an integer"):
        Options.parse({"maxit": float("inf")})
