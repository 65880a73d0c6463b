"""MkDocs hooks that put the pages outside docs/ on the site, and order its menu.

The pages are written to be read in the repository, so their links are relative to that.
"""

import posixpath
import re
from pathlib import Path

from mkdocs.structure.files import File

ROOT = Path(__file__).parent.parent
OUTSIDE = {
    "README.md": "index.md",
    "ampl_models/README.md": "tasks/examples.md",
    "CONTRIBUTING.md": "contributing.md",
    "LICENSE": "license.md",
}
SECTIONS = {"tasks": "Tasks", "reference": "Reference", "how-it-works": "How it works"}
LINK = re.compile(r"(?<=\]\()(?!\w+:|#)[^)#]+")


def place(path):
    """A file's place on the site, from its place in the repository."""
    return OUTSIDE.get(path, path.removeprefix("docs/"))


def on_config(config):
    """A section's pages come in the order in which the README links to them last."""
    linked = [place(path) for path in LINK.findall((ROOT / "README.md").read_text("utf-8"))]
    ranks = {page: rank for rank, page in enumerate(linked)}
    pages = [path.relative_to(ROOT / "docs").as_posix() for path in ROOT.glob("docs/*/*.md")]
    pages = sorted([*pages, *OUTSIDE.values()], key=lambda page: ranks.get(page, len(linked)))
    config.nav = [
        {"Home": "index.md"},
        *(
            {title: [page for page in pages if page.startswith(f"{folder}/")]}
            for folder, title in SECTIONS.items()
        ),
        {"The project": ["contributing.md", {"Licence": "license.md"}]},
    ]


def on_files(files, config):
    for path, page in OUTSIDE.items():
        files.append(File.generated(config, page, abs_src_path=str(ROOT / path)))


def on_page_markdown(markdown, page, **_):
    source = Path(page.file.abs_src_path).relative_to(ROOT).parent.as_posix()

    def moved(link):
        target = place(posixpath.normpath(posixpath.join(source, link[0])))
        return posixpath.relpath(target, posixpath.dirname(page.file.src_uri) or ".")

    return LINK.sub(moved, markdown)
