"""The beam in service: stiffness, stresses, deflection and natural frequency."""

from calcs.codes.en1990.buildings import service_factor
from calcs.codes.en1992 import creep
from calcs.codes.en1994 import floor_beams as rules
from calcs.codes.en1994 import modular_ratio
from calcs.codes.en1994.elastic_section import Stage, at_opening, shrinkage_force, stress_tables
from calcs.codes.en1994.member import Member
from calcs.codes.en1994.slab_service import creep_deflection, variable_deflection
from calcs.codes.standards import EN_1994_1_1
from calcs.core.formula import Formula
from calcs.core.reading import GRAVITY
from calcs.core.units import from_si, magnitude, quantity
from calcs.topics._scope import Scope
from calcs.topics.floor_beam.inputs import Inputs
from calcs.topics.floor_beam.loads import deflection, effect, floor_symbol, moment

_SHRINKING = "The same for shrinkage; this ratio is called n_sh from here on"
_NONE = quantity(0.0, "mm")

slab_area = Formula("A_c = b_eff * h_c", unit="mm2", title="Area of the concrete")
centroid_distance = Formula(
    "e = h_a / 2 + h - h_c / 2", unit="mm", title="Between the centroids of steel and concrete"
)
steel_load = Formula("G_a = b_a * g_s + g_a", unit="kN/m", title="Load that stays on the steel")
composite_load = Formula(
    "G_c = G - G_a", unit="kN/m", title="The rest, with what any props under the slab release"
)
lasting_moment = Formula("M_long_Ek = M_G + psi_2 * M_Q", unit="kNm", title="Long-term moment")
passing_moment = Formula("M_short_Ek = (1 - psi_2) * M_Q", unit="kNm", title="Short-term moment")


def stiffness(beam: Scope, inputs: Inputs, member: Member) -> None:
    sheet = beam.sheet
    sheet.section("stiffness", "Creep, shrinkage and stiffness")
    faces = "the top only" if inputs.h_p.m else "both faces"
    beam.step(slab_area)
    size = creep.notional_size.variant(f"Notional size, drying from {faces}")
    h_0 = beam.step(size, u=(1 if inputs.h_p.m else 2) * beam["b_eff"])
    climate = creep.drying(sheet, beam["f_ck"], inputs.RH, h_0)
    ages = {"n_L": ("permanent", inputs.t_0), "n_sh": ("shrinkage", quantity(1.0, "days"))}
    for symbol, (load, age) in ages.items():
        sheet.heading(f"The modular ratio for {load} load" if symbol == "n_L" else _SHRINKING)
        phi_t = creep.creep_coefficient(sheet, climate, age, at=load)
        beam.let(**{symbol: modular_ratio.long_term(sheet, beam["n_0"], phi_t, load)})
    rows = []
    for index, name in {"0": "Short-term", "L": "Long-term", "sh": "Shrinkage"}.items():
        n = beam[f"n_{index}"]
        A, z, inertia = member.section.uncracked(n.m, tension=index == "sh")
        found = {f"z_{index}": from_si(z, "mm"), f"I_{index}": from_si(inertia, "mm4")}
        beam.let(**found)
        sheet.values |= found
        rows.append([f"{name}, I_{index}", n, from_si(A, "mm2"), *found.values()])
    title = "Properties in steel units; under load, no concrete below the axis z counts"
    sheet.table(title, ["Section", "n", "A", "z", "I"], rows)
    _shrinkage(beam, inputs)
    _slip(beam, inputs)
    beam.let(psi_2=service_factor(sheet, inputs.load_category, "quasi-permanent"))


def _shrinkage(beam: Scope, inputs: Inputs) -> None:
    beam.sheet.heading("Shrinkage")
    if inputs.shrinkage != "always" and beam.step(rules.slenderness).m <= 20:
        beam.sheet.note("That is at most 20, so the standard lets shrinkage be left out.")
        return
    if inputs.epsilon_cs is None:
        beam.value("epsilon_cs", 325e-6, "Free strain in dry air", EN_1994_1_1("Annex C"))
    else:
        beam.value("epsilon_cs", inputs.epsilon_cs, "Free strain, as given")
    beam.steps(shrinkage_force.variant(n_L="n_sh"), rules.shrinkage_moment)


def _slip(beam: Scope, inputs: Inputs) -> None:
    sheet, clause = beam.sheet, EN_1994_1_1("7.3.1(4)")
    sheet.heading("Slip")
    high_ribs = inputs.ribs == "transverse" and magnitude(inputs.h_p, "mm") > 80
    if inputs.slip != "always" and beam["eta"].m >= 0.5 and not high_ribs:
        sheet.note(
            f"Slip is left out, as η ≥ 0.5 and no transverse rib is over 80 mm high "
            f"({sheet.cite(clause)}). It can still add 15 % on a short span: see `slip`."
        )
        return
    sizes = [size for size in rules.STUD_STIFFNESSES if size <= magnitude(inputs.d, "mm")]
    if not sizes:
        reason = "no stiffness is at hand for studs under 19 mm"
        sheet.outside("range.slip", "Slip", clause, reason, affects=[beam["I_0"], beam["I_L"]])
        return
    C_D = quantity(rules.STUD_STIFFNESSES[max(sizes)][inputs.ribs != "none"], "kN/mm")
    beam.value("C_D", C_D, "Stiffness of one stud", "Peltomaa, Table 5.8")
    beam.steps(rules.connection_stiffness, centroid_distance)
    for index in "0L":
        names = {"n": f"n_{index}", "A_c_eff": f"A_c_{index}", "I_e": f"I_e_{index}"}
        beam.steps(rules.slipping_area.variant(**names), rules.couple_inertia.variant(**names))
        beam.step(rules.slipping_inertia.variant(**names, I=f"I_{index}", I_eff=f"I_{index}_eff"))
    sheet.not_covered("The effect of slip on the stresses in service.")


def check(beam: Scope, inputs: Inputs, member: Member, propped: bool) -> None:
    sheet = beam.sheet
    sheet.section("stresses", "Stresses in service")
    if propped:
        beam.value("G_c", beam["G"], "Striking the props puts all of G on the composite beam")
        beam.value("M_a_Ek", quantity(0.0, "kNm"), "Moment locked in the steel")
    else:
        beam.steps(steel_load.variant(g_s=floor_symbol(inputs)), composite_load)
        effect(beam, moment, "M_a_Ek", "G_a", "Moment locked in the steel", "g_a")
    effect(beam, moment, "M_G", "G_c", "Permanent moment, composite", "g_a" * propped)
    effect(beam, moment, "M_Q", "Q", "Moment of the variable load")
    stages = [
        Stage("Bare steel", beam["M_a_Ek"]),
        Stage("Long-term", beam.step(lasting_moment), beam["n_L"]),
        Stage("Short-term", beam.step(passing_moment), beam["n_0"]),
    ]
    if "N_sh" in beam:
        stages.append(Stage("Shrinkage", 0 * beam["M_G"], beam["n_sh"], beam["N_sh"], True))
    _stresses(beam, member, stages)
    _deflection(beam, inputs, propped)


def _stresses(beam: Scope, member: Member, stages: list[Stage]) -> None:
    sheet, section = beam.sheet, member.section
    late, early = section.stresses(stages), section.stresses(at_opening(stages, beam["n_0"]))
    stress_tables(sheet, "Characteristic combination", section, late, sections=False)
    stress_tables(sheet, "The same, before creep and shrinkage", section, early, sections=False)
    steel = max(abs(s.steel(z)) for s in (late, early) for z in (0.0, section.shape.levels[2]))
    concrete = max(-s.concrete(section.concrete.top) for s in (late, early))
    beam.value("sigma_a", from_si(steel, "MPa"), "Greatest stress in the steel")
    beam.value("sigma_c", from_si(max(concrete, 0.0), "MPa"), "Greatest compression in the slab")
    sheet.note(
        "The standard sets no limit here, but the deflections hold only for an elastic beam."
    )
    beam.check("steel-stress", rules.steel_stress)
    beam.check("concrete-stress", rules.concrete_stress)


def _deflection(beam: Scope, inputs: Inputs, propped: bool) -> None:
    sheet, combination = beam.sheet, inputs.deflection_combination
    sheet.section("deflection", "Deflection")
    I_0, I_L = ("I_0_eff", "I_L_eff") if "I_0_eff" in beam else ("I_0", "I_L")
    if propped:
        beam.value("w_0", _NONE, "The props hold the bare steel")
    else:
        effect(beam, deflection, "w_0", "G_a", "The bare steel", "g_a", I="I_a")
    effect(beam, deflection, "w_1", "G_c", "Permanent load, at first", "g_a" * propped, I=I_0)
    effect(beam, deflection, "w_Q", "Q", "The whole variable load, at first", I=I_0)
    beam.step(creep_deflection.variant(psi_long="psi_2", I_0=I_0, I_L=I_L))
    psi = service_factor(sheet, inputs.load_category, combination)
    beam.value("psi", psi, f"Factor in the {combination} combination")
    beam.step(variable_deflection)
    if "M_sh" in beam:
        beam.step(rules.shrinkage_deflection)
    else:
        beam.value("w_sh", _NONE, "Shrinkage is left out")
    beam.let(w_c=inputs.precamber)
    beam.step(rules.total_deflection)
    beam.national("n_max", "n_later")
    beam.check("deflection", rules.total_limit)
    beam.check("later-deflection", rules.later_limit)


def vibration(beam: Scope, inputs: Inputs) -> None:
    beam.sheet.section("vibration", "Natural frequency")
    beam.step(rules.frequency, g=quantity(GRAVITY, "m/s2"))
    beam.check("frequency", rules.frequency_limit, f_min=inputs.f_min)
