"""The materials, and everything that acts on the girder, each written on the sheet."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calcs.codes.en1991 import permanent, thermal
from calcs.codes.en1991.buildings import WET_CONCRETE, working_area_load
from calcs.codes.en1991.lanes import Deck
from calcs.codes.en1992 import creep
from calcs.codes.en1994 import modular_ratio
from calcs.codes.en1994.member import SlabMaterials, slab_materials
from calcs.codes.standards import EN_1991_1_1, EN_1991_1_6, NCCI_1
from calcs.core.formula import Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity, si
from calcs.mechanics.curves import Array
from calcs.topics import _deck_loads as deck_loads
from calcs.topics._deck_loads import Traffic
from calcs.topics.composite_bridge.inputs import Inputs
from calcs.topics.composite_bridge.layout import Layout

_WEIGHT = EN_1991_1_1("5.2.1")
SQUARE = 3.0  # m, the side of the working area
_ELSEWHERE = quantity(0.75, "kN/m2")

steel_weight = Formula(
    "g_a = (1 + k_a) * gamma_a * A_a", unit="kN/m", title="Weight of the steel", clause=_WEIGHT
)
slab_weight = Formula(
    "g_c = eta_g * gamma_c * (b_deck * h_c + A_edge)",
    unit="kN/m",
    title="Weight of the slab",
    clause=_WEIGHT,
)
spread_load = Formula("g_form = eta_g * q_form * b_deck", unit="kN/m", title="Formwork")
parapets = Formula("g_3 = eta_g * g_other", unit="kN/m", title="Parapets and the like")
working_load = Formula(
    "F_ca = Q_ca * (3*metre) * b_ca",
    unit="kN",
    title="The working area, as a point load",
    clause=EN_1991_1_6("4.11.2"),
)


class Ageing(NamedTuple):
    """The modular ratios, and the free shrinkage strain."""

    n_0: Quantity
    n_L: Quantity
    n_sh: Quantity
    epsilon_cs: Quantity


class Warming(NamedTuple):
    """How much warmer the top is, in degrees: by a `step` at the slab, or else linearly."""

    name: str
    degrees: float
    step: bool


@dataclass(frozen=True)
class Loads:
    """On this girder, in SI units. `steel` has a value for each piece."""

    deck: Deck
    steel: Array
    slab: float
    wet: float
    formwork: float
    work: tuple[float, float]  # a point load, and a load on any length
    finishes: tuple[float, float]
    settlement: float
    warmings: list[Warming]
    traffic: Traffic
    wind: dict[str, float]


def materials(sheet: Sheet, inputs: Inputs) -> tuple[SlabMaterials, Ageing]:
    sheet.section("materials", "Concrete, creep and shrinkage")
    slab, strain = slab_materials(sheet, inputs.concrete, inputs.reinforcement), inputs.epsilon_cs
    if sheet.national("modular_ratios") == "fixed" and not inputs.fixed_ratios:
        sheet.note("NCCI 4's fixed ratios are for C30/37 or C35/45 in one pour, and do not apply.")
    if inputs.is_used("RH"):
        h_0 = sheet.value("h_0", inputs.slab_thickness, "Notional size, drying from both faces")
        climate = creep.drying(sheet, slab.f_ck, inputs.RH, h_0, inputs.cement)
    if inputs.fixed_ratios:
        ratios = modular_ratio.fixed_ratios(sheet)
    else:
        ratios = modular_ratio.computed_ratios(sheet, slab.E_cm, climate, inputs.t_0)
    return slab, Ageing(
        *ratios, creep.shrinkage_strain(sheet, climate) if strain is None else strain
    )


def gather(sheet: Sheet, inputs: Inputs, layout: Layout) -> Loads:
    deck = deck_loads.deck_of(inputs)
    depth = (max(kind.shape.h for kind in layout.types) + inputs.slab_thickness).to("m")
    sheet.section("permanent", "Permanent loads, casting and temperature")
    eta_g = deck_loads.weight_share(sheet, inputs, deck)
    steel = [
        sheet.step(
            steel_weight.variant(f"Weight of steel type {n}"), at=f"type_{n}",
            gamma_a=permanent.STEEL, k_a=inputs.extra_steel,
            A_a=from_si(kind.shape.gross.A, "mm2"),
        )
        for n, kind in enumerate(layout.types, 1)
    ]  # fmt: skip
    width = {"eta_g": eta_g, "b_deck": inputs.deck_width}
    concrete = {"h_c": inputs.slab_thickness, "A_edge": inputs.extra_concrete, **width}
    slab = sheet.step(slab_weight, gamma_c=permanent.CONCRETE, **concrete)
    formwork = sheet.step(spread_load, q_form=inputs.formwork, **width)
    other = si(sheet.step(parapets, eta_g=eta_g, g_other=inputs.g_other))
    least, greatest = deck_loads.finishes(sheet, inputs, deck)
    sheet.heading("While the slab is cast")
    rule = slab_weight.variant("Weight of the wet slab", g_c="g_wet")
    wet, work = sheet.step(rule, gamma_c=WET_CONCRETE, **concrete), _work(sheet, inputs, deck)
    warmings = _warmings(sheet, inputs)
    sheet.section("traffic", "Traffic across the deck")
    traffic = deck_loads.traffic_on(sheet, inputs, deck)
    deck_loads.draw_deck(sheet, inputs, deck, traffic, depth)
    return Loads(
        deck, np.array([si(g) for g in steel])[layout.type_of], si(slab), si(wet), si(formwork),
        work, (least + other, greatest + other),
        si(inputs.settlement) if inputs.is_used("settlement") else 0.0, warmings, traffic,
        deck_loads.winds(sheet, inputs, deck, depth) if inputs.wind == "yes" else {},
    )  # fmt: skip


def _work(sheet: Sheet, inputs: Inputs, deck: Deck) -> tuple[float, float]:
    (left, right), line = inputs.edges, deck.line
    starts = np.linspace(left, max(right - SQUARE, left), 41)
    area = from_si(line.area(starts, np.minimum(starts + SQUARE, right), 1).max(), "m")
    b_ca = sheet.value("b_ca", area, "Greatest area under η over 3 m")
    if sheet.national("casting_rules") == "NCCI 4":
        return si(sheet.step(working_load, Q_ca=sheet.national("Q_ca"), b_ca=b_ca)), 0.0
    q_wet = from_si(si(WET_CONCRETE) * si(inputs.slab_thickness), "kN/m2")
    q_wet = sheet.value("q_wet", q_wet, "Wet slab of the mean depth, by area")
    q_ca = sheet.step(working_area_load.variant(g_wet="q_wet"), q_wet=q_wet)
    point = sheet.step(working_load, Q_ca=q_ca - _ELSEWHERE, b_ca=b_ca)
    spread = from_si(si(_ELSEWHERE) * float(line.area(left, right, 1)), "kN/m")
    title = "0.75 kN/m² where η is positive, on any length; F_ca is the excess"
    return si(point), si(sheet.value("q_work", spread, title, working_load.clause))


def _warmings(sheet: Sheet, inputs: Inputs) -> list[Warming]:
    sheet.heading("Temperature differences")
    kind, found = thermal.DECK_TYPES["composite"], []
    factors = thermal.surfacing_factors(
        kind, None if inputs.traffic == "rail" else inputs.surfacing
    )
    for n, (at, word, sign) in enumerate((("heat", "warmer", 1), ("cool", "cooler", -1))):
        linear = sheet.step(
            thermal.gradient.variant(f"Linear difference, top {word}"), at=at, k_sur=factors[n],
            Delta_T_M_0=quantity(kind.gradients[n], "degC"),
        )  # fmt: skip
        found.append(Warming(f"Top {word}", sign * linear.m, step=False))
        if sheet.national("temperature_step") == "yes":
            step, title = quantity(kind.step[n], "degC"), f"Or a step, the slab {word}"
            sheet.value("Delta_T_S", step, title, NCCI_1("chapter D"), at=at)
            found.append(Warming(f"Slab {word}", sign * step.m, step=True))
    return found
