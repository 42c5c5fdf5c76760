"""The girder's checks, each worked out at the place where the search found it worst."""

import numpy as np

from calcs.codes.en1993 import i_section
from calcs.codes.stations import station
from calcs.core.numbers import TOLERANCE, show, show_utilisation
from calcs.core.sheet import Sheet
from calcs.core.units import from_si
from calcs.mechanics.launching import NEAR
from calcs.topics._scope import Scope
from calcs.topics.girder_erection.checks import FAMILIES, Bent, Place, Plates, bend, design_forces
from calcs.topics.girder_erection.model import Model, letter
from calcs.topics.girder_erection.search import Search, Survey

_TITLES = {"bending": "Bending", "sagging": "Sagging", "hogging": "Hogging"}
_TITLES |= {name: family.title for name, family in FAMILIES.items()}


def title(name: str) -> str:
    return _TITLES[name.partition(" ")[0]]


def governing_places(sheet: Sheet, model: Model, found: Search) -> None:
    near, launched = found.near, model.inputs.launched
    if launched:
        sheet.note(
            f"{len(found.whole.p)} positions were searched in each of {len(model.cases)} cases, "
            f"and {len(near.p)} more around the peaks. The tip is p beyond support 1. Where "
            "an end is at a support, the reactions show whether it rests on it."
        )
    sheet.table(
        "Where each check governs, and the forces there",
        ["Check", "Case", "Section", "Use", *["p"] * launched, "s", "M_y", "M_z", "V_Ed"]
        + ["F_Ed"] * launched,
        [
            [
                title(name), model.cases[place.case].name, letter(place.kind),
                "" if name == "restraint" else show_utilisation(near.curves[name].max()),
                *[from_si(near.p[place.position].round(3), "m")] * launched,
                from_si(place.s.round(3), "m"),
                *(from_si(round(M), "kNm") for M in (place.M_y, place.M_z)),
                *(from_si(round(abs(force)), "kN") for force in (place.V, place.F)[: 1 + launched]),
            ]
            for name, place in near.worst.items()
        ],
    )  # fmt: skip
    states = dict.fromkeys((int(at.case), int(at.position)) for at in near.worst.values())
    for case, position in states:
        _reactions(sheet, model, near, case, position)


def _reactions(sheet: Sheet, model: Model, near: Survey, case: int, position: int) -> None:
    """With the loads, they give M_y, M_z and V_Ed by statics."""
    (name, load, _, w), state = model.cases[case], near.state
    R, H = state.R[case, position], near.plan.R[0, position] * w / 1e3
    rows = [
        [model.names[n], from_si(state.s[position, n].round(3), "m"), R[n], H[n]]
        for n in np.flatnonzero(state.under[position] | (R != 0))
    ]
    rows.append(["Sum", "", R.sum(), H.sum()])
    rows.append(["Load", "", load.q @ np.diff(model.edges) + load.rear, w * model.edges[-1]])
    where = f" at p = {show(near.p[position].round(3), 6)} m" * model.inputs.launched
    sheet.table(
        f"Reactions in {name}{where}",
        ["Support", "s", "Up, on one girder", "Across, on the pair"][: 3 + bool(w)],
        [[*row[:2], *(from_si(force, "kN") for force in row[2 : 3 + bool(w)])] for row in rows],
    )


class Working:
    """Writes a section's resistances once, at the first governing place that needs them."""

    def __init__(self, scope: Scope, model: Model, found: Search) -> None:
        self.scope, self.sheet, self.model, self.found = scope, scope.sheet, model, found
        self.plates: dict[int, Plates] = {}
        self.forces: dict[Place, Scope] = {}
        self.bent: dict[tuple[int, bool], Bent] = {}

    def sections(self) -> None:
        sheet = self.sheet
        sheet.section("sections", "Bending and shear")
        for name, place in self.found.near.worst.items():
            if (key := (place.kind, place.sagging)) in self.bent:
                continue
            mark, way = letter(place.kind), "sagging" if place.sagging else "hogging"
            sheet.heading(f"Section {mark}, {way}, at the place for {title(name).lower()}")
            if place.kind not in self.plates:
                piece = self.model.sections[place.kind]
                girder = i_section.girder(sheet, piece.shape, piece.steel, at=mark)
                self.plates[place.kind] = Plates(sheet, self.model.inputs, girder, mark)
            at = f"{mark}_{way}"
            self.bent[key] = bend(self._forces(at, place), self.plates[place.kind], key[1], at)
        self.check("shear")
        self._limits()

    def check(self, name: str) -> Scope:
        place = self.found.near.worst[name]
        bent = self.bent[place.kind, place.sagging]
        self.sheet.heading(f"{title(name)}: section {bent.at.replace('_', ', ')}")
        if name in ("shear", "patch", "patch_shear"):
            forces = {"V_Ed": from_si(abs(place.V), "kN"), "F_Ed": from_si(place.F, "kN")}
            scope = self.scope.inner(name, **forces)
        else:
            scope = self._forces(name, place)
        if not place.own:
            self._whose(place)
        FAMILIES[name].check(scope, bent)
        return scope

    def _whose(self, place: Place) -> None:
        """Say why a section is checked under forces that it does not carry."""
        model = self.model
        if not place.M_y:
            self.sheet.note(
                "The girder sags here, but M_y is left out: wind and pushing alone compress the "
                "bottom flange."
            )
        lies = (model.edges[:-1] - NEAR <= place.s) & (place.s <= model.edges[1:] + NEAR)
        if place.kind not in model.kinds[lies]:
            self.sheet.note(
                f"The forces are those at s = {place.s:.2f} m, in another section. That is within "
                f"one buckling length, {model.bay:.2f} m, of section {letter(place.kind)}, which "
                "is taken to fill the bay."
            )

    def _forces(self, at: str, place: Place) -> Scope:
        if place not in self.forces:
            self.forces[place], case = self.scope.inner(at), self.model.cases[place.case]
            design_forces(self.forces[place], self.plates[place.kind], place, case.N, case.w)
        return self.scope.inner(at, **self.forces[place].known.maps[0])

    def _limits(self) -> None:
        """A section that governs no check must keep to its limits too."""
        sheet = self.sheet
        for limit in self.found.whole.limits:
            name = limit.id.removesuffix(".all")
            if limit.criterion is None:
                sheet.outside(limit.id, limit.title, limit.clause, limit.reason)
                continue
            shown = [c.utilisation or 0.0 for c in sheet.checks if c.id.split(".")[0] == name]
            if np.max(limit.ratios) > max([*shown, 1.0]) * (1 + TOLERANCE):
                sheet.heading("The worst of the other sections")
                worst = station(dict(limit.arguments), int(np.argmax(limit.ratios)))
                sheet.check(f"{name}.all", limit.criterion, **worst)
