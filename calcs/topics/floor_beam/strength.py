"""The composite beam at the ultimate limit state."""

from dataclasses import replace

import numpy as np

from calcs.codes.en1993.bending import moment_check, plastic_moment
from calcs.codes.en1993.classification import classify
from calcs.codes.en1993.i_section import GROSS
from calcs.codes.en1993.shear import Web, check_shear
from calcs.codes.en1994 import floor_beams as rules
from calcs.codes.en1994.bending_method import Method, axis_depth, choose_method
from calcs.codes.en1994.member import Member
from calcs.codes.en1994.partial_connection import linear_rule
from calcs.codes.en1994.plastic_resistance import Connection, Loads, plastic_resistance
from calcs.codes.standards import EN_1994_1_1
from calcs.core.units import from_si, magnitude, si
from calcs.topics._scope import Scope
from calcs.topics.floor_beam.inputs import Inputs


def check(beam: Scope, inputs: Inputs, member: Member, web: Web, held: bool) -> None:
    sheet, member, M_Ed, V_Ed = beam.sheet, replace(member, held=held), beam["M_Ed"], beam["V_Ed"]
    method = _method(beam, member)
    sheet.section("resistance", "Resistance to shear and bending")
    V_Rd = check_shear(sheet, member.girder, web, GROSS, V_Ed, M_Ed, lambda: M_Ed)
    if inputs.secondary_beams:
        sheet.note("The shear at the support is taken to act with the greatest moment.")
    else:
        sheet.note(
            "There is no shear at mid-span, so V_Ed is 0 in the steps below. Towards the supports, "
            "the moment falls faster than shear can weaken the web."
        )
    V = V_Ed if inputs.secondary_beams else 0 * V_Ed
    connection = Connection(beam["N_c"], inputs.partial_rule, inputs.span, _relaxed(inputs))
    loads = Loads([], 0 * M_Ed, M_Ed, M_Ed, V, np.True_, np.False_)
    _, M_Rd = plastic_resistance(sheet, member, method, loads, V_Rd, connection, None)
    beam.let(V_Rd=V_Rd, M_Rd=M_Rd, **{key: sheet[key] for key in ("N_c_f", "eta", "eta_min")})
    beam.check("bending", moment_check.variant(clause=EN_1994_1_1("6.2.1")))
    _spread(beam, member, method)


def _method(beam: Scope, member: Member) -> Method:
    sheet, clause = beam.sheet, EN_1994_1_1("6.2.1.2")
    sheet.section("plastic", "Plastic moment and class")
    blocks, title = member.plastic(True), "Plastic moment with full connection"
    M_pl = plastic_moment(sheet, "M_pl_Rd", title, clause, blocks, using=member.strengths)
    beam.let(M_pl_Rd=M_pl)
    x_pl = axis_depth(sheet, member, blocks)
    z_pl = member.plastic(True, N_c=si(beam["N_c"])).z
    title = "Plastic axis with the slab force N_c at most, above the underside"
    sheet.value("z_pl", from_si(z_pl, "mm"), title, EN_1994_1_1("6.2.1.3(3)"))
    sheet.note("For the class, the elastic stresses are those of M_Ed on the steel alone.")
    stress = member.girder.shape.gross.stress(si(beam["M_Ed"]))
    classes = classify(sheet, member.girder, np.True_, z_pl, stress, held=member.held)
    method = choose_method(sheet, member, np.True_, classes, x_pl, M_pl, {})
    if not method.plastic:
        reason = "an elastic check is needed, which the composite-bending sheet makes"
        affected = [method.M_pl_Rd, *member.strengths]
        sheet.outside("range.plastic", "Plastic method", clause, reason, affects=affected)
    return method._replace(plastic=np.True_)


def _relaxed(inputs: Inputs) -> bool:
    """Whether every condition of 6.6.1.2(3) holds."""
    d, h_sc, h_p = (round(magnitude(x, "mm"), 6) for x in (inputs.d, inputs.h_sc, inputs.h_p))
    ribs = inputs.ribs == "transverse" and inputs.sheeting_continuous == "yes"
    wide_and_low = inputs.b_rib >= 2 * inputs.h_p and h_p <= 60
    studs = d == 19 and h_sc >= 76 and inputs.n == inputs.rib_step == 1
    return bool(ribs and wide_and_low and studs and inputs.partial_rule == "linear")


def _spread(beam: Scope, member: Member, method: Method) -> None:
    """The studs that are needed, and whether an even pitch serves between the critical sections."""
    sheet = beam.sheet
    sheet.heading("The studs that are needed, and their even pitch")
    if "M_pl_a_Rd" not in sheet:
        alone = member.plastic(True, web=1 - sheet["rho_V"].m, N_c=0.0, holed=method.holed)
        title, clause = "Plastic moment of the steel alone", EN_1994_1_1("6.2.1.3(5)")
        plastic_moment(sheet, "M_pl_a_Rd", title, clause, alone)
    full = next(key for key in ("M_full_Rd", "M_V_Rd", method.symbol) if key in sheet)
    beam.let(M_pl_a_Rd=sheet["M_pl_a_Rd"], **{full: sheet[full]})
    beam.step(rules.full_count)
    if beam["M_pl_a_Rd"] < beam[full] >= beam["M_Ed"]:
        beam.steps(rules.needed_degree.variant(M_full_Rd=full), rules.needed_count)
    if beam.step(rules.moment_ratio).m <= 2.5:
        sheet.note("That is at most 2.5, so no section before the critical one needs a check.")
        return
    sheet.note("That is over 2.5. Halfway to the critical section, at most 3/4 of M_Ed acts.")
    beam.steps(rules.halfway_count, rules.halfway_degree)
    beam.step(linear_rule.variant(M_eta_Rd="M_half_Rd", M_full_Rd=full, eta="eta_half"))
    beam.check("bending-halfway", rules.halfway_bending)
