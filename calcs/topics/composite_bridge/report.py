"""What the report tells beside the checks: the girder, its analysis and its limits."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from calcs.codes.en1990.consequence import consequence_factor
from calcs.codes.en1993 import shear_lag
from calcs.codes.en1993.i_section import PLATES
from calcs.codes.standards import EN_1994_2
from calcs.core.blocks import Cell
from calcs.core.kinds import Plate
from calcs.core.numbers import exact, show, show_utilisation
from calcs.core.sheet import Sheet
from calcs.core.units import from_si, quantity
from calcs.topics._combinations import amount, factor_tables
from calcs.topics._segments import SEGMENTS, idle_rows
from calcs.topics.composite_bridge import pictures, quantities, service
from calcs.topics.composite_bridge.bridge import Bridge
from calcs.topics.composite_bridge.inputs import Inputs


def complete(bridge: Bridge) -> None:
    sheet = bridge.sheet
    service.precamber(sheet, bridge)
    quantities.write(sheet, bridge)
    with _reopened(sheet, "girder"):
        _which_girder(sheet, bridge)
        _girder(sheet, bridge)
    with _reopened(sheet, "analysis"):
        _analysis(sheet, bridge)
    sheet.section("map", "Utilisation along the girder")
    pictures.maps(sheet, bridge)
    sheet.sections.insert(1, sheet.sections.pop())
    if bridge.survey.requested:
        sheet.section("station", "The station that was asked for")
        sheet.sections[-1].blocks += bridge.survey.requested
    sheet.highlight("m_a", "m_A", "V_c", "N_sc")
    _limits(sheet, bridge)


@contextmanager
def _reopened(sheet: Sheet, id: str) -> Iterator[None]:
    sheet.sections.append(next(section for section in sheet.sections if section.id == id))
    yield
    sheet.sections.pop()


def _which_girder(sheet: Sheet, bridge: Bridge) -> None:
    inputs, alone = bridge.inputs, getattr(sheet.inputs, "girder", None)
    if alone and (len(inputs.girders) > 2 or not inputs.symmetric):
        sheet.warn(f"Only girder {alone} is checked. Leave `girder` empty to check them all.")
    elif inputs.symmetric:
        sheet.note("The deck is symmetric, so a girder's result holds for its mirror image too.")
    if not bridge.compared:
        return

    def name(way: Inputs) -> str:
        return f"{way.girder}{f', {way.distribution}' * way.is_used('distribution')}"

    sheet.table(
        "The whole check of each girder, all with the same plates, bars and studs",
        ["Girder", "Verdict", "Governing check", "Utilisation"],
        (
            [name(way), run.verdict, check.title, show_utilisation(check.utilisation)]
            for way, run in bridge.compared
            if (check := run.governing)
        ),
    )
    sheet.warn(
        f"The sheet follows the worst of the runs: girder {name(inputs)}. Another may have a "
        "greater reaction, or govern another check: choose it with `girder`"
        + " and `distribution`" * inputs.is_used("distribution")
        + "."
    )


def _girder(sheet: Sheet, bridge: Bridge) -> None:
    layout, kinds = bridge.layout, {column.name: column.kind for column in SEGMENTS.columns}
    counts = quantities.stud_rows(bridge)
    first = [layout.pieces[n] for n in np.unique(layout.type_of, return_index=True)[1]]
    sheet.table(
        "Types of steel section, in mm, and f_y of the top flange, web and bottom flange",
        ["Type", *PLATES.values(), "Grade", "f_y (MPa)", "A_a", "z_a", "I_a"],
        (
            [
                str(n), *(_plate(getattr(kind.shape, p)) for p in PLATES),
                piece.steel.name, ", ".join(exact(kind.f_y[p].m) for p in PLATES),
                *map(from_si, kind.shape.gross, ("mm2", "mm", "mm4")),
            ]
            for n, (kind, piece) in enumerate(zip(layout.types, first, strict=True), 1)
        ),
    )  # fmt: skip
    sheet.table(
        "Along the girder: bars as diameter @ pitch, and studs as number in a row @ pitch",
        ["From", "To", "Steel type", "Top bars", "Bottom bars", "Studs", "Rows of studs"],
        (
            [
                quantity(piece.start, "m"), quantity(piece.end, "m"), str(kind + 1),
                *(kinds[n].write(piece.cells[n]) for n in ("top_bars", "bottom_bars", "studs")),
                str(count),
            ]
            for piece, kind, count in zip(layout.pieces, layout.type_of, counts, strict=True)
        ),
    )  # fmt: skip
    sheet.table(
        "Bracing",
        ["Span", "L", "Between cross-frames, l", "Between stiffeners, a"],
        (
            [str(n), *quantity(np.array([L, L / bays, L / panels]), "m")]
            for n, (L, bays, panels) in enumerate(
                zip(layout.spans, layout.bays, layout.panels, strict=True), 1
            )
        ),
    )
    sheet.table(
        f"Effective width by {sheet.cite(EN_1994_2('5.4.1.2'))}, with b_0 = {show(layout.b_0)}",
        ["", "L_e", "Left side", "Right side", "b_eff"],
        ([r.label, r.L_e, *r.sides, r.b_eff] for r in layout.regions),
    )
    sheet.values |= {f"b_eff.{region.key}": region.b_eff for region in layout.regions}
    sheet.note(
        "Each side is at most L_e / 8, and is reduced by beta_i at an end support. The width "
        "changes linearly over the quarter of a span beside a support. So does the shear lag of "
        "the steel flanges, which follows EN 1993-1-5 with the same L_e. Each f_yd is "
        "f_y / gamma_M0."
    )
    _shear_lag(sheet, bridge)


def _plate(plate: Plate) -> str:
    return " × ".join(exact(size.m) for size in plate)


def _shear_lag(sheet: Sheet, bridge: Bridge) -> None:
    """The working for the flange that loses most at a pier."""
    layout, cuts = bridge.layout, bridge.cuts
    piers = np.flatnonzero(np.isin(bridge.x, layout.supports[1:-1]))
    found = [(lag.service[n], plate, n) for plate, lag in cuts.lag.items() for n in piers]
    if found and min(found)[0] < 1:
        _, plate, n = min(found)
        sheet.heading(f"Shear lag of the {plate} flange at {bridge.survey.place(int(n))}")
        b_f = getattr(cuts.shape, plate).b[n] / 2
        L_e = layout.regions[2 * np.searchsorted(layout.supports, bridge.x[n])].L_e
        kappa = sheet.step(shear_lag.width_ratio, at="lag", alpha_0=1, b_f=b_f, L_e=L_e)
        beta = sheet.step(shear_lag.hogging_factor, at="lag", kappa=kappa)
        sheet.step(shear_lag.plastic_width, at="lag", beta=beta, kappa=kappa, b_f=b_f)


def _tension(bridge: Bridge, start: float, end: float) -> Cell:
    inside = (start - 1e-6 <= bridge.x) & (bridge.x <= end + 1e-6)
    return from_si(bridge.tension[inside].max(), "MPa")


def _analysis(sheet: Sheet, bridge: Bridge) -> None:
    layout, model, effects = bridge.layout, bridge.model, bridge.effects
    if len(layout.pours) > 1:
        lengths = ("; ".join(f"{a:.4g} to {b:.4g}" for a, b in pour) for pour in layout.pours)
        rows = ([str(n), text] for n, text in enumerate(lengths, 1))
        sheet.table("The pours, in order", ["Pour", "Lengths (m)"], rows)
    if len(model.cracks):
        sheet.table(
            f"Cracked lengths by {sheet.cite(EN_1994_2('5.4.2.3(2)'))}: the uncracked slab's "
            "characteristic tension exceeds 2 f_ctm",
            ["From", "To", "Greatest tension"],
            ([*quantity(ends, "m"), _tension(bridge, *ends)] for ends in model.cracks),
        )  # fmt: skip
        sheet.note(
            "That tension is at the top of the slab. It comes from the moments that act after the "
            "slab has hardened there, and from the primary stresses of shrinkage and temperature."
        )
        sheet.values["cracked_lengths"] = quantity(np.diff(model.cracks).sum(), "m")
    else:
        sheet.note("The slab's tension stays under 2 f_ctm, so it is uncracked in the analysis.")
    middles = layout.supports[:-1] + layout.spans / 2
    places = np.sort([*middles, *layout.supports[1:-1]])[:7]
    index = np.abs(places[:, None] - bridge.x).argmin(axis=1)
    step = np.searchsorted(model.edges, bridge.places[index]) - 1
    n_0, n_L, n_sh, _ = bridge.ageing
    header = [f"{x:.4g} m" for x in bridge.x[index]]
    stiffness = {
        "Bare steel": model.inertia(n_L, 0),
        "Long-term": model.inertia(n_L),
        "Shrinkage": model.inertia(n_sh),
        "Short-term": model.inertia(n_0),
    }
    sheet.table(
        "Second moment of area in the analysis, in 10⁹ mm⁴",
        ["Section", *header],
        ([name, *(1e3 * values[step])] for name, values in stiffness.items()),
    )
    lines: list[list[Cell]] = []
    for term in [*effects.terms, effects.shrinkage, *effects.warmings]:
        high, low = term.forces[:2, 0, index]
        both = {"": high} if np.array_equal(high, low) else {", greatest": high, ", least": low}
        lines += [
            [term.name + end, *amount(M, "kNm").m] for end, M in both.items() if abs(M).max() > 1
        ]
    sheet.table("Characteristic moments, in kNm", ["Action", *header], lines)
    pictures.envelopes(sheet, bridge)
    consequence_factor(sheet, bridge.inputs.consequence_class)
    variable = {term.kind for term in effects.terms} - {"G"} | {"T"}
    others = {"T", "settlement", "wind", "wind_traffic"}
    factor_tables(sheet, bridge.tables, variable, variable - others)
    sheet.note(
        f"There are {len(bridge.x)} stations and {len(bridge.ultimate.cases)} ultimate cases. Each "
        "combination is formed for the greatest and the least moment and shear, with the other "
        "force that goes with it; and each of those with the slab shrunk or new, and warm or "
        "cool, so that no check relies on shrinkage or temperature. Shrinkage has the factor 1. "
        "In the tables of actions, ↑ marks a load that lifts this girder from the deck's far side."
    )


def _limits(sheet: Sheet, bridge: Bridge) -> None:
    inputs = bridge.inputs
    if idle := idle_rows(inputs.segments, bridge.layout.pieces):
        sheet.warn(f"These rows of `segments` act nowhere: {', '.join(map(str, idle))}.")
    if len(bridge.layout.pours) < len(inputs.pours or ()):
        sheet.warn("An entry of `pours` finds nothing left to cast.")
    if bridge.layout.supports[-1] > 200:
        sheet.warn("The load models reach to a length of 200 m. Agree the loads for the project.")
    sheet.not_covered(
        "Erection of the steel (see `girder-erection`), and bolted splices and holes (see "
        "`bolted-splice`).",
        "The slab as a deck: its bending, shear, fatigue and cracks under wheels, the deflection "
        "of its cantilevers, and those local stresses in the bars, studs and top welds.",
        "Cross beams, their joints, the frames at the supports, and plan bracing; cross tilt.",
        "Wind on the bare girders, and sideways bending of their flanges by formwork brackets.",
        "Horizontal forces, axial force, torsion, skew, curves, cantilevers, haunches, and "
        "bearings that stand off their stiffeners. Piers, bearings and their movements.",
        "Concentrated shear in the studs where the plates change.",
        "The cover that durability needs, corrosion allowance, through-thickness quality, "
        "execution class and accidental actions.",
    )
    if len(bridge.layout.pours) > 1:
        sheet.not_covered(
            "Young concrete and its early shrinkage: each pour is taken to have its full strength "
            "before the next, and the forces at its temporary ends are not checked."
        )
    if inputs.traffic == "rail":
        sheet.not_covered(
            "Derailment, track interaction, twist, end rotation and passenger comfort."
        )
    if inputs.traffic == "foot":
        sheet.not_covered("Vibration under pedestrians, and fatigue.")
    if inputs.wind == "no":
        sheet.not_covered("Wind.")
