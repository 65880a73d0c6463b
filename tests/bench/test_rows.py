"""results.csv as a stored format."""

import csv
import math
import os
from dataclasses import fields, replace

import pytest

from sr1solver.bench.errors import StudyError
from sr1solver.bench.rows import Row, append_row, read_rows, write_rows
from tests.cli.support import posix
from tests.docs import table

ROW = Row(model="m", method="a", status="IL", f=-0.1, gradient=math.inf, n=0, time_limit=1.5)

FORMAT_1 = (
    "model,n,method,status,code,verified,at_best,false_claim,f,gradient,iterations,evaluations,"
    "skipped,indefinite,repairs,fallbacks,restarts,solve_seconds,read_solve_seconds,"
    "process_seconds,time_limit,maximize,finished_by,evaluator,message,jobs,settings,"
    "model_sha256,format\r\n"
    "m,0,a,IL,,0,0,0,-0.1,inf,,,,,,,,,,,1.5,0,,,,1,,,1\r\n"
)


def test_format_1_stays_readable(tmp_path):
    (tmp_path / "results.csv").write_bytes(FORMAT_1.encode())
    assert read_rows(tmp_path) == [ROW]


@pytest.mark.parametrize(
    "name", ["=1+1", "-x", "@a", "'q", 'a,"b"', "größe", "a\nb", "a\rb", "  =1", "\n+1", "\u200b=1"]
)
def test_names_come_back_and_are_no_formulas(tmp_path, name):
    row = replace(ROW, model=name)
    write_rows(tmp_path, [row])
    assert read_rows(tmp_path) == [row]
    with open(tmp_path / "results.csv", newline="", encoding="utf-8") as file:
        assert next(csv.DictReader(file))["model"][0] in "'ag"


@posix
@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no device that is full")
def test_a_full_disk_names_the_file(tmp_path):
    (tmp_path / "results.csv").symlink_to("/dev/full")
    with pytest.raises(OSError, match=r"cannot write .*results\.csv: No space left"):
        append_row(tmp_path, ROW)


def test_half_a_row_is_dropped(tmp_path):
    write_rows(tmp_path, [ROW])
    append_row(tmp_path, replace(ROW, model="next"))
    assert len(read_rows(tmp_path)) == 2
    path = tmp_path / "results.csv"
    path.write_bytes(path.read_bytes()[:-9])
    assert read_rows(tmp_path) == [ROW]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("a,b\n1,2\n", "not written by sr1-bench"),
        (FORMAT_1[:-3] + "2\n", "has format '2'"),
        (FORMAT_1.replace("-0.1", "x"), "line 2, is damaged"),
        (FORMAT_1 + "m,1\n", "line 3, is damaged"),
    ],
)
def test_other_files_are_refused(tmp_path, text, complaint):
    (tmp_path / "results.csv").write_bytes(text.encode())
    with pytest.raises(StudyError, match=complaint):
        read_rows(tmp_path)


def test_the_docs_list_every_column():
    listed = {name for names, _ in table("bench", "Columns") for name in names.split(", ")}
    assert listed == {field.name for field in fields(Row)} | {"format"}
