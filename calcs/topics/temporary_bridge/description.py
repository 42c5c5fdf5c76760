"""The first sections of the sheet: the kit, the transport and the forces."""

import numpy as np

from calcs.codes.en1990.bridges import CLAUSES
from calcs.codes.en1990.consequence import consequence_factor
from calcs.core.blocks import Cell
from calcs.core.numbers import show
from calcs.core.reading import GRAVITY
from calcs.core.units import from_si, si
from calcs.topics._standing import write_standing
from calcs.topics.temporary_bridge.crossing import worst
from calcs.topics.temporary_bridge.kit import written
from calcs.topics.temporary_bridge.kit_format import JOINT, LIFTING, MODULE
from calcs.topics.temporary_bridge.report import Report

_STRENGTHS = {
    "f_y": "Yield strength, least of flanges and webs",
    "f_yw": "Yield strength of the webs",
    "f_y_lug": "Yield strength of the combs",
    "f_u": "Tensile strength, least of any plate",
    "beta_w": "Correlation factor of the welds",
}
_COLUMNS = 4  # module types to a table


def kit(report: Report) -> None:
    sheet, strip, inputs = report.sheet, report.strip, report.strip.inputs
    report.section("kit", "Kit and assembly")
    if inputs.kit.note:
        sheet.note(f"The kit's own note: `{inputs.kit.note.replace('`', '’')}`")
    names = list(dict.fromkeys(inputs.modules))
    for group in (names[i : i + _COLUMNS] for i in range(0, len(names), _COLUMNS)):
        texts = [written(inputs.kit.modules[name], MODULE) for name in group]
        rows: list[list[Cell]] = [
            [key.meaning, key.symbol, *(text.get(name) for text in texts)]
            for name, key in MODULE.items()
        ]
        first = [int(np.argmax(strip.module == inputs.modules.index(name))) for name in group]
        for symbol, meaning in _STRENGTHS.items():
            rows.append([meaning, symbol, *(show(report.value(symbol, i)) for i in first)])
        sheet.table("Modules", ["", "Symbol", *(f"Module {name}" for name in group)], rows)
    for title, part, keys in (
        ("Joint", inputs.kit.joint, JOINT),
        ("Lifting gear", inputs.kit.lifting, LIFTING),
    ):
        rows = [[keys[n].meaning, keys[n].symbol, text] for n, text in written(part, keys).items()]
        sheet.table(title, ["", "Symbol", "Value"], rows)
    length = strip.assembly.length
    sheet.value("L_tot", from_si(length, "m"), "Length of a strip")
    sheet.value("L", from_si(strip.span, "m"), "Span between the reaction lines, where x starts")
    sheet.value("G_k", from_si(strip.G_k, "kN"), "Weight of a strip")
    title = "Its mean" + "; each module carries its own" * (inputs.self_weight is None)
    sheet.value("g_k", from_si(strip.G_k / length, "kN/m"), title)
    weighed = sum(si(module["mass"]) for module in strip.assembly.modules) * GRAVITY
    if strip.G_k < 0.98 * weighed:
        mean = show(from_si(weighed / length, "kN/m"))
        sheet.warn(f"`self_weight` is less than the {mean} that the modules' masses give.")
    grade = min(module["steel"].nominal for module in strip.assembly.modules)
    if inputs.f_y is not None and inputs.f_y.m > grade:
        sheet.warn(f"f_y is above the {grade} MPa of the kit's steel grade.")
    if not np.allclose(strip.overhangs, strip.assembly.pads / 2):
        sheet.warn(
            "The reaction lines are not at the pads' centres. The supports must hold them there; "
            "the bearing pressure is still that of a whole pad."
        )


def loads(report: Report) -> None:
    sheet, general, transport = report.sheet, report.general, report.crossing.transport
    report.section("loads", "Transport and load factors")
    behind = np.cumsum([0, *transport.spacings])
    rows: list[list[Cell]] = []
    start = 0
    for i, load in enumerate(transport.loads):
        ends = i + 1 in (len(transport.loads), transport.towing)
        if ends or transport.loads[i + 1] != load:
            places = "; ".join(map(show, behind[start : i + 1]))
            label = f"{start + 1} to {i + 1}" if i > start else f"{i + 1}"
            rows.append([label + ", tractor" * (i < transport.towing), from_si(load, "kN"), places])
            start = i + 1
    if rows:
        sheet.table("Axles", ["Axle", "Load of each", "Behind the first, in m"], rows)
    titles = {"Q_1": "Heaviest axle", "k_s": "Share of an axle on one strip"}
    if report.strip.inputs.load_case != "own":
        titles |= {
            "phi": "Dynamic factor",
            "e": "Offset of a wheel line",
            "b_Q": "Contact width",
            "l_Q": "Contact length",
        }
    if transport.pressure:
        titles |= {"q_1": "Uniform load, where adverse", "w_l": "Its width on one strip"}
    for symbol, title in titles.items():
        general.value(symbol, general[symbol], title)
    if transport.dynamic_factor == 1:
        sheet.warn("A dynamic factor of 1 holds only at 5 km/h or less.")
    consequence_factor(sheet, report.strip.inputs.consequence_class)
    for symbol, title in (
        ("k_G_0", "K_FI times the factor on weight alone"),
        ("k_G", "K_FI times the factor on weight with traffic"),
        ("k_Q", "K_FI times the factor on traffic"),
    ):
        general.value(symbol, general[symbol], title, CLAUSES["ULS"])
    general.show("N_Ed", "p_Ed")


def forces(report: Report) -> None:
    sheet, strip, crossing = report.sheet, report.strip, report.crossing
    report.section("forces", "Forces in one strip")
    for effect, unit, name in (("M", "kNm", "moment"), ("V", "kN", "shear")):
        station = worst(report.sweep[f"{effect}_Ed"])
        sheet.heading(f"Greatest {name}. {report.place(station)}")
        placed, line = crossing.extreme(effect, station), crossing.lines[effect][station]
        write_standing(sheet, "The transport's loads on the strip, with φ", placed, line, unit)
        working = report.working(station, given=())
        for symbol, title in (("Gk", "From the weight"), ("Qk", "From the transport, with φ")):
            working.value(f"{effect}_{symbol}", working[f"{effect}_{symbol}"], title)
        working.show(f"{effect}_Ed")
    working.show("T_Ed")
    symbols = ("M_Gk", "M_Qk", "M_Ed", "V_Gk", "V_Qk", "V_Ed", "V_a_Ed", "T_Ed")
    report.table("Envelopes at the supports, the joints and the governing stations", symbols)
    sheet.note(
        f"Each check is made at {len(strip.x)} stations, with the greatest moment, shear and "
        "torque together. V_a_Ed is the shear in the sense to which a taper adds."
    )
