"""The steel, concrete, bars and studs of the whole bridge."""

from typing import Any

import numpy as np

from calcs.core.sheet import Sheet
from calcs.core.units import from_si, quantity, si
from calcs.mechanics.strips import STEEL_DENSITY
from calcs.topics.composite_bridge.bridge import Bridge


def write(sheet: Sheet, bridge: Bridge) -> None:
    sheet.section("quantities", "Quantities")
    inputs, pieces, girders = bridge.inputs, bridge.layout.pieces, len(bridge.inputs.girders)
    length, width = bridge.layout.supports[-1], si(inputs.deck_width)
    plates = girders * STEEL_DENSITY * sum(p.shape.gross.A * (p.end - p.start) for p in pieces)
    mass = plates * (1 + si(inputs.extra_steel))

    def value(key: str, symbol: str, number: Any, title: str) -> None:
        sheet.value(symbol, number, title)
        sheet.values[key] = sheet.values.pop(symbol)

    value(
        "plate_mass", "m_p", quantity(plates / 1000, "t"), f"Flanges and webs of {girders} girders"
    )
    value("steel_mass", "m_a", quantity(mass / 1000, "t"), "Steel, with stiffeners and frames")
    value("steel_per_area", "m_A", from_si(mass / length / width, "kg/m2"), "Steel by deck area")
    volume = length * (width * si(inputs.slab_thickness) + si(inputs.extra_concrete))
    value("concrete_volume", "V_c", from_si(volume, "m3"), "Concrete")
    along = sum(
        np.pi / 4 * si(bars.size) ** 2 / si(bars.pitch) * (piece.end - piece.start)
        for piece in pieces
        for bars in (piece.cells["top_bars"], piece.cells["bottom_bars"])
    )
    bars = STEEL_DENSITY * width * (along + length * si(inputs.A_t + inputs.A_b))
    value("bar_mass", "m_s", from_si(bars, "t"), "Bars in both directions, with no laps")
    count = sum(n * p.cells["studs"].size for n, p in zip(stud_rows(bridge), pieces, strict=True))
    value("stud_count", "N_sc", girders * count, "Studs on all girders")


def stud_rows(bridge: Bridge) -> list[int]:
    lengths = ((p.end - p.start) / si(p.cells["studs"].pitch) for p in bridge.layout.pieces)
    return [int(np.ceil(length - 1e-6)) for length in lengths]
