"""Batches: tables as spreadsheets save them, bad rows, safe names and reruns."""

import csv
import json
import math
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import nbformat
import psutil
import pytest
from click.testing import CliRunner
from openpyxl import Workbook, load_workbook

from calcs import topics
from calcs.cli import main
from calcs.report import notebooks
from calcs.report.batch.cases import read_cases
from calcs.report.batch.printing import Job, Printers
from tests.support.commands import pages, run

CLEAN = "name,d [mm],A_t [mm2/m],top_flange [mm]\nÄ,22.5,1340,500 x 25\nB,,20 cm2/m,\n"
FINNISH = "Silta;1;;\r\n\r\nNAME;D (mm);a_t [mm²/m];Top Flange [mm]\r\nÄ;22,5;1 340;500 × 25\r\n;;;\r\nB;;20 cm2/m;\r\n"  # noqa: E501


def batch(folder, content, *words, name="cases.csv"):
    if content is not None:
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    words = ["batch", "shear-connectors", folder / name, "-o", folder / "out", "--no-pdf", *words]
    return CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


def summary(folder):
    with (folder / "out/summary.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_every_form_of_a_table_gives_the_same_summary(tmp_path):
    assert batch(tmp_path, CLEAN).exit_code == 0
    first, second = expected = summary(tmp_path)
    assert float(first["P_Rd [kN]"]) == pytest.approx(0.8 * 450 * math.pi * 22.5**2 / 5000)
    assert "d" in second["assumed"].split() and "d" not in first["assumed"].split()
    for encoding in ("cp1252", "utf-16", "utf-8-sig"):
        batch(tmp_path, FINNISH.encode(encoding))
        assert summary(tmp_path) == expected
    book = Workbook()
    for row in (["Title"], [], CLEAN.split("\n")[0].split(","), ["Ä", 22.5, 1340, "500 x 25"]):
        book.active.append(row)
    book.active.append(["B", None, "20 cm2/m"])
    book.save(tmp_path / "cases.xlsx")
    batch(tmp_path, None, name="cases.xlsx")
    assert summary(tmp_path) == expected


def test_a_bad_row_stops_no_other(tmp_path):
    result = batch(tmp_path, "name;pitch [mm]\na;1,200\nb;300\nc;200;stray\nd;200\n")
    assert result.exit_code == 2
    assert [row["verdict"] for row in summary(tmp_path)] == ["error", "fail", "error", "pass"]
    assert summary(tmp_path)[0]["error"].startswith("row 2, column 2, pitch: the comma")
    assert batch(tmp_path, "pitch\n300 mm\n200 mm\n").exit_code == 1


def test_a_point_among_semicolons_may_mark_thousands(tmp_path):
    assert batch(tmp_path, "name;v_L_Ed [kN/m]\na;1.100\n").exit_code == 2
    assert summary(tmp_path)[0]["error"].startswith("row 2, column 2, v_L_Ed: the point")
    assert batch(tmp_path, "b_e1 [m];b_e2 [m]\n3.125;2.05\n").exit_code == 0
    assert batch(tmp_path, "b_e1 [m],b_e2 [m]\n3.125,2.125\n").exit_code == 0


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("name,pich\na,1 m\n", "did you mean pitch?"), ("d,D\n1,2\n", "twice"), ("d\n", "1 to"),
        ("", "1 to"), ("d\n" + "22 mm\n" * 10_001, "10000 rows"), ("pich\n1 m\n", "mean pitch"),
    ],
    ids=lambda text: text[:12],
)  # fmt: skip
def test_refused_tables(tmp_path, table, cause):
    result = batch(tmp_path, table)
    assert result.exit_code == 2 and cause in result.output and not (tmp_path / "out").exists()


def test_any_name_is_safe(tmp_path):
    names = ["../../up", "a/b", "a_b", "A_B", "a_b-2", "CON", "=1+1", "...", "ä" * 300, "橋"]
    batch(tmp_path, "name\n" + "\n".join(names))
    files = [
        case.file for case in read_cases(topics.find("shear-connectors"), tmp_path / "cases.csv")
    ]
    assert len({file.casefold() for file in files}) == len(names) and "CON.pdf" not in files
    assert all(file[0].isalnum() and "/" not in file and len(file.encode()) < 200 for file in files)
    assert summary(tmp_path)[6]["name"] == "'=1+1"
    cell = load_workbook(tmp_path / "out/summary.xlsx").active["A8"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_sheets_match_those_made_alone_and_a_rerun_does_only_what_is_needed(tmp_path):
    table = "name,x,b_1,date\na,3 m,4 m,2026-01-31\nb,,,2026-01-31\nc,5 m,,\nd,6 m,,\n"
    (tmp_path / "cases.csv").write_text(table)
    words = ["batch", "effective-width", "cases.csv", "-o", "out", "--jobs", "1"]
    out = tmp_path / "out"
    first = subprocess.Popen([sys.executable, "-m", "calcs", *words], cwd=tmp_path)
    while not (out / "b.pdf").exists() and first.poll() is None:
        time.sleep(0.02)
    kernels = psutil.Process(first.pid).children()
    first.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)
    first.wait()
    for kernel in kernels:
        with suppress(psutil.NoSuchProcess):
            kernel.kill()
    assert all(pages(path) for path in out.glob("*.pdf"))

    stamp = (out / "b.pdf").stat().st_mtime_ns
    (tmp_path / "cases.csv").write_text(table.replace("4 m", "2 m"))
    assert run("calcs", *words, cwd=tmp_path).returncode == 0
    assert (out / "b.pdf").stat().st_mtime_ns == stamp and (out / "outdated/a.pdf").exists()
    assert sorted(path.name for path in out.glob("*.pdf")) == ["a.pdf", "b.pdf", "c.pdf", "d.pdf"]
    assert "b1 = 2 m" in pages(out / "a.pdf")[0].replace("b 1", "b1")

    run("calcs", "sheet", "effective-width", "-p", "date", "2026-01-31", cwd=tmp_path)
    assert (tmp_path / "effective-width.pdf").read_bytes() == (out / "b.pdf").read_bytes()


def test_the_sheet_of_a_deleted_row_is_named_and_kept(tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/Pier.pdf").write_bytes(b"an earlier sheet")
    result = batch(tmp_path, CLEAN)
    assert "may be out of date: Pier.pdf\n" in result.stderr
    assert (tmp_path / "out/Pier.pdf").read_bytes() == b"an earlier sheet"


def test_a_dead_kernel_stops_no_other_row_and_no_variable_passes_on(tmp_path):
    notebook = nbformat.read(notebooks.shipped("effective-width"), as_version=4)
    trap = 'assert "left" not in globals()\nleft = 1\nif subject:\n    __import__("os")._exit(1)'
    notebook.cells.append(nbformat.v4.new_code_cell(trap))
    printers, errors = Printers(json.loads(nbformat.writes(notebook)), 1), []
    for n, subject in enumerate(["dies", "", ""]):
        printers.submit(Job({"subject": subject}, tmp_path / f"{n}.pdf", errors.append))
    printers.close(finish=True)
    assert [str(error) for error in errors] == ["notebook: its kernel died", "None", "None"]
