"""The checks in their order, and the two ways of building side by side."""

from calcs.codes.en1993.shear import Panel, Web, web_resistance
from calcs.codes.en1994.member import Member
from calcs.core.numbers import show, show_utilisation
from calcs.core.sheet import Sheet
from calcs.topics._scope import Scope
from calcs.topics.floor_beam import casting, connection, fire, loads, section, service, strength
from calcs.topics.floor_beam.inputs import Inputs

_VALUES = {
    "M_a_Ek": "Moment locked in the steel, M_a_Ek",
    "sigma_a": "Steel stress in service",
    "sigma_c": "Concrete stress in service",
    "w_0": "Deflection of the bare steel, w_0",
    "w_1": "Permanent load on the composite beam, w_1",
    "w_2": "Creep, w_2",
    "w_max": "Total deflection, w_max",
}
_CHECKS = (
    "bending.casting", "buckling.casting", "steel-stress", "concrete-stress", "deflection",
    "later-deflection",
)  # fmt: skip


def check(inputs: Inputs, *, compare: bool = False) -> Sheet:
    sheet, propped = inputs.new_sheet(), inputs.propping == "propped"
    beam = Scope(sheet)
    member = section.build(beam, inputs)
    loads.combine(beam, inputs)
    sheet.section("web", "The web in shear")
    web = web_resistance(sheet, member.girder, Panel())
    if not propped:
        casting.check(beam, inputs, member, web)
    held = connection.studs(beam, inputs)
    strength.check(beam, inputs, member, web, held)
    connection.slab_shear(beam, inputs)
    service.stiffness(beam, inputs, member)
    service.check(beam, inputs, member, propped)
    service.vibration(beam, inputs)
    if compare:
        _compare(beam, inputs, member, web, propped)
    if inputs.fire_class != "none":
        fire.check(beam, inputs, member)
    return sheet


def _compare(beam: Scope, inputs: Inputs, member: Member, web: Web, propped: bool) -> None:
    sheet, other = beam.sheet, Scope(inputs.new_sheet(), **beam.known)
    if propped:
        casting.check(other, inputs, member, web)
    service.check(other, inputs, member, not propped)
    pair = (other.sheet, sheet) if propped else (sheet, other.sheet)
    rows = [[title, *(show(s[key]) for s in pair)] for key, title in _VALUES.items()]
    found = [{check.id: check for check in s.checks} for s in pair]
    for id in (id for id in _CHECKS if id in found[0]):
        cells = [
            f"{show_utilisation(c[id].utilisation)}, {c[id].status}" if id in c else "–"
            for c in found
        ]
        rows.append([f"Utilisation: {found[0][id].title.lower()}", *cells])
    sheet.section("comparison", "Propped and unpropped")
    sheet.table("The same beam, built either way", ["", "Unpropped", "Propped"], rows)
    sheet.note(
        f"The verdict and the working are for the {inputs.propping} beam; change `propping` to "
        "see the other's. Plastic resistance, studs, frequency and fire are the same for both."
    )
