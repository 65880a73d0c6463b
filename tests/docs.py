"""Reads the pages under docs/, so that tests can run their examples and check their tables."""

import re
from pathlib import Path

DOCS = Path(__file__).parent.parent / "docs"


def page(page_name):
    """The text of the README, or of the page of that name in any folder."""
    name = f"{page_name}.md"
    (path,) = [*DOCS.rglob(name), *DOCS.parent.glob(name)]
    return path.read_text(encoding="utf-8")


def code_blocks(page_name, language):
    """The page's fenced blocks in that language. None at all is a failure, not an empty loop."""
    fence = rf"^```{re.escape(language)}\n(.*?)^```$"
    blocks = re.findall(fence, page(page_name), re.DOTALL | re.MULTILINE)
    assert blocks, f"{page_name} has no {language} block"
    return blocks


def table(page_name, first_heading):
    """The rows of the table whose first column has that heading, as cells without backticks."""
    pattern = rf"^\| {re.escape(first_heading)} \|.*\n\|[-|]+\n((?:\|.*\n)+)"
    rows = re.search(pattern, page(page_name), re.MULTILINE)[1].replace("`", "").splitlines()
    return [[cell.strip() for cell in row.split("|")[1:-1]] for row in rows]
