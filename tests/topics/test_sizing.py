"""Sizing against exhaustive search, and through the command and the dashboard."""

import json
from itertools import product

import pytest
from click.testing import CliRunner

from calcs import topics
from calcs.cli import main
from calcs.topics.composite_bending import sizing as plates
from calcs.topics.floor_beam import design
from calcs.topics.floor_beam import sizing as beams
from tests.support.commands import run
from widgets.live import LiveSheet
from widgets.panel import Panel

FLOOR, BENDING = topics.find("floor-beam"), topics.find("composite-bending")
SMALL = {"span": "4 m", "propping": "propped"}
GIRDER = {
    "structure": "building", "web": "400 x 8 mm", "M_a_Ed": "100 kNm", "M_long_Ed": "200 kNm",
    "M_short_Ed": "500 kNm", "V_Ed": "300 kN",
}  # fmt: skip


@pytest.mark.parametrize(
    "given",
    [
        {"h_p": "46.5 mm", "precamber": "25 mm", "q_k": "6 kN/m2", "z_b": "56 mm"},
        {"span": "7 m", "A_b": "200 mm2/m", "propping": "propped", "q_k": "9 kN/m2"},
    ],
)
def test_the_floor_beam_is_that_of_exhaustive_search(given, monkeypatch):
    monkeypatch.setattr(beams, "PITCHES_MM", (150, 225, 300, 450))
    profiles, inputs, passing = ("IPE270", "IPE300", "IPE330", "IPE360"), FLOOR.read(given), []
    layouts = [layout for family in beams.layouts(inputs) for layout in family]
    for profile, layout in product(profiles, layouts):
        changes = {"profile": profile, **layout}
        sheet = design.check(FLOOR.read(given | changes))
        if sheet.verdict == "pass":
            passing.append(((sheet["A_a"].m, sheet["N"].m), changes))
    least = min(cost for cost, _ in passing)
    assert beams.size(inputs, profiles) in [changes for cost, changes in passing if cost == least]


@pytest.mark.parametrize(
    "given",
    [
        {},
        {
            "M_a_Ed": "-6000 kNm", "M_long_Ed": "-2000 kNm", "M_short_Ed": "-6000 kNm",
            "V_Ed": "2500 kN", "A_s_top": "14000 mm2", "A_s_bottom": "10000 mm2",
        },
    ],
)  # fmt: skip
def test_the_plates_are_those_of_exhaustive_search(given):
    stock, areas = plates.Stock([(400, 16), (500, 25), (700, 35), (900, 40)], [12, 18]), {}
    for top, t_w, bottom in product(stock.flanges, stock.webs, stock.flanges):
        sizes = {"top_flange": top, "web": (1900, t_w), "bottom_flange": bottom}
        changes = {name: f"{b} x {t} mm" for name, (b, t) in sizes.items()}
        if BENDING.run(given | changes).verdict == "pass":
            areas[tuple(changes.values())] = sum(b * t for b, t in sizes.values())
    found = plates.lightest(BENDING.read(given), BENDING.calculate, stock)
    assert 1 < len(areas) < 32 and areas[tuple(found.values())] == min(areas.values())


def test_a_rolled_profile_is_replaced_by_a_rolled_one():
    given = {**GIRDER, "web": "1900 x 16 mm", "profile": "HEM1000", "M_short_Ed": "100 kNm"}
    changes = BENDING.sized(given)
    assert changes["profile"].startswith("IPE") and BENDING.run(given | changes).verdict == "pass"


def options(given):
    return [word for pair in given.items() for word in ("-p", *pair)]


def test_the_command_writes_a_file_that_passes(tmp_path):
    done = run("calcs", "size", "floor-beam", *options(SMALL), "-o", "beam.yaml", cwd=tmp_path)
    assert done.returncode == 0 and "The lightest design: profile = " in done.stderr
    sheet = FLOOR.run(FLOOR.load(tmp_path / "beam.yaml"))
    assert sheet.verdict == "pass" and "profile" not in sheet.inputs.assumed()
    assert sheet.warnings and all(text in done.stderr for text in sheet.warnings)


def test_the_command_names_what_blocks_and_writes_nothing(tmp_path):
    given, path = {**GIRDER, "V_Ed": "9000 kN"}, tmp_path / "girder.yaml"
    words = ["size", "composite-bending", *options(given), "--json", "-o", str(path)]
    done = CliRunner().invoke(main, words)
    assert done.exit_code == 1 and not path.exists()
    assert "No design passes" in done.stderr and "Vertical shear" in done.stderr
    assert json.loads(done.stdout)["inputs"]["web"] == "400 x 30 mm"


def click_size(topic, given):
    panel = Panel(LiveSheet(topic, given), None)
    tools = panel.box.children[1].children[-3].children
    next(tool for tool in tools if tool.description == "Size").click()
    return panel


@pytest.mark.parametrize(
    ("topic", "given", "name"), [(FLOOR, SMALL, "profile"), (BENDING, GIRDER, "bottom_flange")]
)
def test_the_button_puts_the_design_in_the_form(topic, given, name):
    panel = click_size(topic, given)
    written = panel.live.sheet.inputs.written()[name]
    assert panel.message.value.startswith("Sized") and panel.live.sheet.verdict == "pass"
    assert panel.form.fields[name].entry.value == written != topic.read(given).written()[name]


def test_the_button_changes_nothing_where_nothing_passes(monkeypatch):
    monkeypatch.setattr(beams, "profiles_by_weight", lambda: ("IPE200", "IPE300", "IPE400"))
    panel = click_size(FLOOR, {**SMALL, "h_sc": "150 mm", "profile": "IPE240"})
    assert "No design passes" in panel.message.value and "within the slab" in panel.message.value
    assert panel.live.sheet.inputs.profile.name == "IPE240"
