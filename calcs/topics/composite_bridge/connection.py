"""The studs at the ultimate limit state and in service, their detailing, and shear in the slab."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1993.materials import epsilon
from calcs.codes.en1994 import slab_shear, studs
from calcs.codes.en1994 import stud_layout as rules
from calcs.codes.en1994.fatigue import States
from calcs.codes.en1994.shear_flow import end_flow, inelastic_flow, inelastic_studs, shear_flow
from calcs.codes.standards import EN_ISO_13918
from calcs.codes.stations import labelled, only
from calcs.core.formula import Criterion
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity, si
from calcs.mechanics.curves import Array
from calcs.topics.composite_bridge.bridge import Bridge
from calcs.topics.composite_bridge.cases import Loaded
from calcs.topics.composite_bridge.layout import Cut, above_zero
from calcs.topics.composite_bridge.strength import Outcome


class Inelastic(NamedTuple):
    """From A, where the girder is still elastic, to the greatest moment at B. In SI units."""

    station: int
    A: float
    B: float
    M_A: float
    M_B: float
    N_c_el: float
    N_c_d: float
    studs: float


def check(sheet: Sheet, bridge: Bridge, outcome: Outcome) -> None:
    inputs, materials, rows = bridge.inputs, bridge.materials, bridge.ultimate
    sheet.section("studs", "Studs")
    stud = studs.Stud(inputs.d, inputs.h_sc, inputs.f_u)
    modes = studs.failure_modes(sheet, stud, materials.f_ck, materials.E_cm)
    P_Rd = sheet.step(studs.governing_resistance, **modes)
    limit = sheet.step(studs.service_resistance, k_s=sheet.national("k_s"), P_Rd=P_Rd)

    def ultimate(page: Sheet, loaded: Loaded) -> Any:
        v_L_Ed = _flow(page, bridge, loaded, "v_L_Ed")
        v_L_Rd = page.step(rules.connection_resistance, n=loaded.cut.n, P_Rd=P_Rd, s=loaded.cut.s)
        page.check("stud-uls", rules.ultimate_shear, v_L_Ed=v_L_Ed, v_L_Rd=v_L_Rd)
        return si(v_L_Ed)

    def service(page: Sheet, loaded: Loaded) -> None:
        v_L_Ek, cut = _flow(page, bridge, loaded, "v_L_Ek"), loaded.cut
        page.check("stud-sls", rules.service_shear, v_L_Ek=v_L_Ek, s=cut.s, n=cut.n, P_Rd_ser=limit)

    flows = np.zeros(len(bridge.x))
    for which, found in bridge.on_rows(rows, ultimate):
        np.maximum.at(flows, rows.at[which], found)
    if lengths := list(_inelastic_lengths(bridge, outcome)):
        _inelastic(bridge, lengths, P_Rd)
    else:
        sheet.note("No section goes beyond its elastic resistance, so the elastic flow serves.")
    for length in lengths:
        inside = (min(length.A, length.B) <= bridge.x) & (bridge.x <= max(length.A, length.B))
        needed = (length.N_c_d - length.N_c_el) / abs(length.B - length.A)
        flows = np.maximum(flows, inside * needed)
    bridge.on_rows(bridge.rows("characteristic"), service)
    (greatest, least), stretched = rows.extremes(rows.M), rows.extremes(rows.M_c)[1] < 0
    hogs, sags = least < 0, greatest >= 0
    bridge.on_stations(
        lambda page, cut, at: _detailing(page, bridge, cut, (hogs | stretched)[at], sags[at])
    )
    sheet.section("slab", "Longitudinal shear in the slab")
    bridge.on_stations(partial(_slab, bridge, flows, stretched), groups=stretched, brief=True)


def _flow(sheet: Sheet, bridge: Bridge, loaded: Loaded, symbol: str) -> Quantity:
    """With the slab uncracked. Before it has shrunk it has not crept either, and so draws most."""
    cut, n_0 = loaded.cut, loaded.ageing.n_0
    section, stages = cut.in_service.section, loaded.stages(sheet)
    crept = quantity(np.where(loaded.shrunk, loaded.ageing.n_L.m, n_0.m)[()])
    total, lines = 0.0, []
    ratios = crept, n_0, loaded.ageing.n_sh
    for stage, V, n in zip(stages[1:4], loaded.V[1:], ratios, strict=True):
        S, inertia = States(section, n).flow("studs", cracked=False)
        flow = si(V) * si(S) / si(inertia)
        total += flow
        if np.ndim(flow) == 0 and flow:
            lines.append([stage.name, V, n, S, inertia, from_si(flow, "kN/m")])
    if lines:
        sheet.table("The flow V S / I of each stage", ["Stage", "V", "n", "S", "I", "Flow"], lines)
    v_V = sheet.value("v_V", from_si(total, "kN/m"), "Sum of the stages' flows")
    x, b_eff, length = si(cut.x), section.slab.b_eff, bridge.layout.supports[-1]
    way = np.where(x < length / 2, -1.0, 1.0) * (np.minimum(x, length - x) <= si(b_eff))
    v_end = from_si(0.0, "kN/m")
    if np.any(way):
        primary = [stage._replace(M=0 * stage.M) for stage in stages[3:]]
        gross, steel = section.shape.gross, section.stresses(primary, cracked=False).steel
        title = "Primary force in the slab, signed as the flow that it gives at this end"
        N_end = sheet.value("N_end", from_si(-way * gross.A * steel(gross.z), "kN"), title)
        v_end = sheet.step(end_flow, N_end=N_end, b_eff=b_eff)
    return sheet.step(shear_flow.variant(v_L_Ed=symbol), v_V=v_V, v_end=v_end)


def _inelastic_lengths(bridge: Bridge, outcome: Outcome) -> Iterator[Inelastic]:
    """Both sides of each peak. A jump at a change of section is spread over b_eff at least."""
    rows, x, cuts = bridge.ultimate, bridge.x, bridge.cuts
    best = rows.greatest(np.where(outcome.excess > 0, 1e12 + outcome.excess, rows.M))
    excess, M, N_c = np.maximum(outcome.excess[best], -1e9), rows.M[best], outcome.N_c[best]
    density = cuts.n / si(cuts.s)
    placed = np.concatenate([[0.0], np.cumsum(np.diff(x) * density[1:])])
    for ends in above_zero(x, excess):
        inside = np.flatnonzero((excess > 0) & (ends[0] <= x) & (x <= ends[1]))
        peak = inside[np.argmax(M[inside])]
        B = _summit(x, M, peak)
        for A, way, edge in zip(ends, (-1, 1), inside[[0, -1]], strict=True):
            N_c_el, beyond = outcome.N_c_el[best[edge]], np.clip(edge + way, 0, len(x) - 1)
            if x[beyond] == x[edge] or excess[beyond] <= -1e9:
                A = B + way * max(way * (A - B), si(cuts.gross.slab.b_eff)[peak])
                N_c_el = min(N_c_el, np.interp(A, x, N_c))
            count = abs(np.interp(B, x, placed) - np.interp(A, x, placed))
            if way * (A - B) > 1e-3 and N_c[inside].max() > N_c_el:
                moments = np.interp(A, x, M), M[peak]
                yield Inelastic(peak, A, B, *moments, N_c_el, N_c[inside].max(), count)


def _summit(x: Array, M: Array, peak: int) -> float:
    """The top of the parabola through the greatest moment and its neighbours."""
    near = [np.searchsorted(x, x[peak] - 0.1) - 1, peak, np.searchsorted(x, x[peak] + 0.1)]
    if near[0] < 0 or near[2] >= len(x) or M[near].max() > M[peak]:
        return float(x[peak])
    a, b, _ = np.polyfit(x[near] - x[peak], M[near], 2)
    return float(x[peak] - b / (2 * a)) if a < 0 else float(x[peak])


def _inelastic(bridge: Bridge, lengths: list[Inelastic], P_Rd: Quantity) -> None:
    at, A, B, M_A, M_B, N_c_el, N_c_d, count = map(np.array, zip(*lengths, strict=True))

    def run(sheet: Sheet, _: Cut, rows: Any) -> None:
        def value(symbol: str, numbers: Array, unit: str, title: str) -> Quantity:
            return sheet.value(symbol, from_si(numbers[rows], unit), title)

        value("x_A", A, "m", "A: where the girder is last elastic")
        value("x_B", B, "m", "B: the greatest moment")
        value("M_A", M_A, "kNm", "Greatest design moment at A")
        value("M_B", M_B, "kNm", "The same at B")
        L_AB = value("L_AB", abs(B - A), "m", "From A, last elastic, to the greatest moment at B")
        v_L_Ed = sheet.step(
            inelastic_flow, L_AB=L_AB,
            N_c_el=value("N_c_el", N_c_el, "kN", "Slab force at A: A_a times the stress at z_a"),
            N_c_d=value("N_c_d", N_c_d, "kN", "Greatest slab force that the bending needs"),
        )  # fmt: skip
        n_AB = value("n_AB", count, "", "Studs between A and B")
        sheet.check(
            "stud-inelastic", inelastic_studs, v_L_Ed=v_L_Ed, n_AB=n_AB, P_Rd=P_Rd, L_AB=L_AB
        )

    bridge.sheet.note("For the working of N_c_el or N_c_d, give `x` as x_A or as x_B.")
    bridge.on_stations(run, at)


def _detailing(sheet: Sheet, bridge: Bridge, cut: Cut, pulled: Any, pressed: Any) -> None:
    inputs, s, (b_f, t_f) = bridge.inputs, cut.s, cut.shape.top
    d, h, h_sc, several = inputs.d, inputs.slab_thickness, inputs.h_sc, cut.n > 1

    def check(id: str, rule: Criterion, **arguments: Any) -> None:
        title = labelled("Studs", rule.title).replace("stud ", "")
        sheet.check(f"stud-{id}", rule.variant(title), **arguments)

    check("height", rules.height, h_sc=h_sc, d=d)
    check("cover", rules.bridge_cover, h=h, h_h=0 * h, h_sc=h_sc, c=inputs.cover)
    _, h_head = rules.standard_head(d)
    h_head = sheet.value("h_head", h_head, "Head height", EN_ISO_13918("type SD"))
    check("head", rules.head_above_bars, h_sc=h_sc, h_head=h_head, z_b=inputs.cover + inputs.phi_t)
    check("least-pitch", rules.least_pitch, s=s, d=d)
    check("greatest-pitch", rules.greatest_pitch, s=s, s_max=sheet.step(rules.bridge_pitch, h=h))
    s_t = inputs.b_0 / np.maximum(cut.n - 1, 1)
    check("spacing", rules.solid_spacing, s_t=s_t, d=only(several, d))
    check("plate", rules.plate_thickness, d=d, t_f=t_f)
    check("tension-plate", rules.tension_plate, d=only(pulled, d), t_f=t_f)
    e_D = sheet.step(rules.edge_clearance, b_f=b_f, b_0=only(several, inputs.b_0), d=d)
    check("edge", rules.bridge_edge, e_D=e_D)
    flange = {"t_f": t_f, "epsilon": sheet.step(epsilon, f_y=cut.gross.girder.f_y["top"])}
    s_f = sheet.step(rules.solid_restraint, **flange)
    check("restraint", rules.restraint, s=only(pressed, s), s_f=s_f)
    check("free-edge", rules.edge_restraint, e_D=only(pressed, e_D), **flange)
    if min(inputs.sides) - si(inputs.b_0) / 2 < rules.NEAR_EDGE_MM / 1000:
        reason = "within 300 mm of it they need U-bars; use `shear-connectors`"
        sheet.outside("range.slab-edge", "Studs near the slab's edge", rules.u_bars.clause, reason)


def _slab(bridge: Bridge, flows: Array, stretched: Array, sheet: Sheet, cut: Cut, at: Any) -> None:
    inputs, materials = bridge.inputs, bridge.materials
    state = "tension" if np.all(stretched[at]) else "compression"
    title = f"Greatest design flow here, elastic or not; the slab counts as in {state}"
    v_L = sheet.value("v_L_Ed", from_si(flows[at], "kN/m"), title)
    truss = slab_shear.truss(sheet, materials.f_ck, materials.f_sk, materials.f_sd, state)
    b_0, (b_e1, b_e2) = only(cut.n > 1, inputs.b_0), cut.sides
    rule = slab_shear.side_flow.variant(v_L="v_L_Ed")
    v_f = sheet.step(rule, at="aa", v_L_Ed=v_L, b_e1=b_e1, b_e2=b_e2, b_0=bridge.layout.b_0)
    slab_shear.check_through(
        sheet, truss, v_f, inputs.slab_thickness, inputs.A_t, inputs.A_b, inputs.A_M
    )
    d_head = sheet.step(rules.least_head, d=inputs.d)
    h_f = sheet.step(slab_shear.round_studs, at="bb", h_sc=inputs.h_sc, b_0=b_0, d_head=d_head)
    needed = slab_shear.check_struts(sheet, "b-b", truss, v_L, h_f)
    sheet.check("bars", slab_shear.bars_round, at="bb", A_b=inputs.A_b, **needed)
