"""The beam with the standard fire below the floor."""

from dataclasses import replace

import numpy as np

from calcs.codes.en1990.buildings import combinations, fire_factor
from calcs.codes.en1993.bending import plastic_moment, shear_reduction
from calcs.codes.en1993.fire import by_degree, specific_heat
from calcs.codes.en1993.i_section import PLATES
from calcs.codes.en1994 import fire_beams as rules
from calcs.codes.en1994 import fire_materials as hot
from calcs.codes.en1994.floor_beams import halfway_bending, stud_force
from calcs.codes.en1994.member import Member
from calcs.codes.en1994.plastic_resistance import reduced_moment
from calcs.codes.standards import EN_1994_1_2
from calcs.core.units import Quantity, quantity, si
from calcs.mechanics.heating import Protection, steel_temperatures
from calcs.mechanics.plastic import Block, plastic
from calcs.topics._scope import Scope
from calcs.topics.floor_beam import loads, pictures
from calcs.topics.floor_beam.inputs import Inputs

_HEATING = rules.shadow_factor.clause


def check(beam: Scope, inputs: Inputs, member: Member) -> None:
    sheet = beam.sheet
    sheet.section("heating", f"Fire, {inputs.fire_class}: temperatures")
    theta = _temperatures(beam, inputs)
    sheet.section("fire", f"Fire, {inputs.fire_class}: resistance")
    beam.national("gamma_M_fi", "gamma_M0", "gamma_V")
    beam.let(psi_fi=fire_factor(sheet, inputs.load_category))
    beam.step(combinations("p", "G", "Q", "kN/m").fire)
    loads.effect(beam, loads.moment, "M_fi_Ed", "p_fi_Ed", "Moment in fire", "g_a")
    loads.effect(beam, loads.shear, "V_fi_Ed", "p_fi_Ed", "Shear in fire", "g_a")
    beam.let(k_y_w=hot.STEEL_STRENGTH.read(sheet, "k_y_w", theta["web"]))
    beam.step(rules.hot_shear)
    beam.check("fire-shear", rules.hot_shear_check)
    if inputs.fire_method == "plastic":
        _plastic(beam, inputs, member, theta)
    else:
        _critical(beam, inputs, theta["bottom"])
    sheet.not_covered("The slab, the end connections and local buckling of the web in fire.")


def _temperatures(beam: Scope, inputs: Inputs) -> dict[str, Quantity]:
    sheet, t_fi = beam.sheet, hot.duration(inputs.fire_class)
    beam.step(hot.gas_temperature, t_fi=t_fi)
    covered = inputs.ribs == "none" or inputs.top_flange_covered == "yes"
    if inputs.protection == "box":
        factors = dict.fromkeys(PLATES, beam.step(rules.boxed_section, n_b=1 if covered else 2))
    else:
        top = rules.covered_flange if covered else rules.open_flange
        parts = zip(PLATES, (top, rules.open_web, rules.open_flange), strict=True)
        factors = {plate: beam.inner(plate).step(rule) for plate, rule in parts}
    protection, shadow = _exposure(beam, inputs, covered)
    basis = []
    if protection:
        material = {"c_p": inputs.c_p, "rho_p": inputs.rho_p, "d_p": inputs.d_p} | rules.MEAN_STEEL
        basis.append(beam.step(rules.stored_heat, S_V=max(factors.values()), **material))
    gas, c_a = rules.fire_curve(t_fi.m), by_degree(specific_heat)
    curves = {"Gas": gas} | {
        PLATES[plate]: steel_temperatures(gas, rules.STEP, shadow * si(factor), c_a, protection)
        for plate, factor in factors.items()
    }
    steps = np.linspace(0, len(gas) - 1, 7 if t_fi.m > 15 else 4).astype(int)[1:]
    rows = (
        [quantity(i * rules.STEP / 60, "min"), *(quantity(c[i], "degC") for c in curves.values())]
        for i in steps
    )
    sheet.table("Temperatures on the way", ["Time", *curves], rows)
    pictures.heating(sheet, t_fi.m, curves)
    return {
        plate: sheet.value(
            "theta_a", quantity(curves[name][-1], "degC"), f"{name}, at the end", _HEATING,
            at=plate, using=basis,
        )
        for plate, name in PLATES.items()
    }  # fmt: skip


def _exposure(beam: Scope, inputs: Inputs, covered: bool) -> tuple[Protection | None, float]:
    """The protection, or else the shadow factor, with the rule of each step in words."""
    sheet, steel = beam.sheet, "The steel has rho_a = 7850 kg/m³, and c_a follows its temperature."
    if inputs.protection == "none":
        equal = {"b_top": "b_f", "b_bot": "b_f", "t_top": "t_f", "t_bot": "t_f"}
        k_sh = beam.step(rules.shadow_factor.variant(**equal))
        sheet.note(
            "In each step Δt of 5 s, a part gains k_sh S_V h_net Δt / (c_a rho_a). The flux h_net "
            f"is convection at 25 W/(m² K) and radiation with an emissivity of 0.7. {steel}"
        )
        return None, k_sh.m
    sheet.note(
        "In each step Δt of 5 s, a part gains lambda_p S_V (theta_g − theta_a) Δt / (d_p c_a rho_a "
        "(1 + w / 3)), less (exp(w / 10) − 1) times the rise of the gas, and never cools. Here "
        f"w = c_p rho_p d_p S_V / (c_a rho_a). {steel} Where w is over 4, for the greatest S_V and "
        "a mean c_a, this rule gives cooler steel than heat conduction does, and is not relied on."
    )
    sheet.not_covered(
        "Whether the protection stays in place, and its approval. Paint that swells has no "
        "constant conductivity: take its thickness from the maker's tables."
    )
    if not covered:
        sheet.warn("The fire protection must also cover the top flange, in the voids of the ribs.")
    d_p = si(inputs.d_p)
    return Protection(si(inputs.lambda_p) / d_p, si(inputs.c_p) * si(inputs.rho_p) * d_p), 1.0


def _critical(beam: Scope, inputs: Inputs, theta_a: Quantity) -> None:
    sheet = beam.sheet
    sheet.heading("Critical temperature, against that of the bottom flange")
    limits = [
        beam.check("fire-depth", rules.shallow_beam),
        beam.check("fire-slab", rules.thick_slab),
    ]
    beam.step(rules.load_level)
    beam.value("k_R", 0.9 if inputs.fire_class == "R30" else 1.0, "0.9 for R30, otherwise 1")
    k = beam.step(rules.needed_strength)
    theta_cr = sheet.value(
        "theta_cr", rules.critical_temperature(k), "Temperature at which that much is left",
        EN_1994_1_2("Table 3.2"), using=[k],
    )  # fmt: skip
    if any(limit.status != "pass" for limit in limits):
        rule, reason = rules.temperature_check, "set `fire_method` to plastic for this beam"
        sheet.outside(
            "range.theta_cr", "Critical temperature", rule.clause, reason, affects=[theta_cr]
        )
    beam.check("fire", rules.temperature_check, theta_a=theta_a, theta_cr=theta_cr)


def _plastic(beam: Scope, inputs: Inputs, member: Member, theta: dict[str, Quantity]) -> None:
    sheet = beam.sheet
    sheet.heading("The hot studs")
    beam.let(theta_top=theta["top"], k_rib=sheet.values.get("k_t", sheet.values.get("k_l", 1)))
    beam.let(k_u=hot.STUD_STRENGTH.read(sheet, "k_u", beam.step(rules.stud_temperature)))
    beam.let(k_c=hot.CONCRETE_STRENGTH.read(sheet, "k_c", beam.step(rules.concrete_temperature)))
    beam.step(rules.hot_stud)
    sheet.heading("The hot section")
    strengths = {}
    for plate, name in PLATES.items():
        k_y = hot.STEEL_STRENGTH.read(sheet, "k_y", theta[plate], plate)
        strengths[plate] = beam.inner(plate).step(rules.hot_strength.variant(name), k_y=k_y)
    web = 1.0
    if inputs.secondary_beams:
        rule = shear_reduction.variant(rho_V="rho_fi", V_Ed="V_fi_Ed", V_Rd="V_fi_Rd")
        web -= beam.step(rule).m
    x_250 = quantity(float(rules.HOT_DEPTHS_MM[inputs.fire_class]), "mm")
    title = "Concrete over 250 °C, from the soffit or the top of the ribs; rounded up"
    beam.value("x_250", x_250, title, EN_1994_1_2("Table D.5"))
    f_c, cool = beam.step(rules.cool_concrete), beam.step(rules.cool_depth)
    steel = replace(member.girder, f_yd=strengths).blocks(web=web)

    def resistance(symbol: str, count: str, force: str) -> None:
        N_c = beam.step(stud_force.variant(N_c=force, N=count, P_Rd="P_fi_Rd"))
        block = member.section.concrete.upper(min(si(cool), si(N_c) / si(f_c * beam["b_eff"])))
        result, full = plastic([Block(block, si(f_c), 0.0), *steel]), symbol
        if "beta" in sheet:
            full = symbol.replace("M_", "M_pl_")
        title, clause = "Plastic moment of the hot section", rules.hot_bending.clause
        beam.let(**{full: plastic_moment(sheet, full, title, clause, result, using=[N_c, f_c])})
        if "beta" in sheet:
            rule = reduced_moment.variant("Reduced as when cold", M_full_Rd=symbol, M_pl_Rd=full)
            beam.step(rule, beta=sheet["beta"])

    resistance("M_fi_Rd", "N", "N_c_fi")
    beam.check("fire", rules.hot_bending)
    if "N_half" in beam:
        resistance("M_fi_half_Rd", "N_half", "N_c_fi_half")
        names = {"M_Ed": "M_fi_Ed", "M_half_Rd": "M_fi_half_Rd"}
        beam.check("fire-halfway", halfway_bending.variant("Fire: bending, halfway", **names))
