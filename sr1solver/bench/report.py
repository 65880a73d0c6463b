"""A study as one HTML file that needs nothing beside it."""

from __future__ import annotations

import html
import io
from base64 import b64encode
from collections.abc import Iterable, Sequence

from sr1solver import __version__
from sr1solver.bench.profiles import MEASURES, draw_profile
from sr1solver.bench.rows import Row
from sr1solver.bench.summary import Table, by_method
from sr1solver.errors import printable

_PROFILES = ("solve_seconds", "process_seconds", "iterations", "evaluations")
_FIGURES = ("Iters", "Evals", "Time", "f(x*)")

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c1c; background: #fff;
       max-width: 110rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin-top: 2.2rem; } h3 { margin: 1.4rem 0 .3rem; font-size: 1rem; }
p { margin: .4rem 0; color: #555; max-width: 52rem; }
.scroll { overflow: auto; max-height: 90vh; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .6rem; text-align: right; white-space: nowrap; }
thead { position: sticky; top: 0; z-index: 1; background: #e9edf1; }
tbody tr { background: #fff; } tbody tr:nth-child(even) { background: #f6f7f9; }
tbody th { font-weight: normal; position: sticky; left: 0; background: inherit; }
tbody th, thead tr:first-child th:first-child, .words td { text-align: left; }
.words td { white-space: normal; overflow-wrap: anywhere; }
th[colspan], td[colspan] { text-align: center; }
.first { border-left: 1px solid #c5cbd2; }
.local { background: #fff3cd; } .failed { background: #fbe0dd; }
.false { background: #b3261e; color: #fff; }
.profiles { display: flex; flex-wrap: wrap; gap: 1rem; }
.profiles img { width: 36rem; max-width: 100%; }
"""

_RULES = """<p>Each returned point was evaluated again. It is <b>verified</b> if its projected
gradient is at most 1e-5 or f is within 1e-8 of the best known value, and <b>at best</b> if f is
within 1e-6 of it. A <b>false claim</b> is "solved" said of a point that is neither, with a
projected gradient above 1e-4. With constraints, the optimality error under the solver's own duals
stands for the projected gradient, f within 1e-6 verifies, and both verdicts need a violation of at
most 1e-6; one above 1e-4 makes a claim false.</p>"""

_KEY = """<p>Time is that of the solve alone, in seconds. Colours:
<span class="local">verified, but not at the best value</span>,
<span class="failed">not verified</span>, <span class="false">false claim</span>.
Point at a cell for the projected gradient and the solver's message.</p>"""


def render_report(title: str, rows: Sequence[Row], summary: Iterable[Table]) -> str:
    parts = [
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{_text(title)}</title><style>{_STYLE}</style></head><body>",
        f"<h1>{_text(title)}</h1><p>{_conditions(rows)}</p>",
        f"<h2>Summary</h2>{_RULES}",
        *map(_summary_table, summary),
        "<h2>Performance profiles</h2><p>The share of models that a method solves within a given"
        ' factor of the best method\'s cost. Higher is better.</p><div class="profiles">',
        *(_profile(rows, measure) for measure in _PROFILES),
        f"</div><h2>By model</h2>{_KEY}{_model_table(rows)}",
        f"<h2>Settings</h2>{_settings(rows)}</body></html>\n",
    ]
    return "\n".join(parts)


def _text(text: str) -> str:
    return html.escape(printable(text))


def _conditions(rows: Sequence[Row]) -> str:
    return (
        f"sr1-bench {__version__}. Models: {len({row.model for row in rows})}."
        f" Time limit: {max(row.time_limit for row in rows):g} s."
        f" Runs at a time: {max(row.jobs for row in rows)}, each on one thread."
    )


def _table(head: str, lines: Iterable[tuple[str, str]], kind: str = "figures") -> str:
    """`lines` holds each line's name, as plain text, and its cells, as HTML."""
    body = "\n".join(f'<tr><th scope="row">{_text(name)}</th>{cells}</tr>' for name, cells in lines)
    return (
        f'<div class="scroll"><table class="{kind}">'
        f"<thead>{head}</thead><tbody>\n{body}</tbody></table></div>"
    )


def _cells(texts: Iterable[str], tag: str = "td") -> str:
    return "".join(f"<{tag}>{_text(text)}</{tag}>" for text in texts)


def _summary_table(table: Table) -> str:
    lines = [(method, _cells(figures)) for method, *figures in table.lines]
    content = _table(f"<tr>{_cells(table.headings, 'th')}</tr>", lines)
    return f"<h3>{_text(table.title)}</h3>{content}<p>{_text(table.note)}</p>"


def _profile(rows: Sequence[Row], measure: str) -> str:
    image = io.BytesIO()
    draw_profile(rows, measure, image)
    source = f"data:image/svg+xml;base64,{b64encode(image.getvalue()).decode()}"
    return f'<img alt="Performance profile. {MEASURES[measure]}" src="{source}">'


def _model_table(rows: Sequence[Row]) -> str:
    methods = by_method(rows)
    names = "".join(f'<th colspan="4" class="first">{_text(name)}</th>' for name in methods)
    figures = f'<th class="first">{_FIGURES[0]}</th>{_cells(_FIGURES[1:], "th")}' * len(methods)
    sizes = '<th rowspan="2">n</th><th rowspan="2">m</th>'
    head = f'<tr><th rowspan="2">Problem</th>{sizes}{names}</tr><tr>{figures}</tr>'
    lines = [
        (
            model,
            _cells(map(_number, size)) + "".join(_run(runs[model]) for runs in methods.values()),
        )
        for model, size in {row.model: (row.n, row.m) for row in rows}.items()
    ]
    return _table(head, lines)


def _run(row: Row) -> str:
    violation = "" if row.violation is None else f"violation {row.violation:.1e}; "
    gradient = _number(row.gradient, ".1e")
    detail = _text(f"{row.status}; gradient {gradient}; {violation}{row.message}")
    status = _text(row.status)
    if row.f is None:
        return f'<td colspan="4" class="first {_verdict(row)}" title="{detail}">({status})</td>'
    texts = [
        _number(row.iterations),
        _number(row.evaluations),
        _number(row.solve_seconds, ".4f"),
        f"{row.f:.7g}" if row.status == "solved" else f"({status}) {row.f:.7g}",
    ]
    return "".join(
        f'<td class="{"" if index else "first "}{_verdict(row)}" title="{detail}">{text}</td>'
        for index, text in enumerate(texts)
    )


def _verdict(row: Row) -> str:
    if not row.verified:
        return "false" if row.false_claim else "failed"
    return "best" if row.at_best else "local"


def _number(value: float | None, form: str = "") -> str:
    return "-" if value is None else format(value, form)


def _settings(rows: Sequence[Row]) -> str:
    settings = {row.method: _cells([row.settings]) for row in rows}
    return _table("", settings.items(), "words")
