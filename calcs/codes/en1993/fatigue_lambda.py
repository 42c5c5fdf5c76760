"""Damage equivalent factors of road and railway bridges, at one station or an array of them."""

from typing import Any, Literal, NamedTuple

import numpy as np

from calcs.codes.en1991 import fatigue_traffic as loads
from calcs.codes.en1991.fatigue_traffic import RailTraffic, RoadTraffic
from calcs.codes.standards import EN_1993_2, NCCI_4
from calcs.core.formula import Formula
from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, magnitude, quantity

SUPPORT_ZONE = 0.15  # of the span, on each side of an inner support
_ROAD, _RAIL = EN_1993_2("9.5.2"), EN_1993_2("9.5.3")
_REACH = ["10*metre <= L <= L_max"]


class Length(NamedTuple):
    """The critical length of each station, and whether it lies in a support zone."""

    L: Quantity
    at_support: Any


span_factor = Formula(
    "lambda_1 = 2.55 - 0.7 * (min(L, 80*metre) - 10*metre) / (70*metre)",
    title="Length factor, midspan zone; EN recommended curve",
    clause=EN_1993_2("Figure 9.5"),
    valid=_REACH,
)
support_factor = Formula(
    "lambda_1 = 2.0 - 0.3 * (L - 10*metre) / (20*metre) if L <= 30*metre"
    " else 1.7 + 0.5 * (L - 30*metre) / (50*metre)",
    title="Length factor, support zone; EN recommended curve",
    clause=EN_1993_2("Figure 9.5"),
    valid=_REACH,
)
span_cap = Formula(
    "lambda_max = 2.5 - 0.5 * (L - 10*metre) / (15*metre) if L <= 25*metre else 2.0",
    title="Upper limit, midspan zone; EN recommended curve",
    clause=EN_1993_2("Figure 9.6"),
)
support_cap = Formula(
    "lambda_max = 1.8 if L <= 30*metre else 1.8 + 0.9 * (L - 30*metre) / (50*metre)",
    title="Upper limit, support zone; EN recommended curve",
    clause=EN_1993_2("Figure 9.6"),
)
volume_factor = Formula(
    "lambda_2 = Q_m1 / (480*kN) * (N_obs / 500000)**(1 / m)",
    title="Volume factor",
    clause=_ROAD,
)
mixed_volume_factor = Formula(
    "lambda_2 = k_long * lambda_long + (1 - k_long) * lambda_medium",
    title="Volume factor, between the two types of traffic",
    clause=NCCI_4("Table 6.23"),
)
life_factor = Formula(
    "lambda_3 = (t_Ld / (100*years))**(1 / m)", title="Life factor", clause=EN_1993_2("9.5")
)
lane_factor = Formula(
    "lambda_4 = (1 + eta_2**m)**(1 / m)",
    title="Factor for a second slow lane with the same traffic",
    clause=_ROAD,
)
tonnage_factor = Formula("lambda_2 = (V / V_0)**(1 / m)", title="Volume factor", clause=_RAIL)
track_share = Formula(
    "a = 1 / (1 + eta_2)", title="Range from one track, over that from both", clause=_RAIL
)
track_factor = Formula(
    "lambda_4 = (n_both + (1 - n_both) * (a**m + (1 - a)**m))**(1 / m)",
    title="Factor for two tracks, on the range from both",
    clause=_RAIL,
)
uncapped_factor = Formula(
    "lambda = lambda_1 * lambda_2 * lambda_3 * lambda_4",
    title="Damage equivalent factor",
    clause=EN_1993_2("9.5"),
)
damage_factor = Formula(
    "lambda = min(lambda_1 * lambda_2 * lambda_3 * lambda_4, lambda_max)",
    title="Damage equivalent factor",
    clause=EN_1993_2("9.5"),
)

# EN 1993-2 Table 9.3, standard mix of trains: the critical length in m, and lambda_1.
_RAIL_TABLE = {
    0.5: 1.60, 1.0: 1.60, 1.5: 1.60, 2.0: 1.46, 2.5: 1.38, 3.0: 1.35, 3.5: 1.17, 4.0: 1.07,
    4.5: 1.02, 5.0: 1.03, 6.0: 1.03, 7.0: 0.97, 8.0: 0.92, 9.0: 0.88, 10: 0.85, 12.5: 0.82,
    15: 0.76, 17.5: 0.70, 20: 0.67, 25: 0.66, 30: 0.65, 35: 0.64, 40: 0.64, 45: 0.64, 50: 0.63,
    60: 0.63, 70: 0.62, 80: 0.61, 90: 0.61, 100: 0.60,
}  # fmt: skip


def critical_length(
    spans: Quantity, x: Quantity, effect: str, side: Literal["left", "right"] = "right"
) -> Length:
    """For a `moment`, a `shear` or a `reaction`. On an inner support, `side` picks the span."""
    lengths, at = np.atleast_1d(magnitude(spans, "m")), np.round(magnitude(x, "m"), 9)
    supports = np.round(np.cumsum([0, *lengths]), 9)
    span = np.clip(np.searchsorted(supports, at, side) - 1, 0, len(lengths) - 1)
    nearest = span + (at - supports[span] > lengths[span] / 2)
    inner = (nearest > 0) & (nearest < len(lengths))
    near = inner & (np.abs(at - supports[nearest]) <= SUPPORT_ZONE * lengths[span] + 1e-9)
    beside = np.convolve(lengths, [1, 1])[nearest]  # the spans on both sides of that support
    L = {
        "moment": np.where(near, beside / 2, lengths[span]),
        "shear": np.where(near, 1.0, 0.4) * lengths[span],
        "reaction": beside,
    }[effect]
    return Length(quantity(L[()], "m"), near)


def traffic_factors(
    sheet: Sheet, traffic: RoadTraffic | RailTraffic, *, studs: bool = False
) -> dict[str, Quantity]:
    """lambda_2 to lambda_4, which are the same at every station; for `studs`, lambda_v_2 on."""
    stem, m = ("lambda_v", 8) if studs else ("lambda", 5)
    names: dict[str, Any] = {f"lambda_{i}": f"{stem}_{i}" for i in (2, 3, 4)}
    if isinstance(traffic, RailTraffic):
        V_0 = quantity(25e6, "t")
        sheet.step(tonnage_factor.variant(**names), V=traffic.tonnage, V_0=V_0, m=m)
    else:
        _road_volume(sheet, traffic, stem, m)
    sheet.step(life_factor.variant(**names), t_Ld=traffic.life, m=m)
    if isinstance(traffic, RoadTraffic):
        lanes(sheet, traffic, f"{stem}_4", m)
    elif traffic.eta_2:
        a = sheet["a"] if "a" in sheet else sheet.step(track_share, eta_2=traffic.eta_2)
        sheet.step(track_factor.variant(**names), n_both=sheet.national("n_both"), a=a, m=m)
    else:
        sheet.value(f"{stem}_4", 1.0, "Factor for one track", _RAIL)
    return {name: sheet[name] for name in names.values()}


def lanes(sheet: Sheet, traffic: RoadTraffic, symbol: str, m: int) -> Quantity:
    if traffic.eta_2:
        return sheet.step(lane_factor.variant(lambda_4=symbol), eta_2=traffic.eta_2, m=m)
    if sheet.national("fatigue_rules") == "EN":
        sheet.warn("One slow lane is counted. A road with traffic both ways has two: give `eta_2`.")
    return sheet.value(symbol, sheet.national("lambda_4"), "Factor for other lanes", _ROAD)


def _road_volume(sheet: Sheet, traffic: RoadTraffic, stem: str, m: int) -> Quantity:
    symbol = f"{stem}_2"
    tabulated = all(f"{symbol}_{kind}" in sheet.annex.values for kind in loads.TYPES)
    if tabulated and traffic.N_obs is None and not traffic.lorries:
        mix = loads.traffic_mix(sheet, traffic)
        values = {
            f"{stem}_{kind}": sheet.value(
                symbol if len(mix) == 1 else f"{stem}_{kind}",
                loads.by_category(sheet, f"{symbol}_{kind}", traffic.category),
                f"Volume factor, traffic category {traffic.category}, {loads.TYPES[kind]}",
                mixed_volume_factor.clause,
            )
            for kind in mix
        }
        if len(mix) == 1:
            return sheet[symbol]
        rule = mixed_volume_factor.variant(
            lambda_2=symbol, lambda_long=f"{stem}_long", lambda_medium=f"{stem}_medium"
        )
        return sheet.step(rule, k_long=sheet["k_long"], **values)
    lorries, N_obs = loads.lorry_set(sheet, traffic), loads.lorries_a_year(sheet, traffic)
    mean = sum(lorry.share * sum(lorry.axles) ** m for lorry in lorries) ** (1 / m)
    listed = "; ".join(f"{show(100 * one.share)} % of {show(sum(one.axles))}" for one in lorries)
    sheet.note(f"The lorries, by share p_i and weight Q_i: {listed} kN.")
    title = f"Mean weight of a lorry: the {m}th root of the sum of p_i times Q_i to the power {m}"
    name = "Q_m1" if stem == "lambda" else "Q_m1_v"
    Q_m1 = {name: sheet.value(name, quantity(mean, "kN"), title, _ROAD)}
    return sheet.step(volume_factor.variant(lambda_2=symbol, Q_m1=name), N_obs=N_obs, m=m, **Q_m1)


def equivalent_factor(
    sheet: Sheet, traffic: RoadTraffic | RailTraffic, factors: dict[str, Quantity], length: Length,
    *, lambda_1: Quantity | None = None, lambda_max: Quantity | None = None, at: str = "",
) -> Quantity:  # fmt: skip
    """lambda, from `traffic_factors`. A given lambda_1 or lambda_max replaces the standard's."""
    rail, metres = isinstance(traffic, RailTraffic), magnitude(length.L, "m")
    short = not rail and bool(np.any(metres < 10 - 1e-9))
    if lambda_1 is not None:
        first = sheet.value("lambda_1", lambda_1, "Length factor, as given", at=at)
    elif rail:
        first = _rail_length_factor(sheet, length.L, at)
    else:
        L_max = sheet.national("L_max")
        first = _by_zone(sheet, length, span_factor, support_factor, at, L_max=L_max)
        if short:
            sheet.warn(
                "The curves of lambda_1 start at a critical length of 10 m. Give `lambda_1` for "
                "direct stress, or `lambda_1_shear`."
            )
        if np.any(metres > 80 + 1e-9):
            sheet.warn(
                "The curves of lambda_1 and lambda_max end at 80 m. Those for a support are "
                "extended, and those for a midspan are held level."
            )
    if lambda_max is not None:
        cap = sheet.value("lambda_max", lambda_max, "Upper limit, as given", at=at)
    elif rail:
        cap = sheet.national("lambda_max_rail")
        cap = sheet.value("lambda_max", cap, "Upper limit", _RAIL, at=at)
    elif short or (isinstance(traffic, RoadTraffic) and traffic.lorries):
        sheet.note(
            "The standard gives no upper limit below a critical length of 10 m."
            if short
            else "The standard's upper limit is for its own lorries, and is not applied."
        )
        return sheet.step(uncapped_factor, at=at, lambda_1=first, **factors)
    else:
        cap = _by_zone(sheet, length, span_cap, support_cap, at)
    return sheet.step(damage_factor, at=at, lambda_1=first, lambda_max=cap, **factors)


def _rail_length_factor(sheet: Sheet, L: Quantity, at: str) -> Quantity:
    metres, table = magnitude(L, "m"), EN_1993_2("Table 9.3")
    number = np.interp(metres, list(_RAIL_TABLE), list(_RAIL_TABLE.values()))
    title = "Length factor, standard mix of trains"
    factor = sheet.value("lambda_1", number, title, table, at=at)
    if np.any(metres > 100) and sheet.national("fatigue_rules") == "EN":
        reason = "the table ends at 100 m"
        sheet.outside("range.lambda_1", title, table, reason, at=at, affects=[factor])
    return factor


def _by_zone(
    sheet: Sheet, length: Length, in_span: Formula, at_support: Formula, at: str, **more: Quantity
) -> Quantity:
    zones = length.at_support
    if np.all(zones) or not np.any(zones):
        return sheet.step(at_support if np.any(zones) else in_span, at=at, L=length.L, **more)
    both = [
        sheet.step(rule, at=f"{at}.{name}".lstrip("."), L=length.L, **more)
        for name, rule in (("support", at_support), ("span", in_span))
    ]
    chosen = np.where(zones, *(value.m for value in both))
    return sheet.value(in_span.symbol, chosen, "By zone", in_span.clause, at=at, using=both)
