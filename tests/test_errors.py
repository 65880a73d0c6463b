from xml.etree import ElementTree

from hypothesis import given
from hypothesis import strategies as st

from sr1solver.errors import missing_packages, printable


def test_ordinary_names_are_left_alone():
    for name in ("x['a b',1]", "höhe", "流量", r"C:\models\new.nl"):
        assert printable(name) == name


def test_what_would_act_on_a_terminal_is_shown_instead():
    assert printable("a\x1b[2J\nb\x9b\u202e\udcff") == r"a\x1b[2J\nb\x9b\u202e\udcff"


@given(st.text(st.characters(exclude_characters="<&]")))
def test_any_text_becomes_one_line_of_xml(text):
    shown = printable(text)
    assert printable(shown) == shown and len(shown.splitlines()) <= 1
    assert (ElementTree.fromstring(f"<a>{shown}</a>").text or "") == shown


def test_an_install_hint_needs_no_clone():
    error = missing_packages("the report", "matplotlib", "rich")
    assert str(error) == "the report needs matplotlib and rich: run pip install matplotlib rich"
