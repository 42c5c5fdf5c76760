"""The pair of girders as a beam: its stretches, its actions, and the load cases."""

from dataclasses import dataclass, replace
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np

from calcs.codes.annexes.lists import national_list
from calcs.codes.en1991 import execution, wind
from calcs.codes.en1991.permanent import STEEL
from calcs.codes.en1993 import lateral_buckling
from calcs.codes.en1993.materials import E_a
from calcs.core.errors import InputError
from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity, si
from calcs.mechanics.curves import Array
from calcs.mechanics.launching import NEAR, Load
from calcs.topics._scope import Scope
from calcs.topics._segments import PLATES, Piece, idle_rows, pieces
from calcs.topics.girder_erection.inputs import STAGES, Inputs

NOSE = -1


class Case(NamedTuple):
    """A design load with its axial force, and its wind across the pair."""

    name: str
    load: Load
    N: float
    w: float


@dataclass(frozen=True, eq=False)
class Model:
    """In newtons and metres. `kinds` gives each stretch its place in `sections`, or is `NOSE`.

    `bay` is the length of a buckle in a flange.
    """

    inputs: Inputs
    sections: list[Piece]
    edges: Array
    kinds: Array
    EI: Array
    weight: Load
    supports: Array
    names: list[str]
    bay: float
    cases: list[Case]

    @property
    def steel_length(self) -> float:
        return float(self.edges[np.count_nonzero(self.kinds != NOSE)])

    @property
    def bay_ends(self) -> Array:
        """For each steel stretch, the farthest places that one buckle can share with it."""
        edges = self.edges[: np.count_nonzero(self.kinds != NOSE) + 1]
        return np.column_stack([edges[:-1] - self.bay, edges[1:] + self.bay]).clip(0, edges[-1])

    @property
    def settlements(self) -> dict[str, Array]:
        """How far each bearing has sunk, unfactored, in the cases a and b, if any sinks."""
        if not (self.inputs.launched and self.inputs.settlement.m):
            return {}
        odd = (np.arange(len(self.supports)) - self.names.index("Support 1")) % 2
        return {"a": si(self.inputs.settlement) * (1 - odd), "b": si(self.inputs.settlement) * odd}

    def bearings(self, p: Array) -> Array:
        """The s of each bearing, when the tip is `p` beyond support 1."""
        return np.asarray(self.supports - (p[:, None] - self.edges[-1]))


def letter(kind: int) -> str:
    if kind == NOSE:
        return "nose"
    return ascii_uppercase[kind % 26] + (str(kind // 26) if kind >= 26 else "")


def build(scope: Scope, inputs: Inputs) -> Model:
    sheet = scope.sheet
    sheet.section("girder", "The girder and its weight")
    sections, edges, kinds = _stretches(sheet, inputs)
    scope.let(gamma_a=STEEL, g_add=inputs.added_weight)
    areas = [from_si(piece.shape.gross.A, "mm2") for piece in sections]
    g_k = []
    for kind, area in enumerate(areas):
        rule = execution.girder_weight.variant(f"Weight of section {letter(kind)}")
        g_k.append(si(scope.inner(letter(kind)).step(rule, A_a=area)))
    inertias = [*(piece.shape.gross.I for piece in sections), si(inputs.nose_inertia)]
    weight = Load(
        np.array([*g_k, si(inputs.nose_weight)])[kinds], si(inputs.counterweight) * inputs.launched
    )
    sheet.table(
        "The sections",
        ["Section", "Top flange", "Web", "Bottom flange", "Steel", "A_a", "I_y"],
        [
            [
                letter(kind),
                *(" × ".join(show(size.m) for size in piece.cells[name]) for name in PLATES),
                piece.steel.name, areas[kind], from_si(inertias[kind], "m4"),
            ]
            for kind, piece in enumerate(sections)
        ],
    )  # fmt: skip
    scope.value("L_tot", from_si(edges[-1], "m"), "Length of all that is moved")
    total = from_si(weight.q @ np.diff(edges) + weight.rear, "kN")
    scope.value("G_k", total, "Its weight for one girder, with any nose and counterweight")
    EI = si(E_a) * np.array(inertias)[kinds]
    model = Model(
        inputs, sections, edges, kinds, EI, weight, *inputs.supports(), _bay(inputs, sections), []
    )
    _weather(scope, model)
    return replace(model, cases=_cases(scope, model))


def _stretches(sheet: Sheet, inputs: Inputs) -> tuple[list[Piece], Array, Array]:
    girder = pieces(inputs.segments, inputs.spans)
    if idle := idle_rows(inputs.segments, girder):
        sheet.warn(f"Row {', '.join(map(str, idle))} of `segments` acts nowhere on this girder.")
    if any(row.keys() - {"where", "steel", *PLATES} for row in inputs.segments):
        sheet.note("The bars and studs of `segments` have no part in the erection.")
    start, end = (0.0, girder[-1].end) if inputs.launched else si(inputs.lifted_part)
    sections: dict[object, Piece] = {}
    edges, kinds = [0.0], list[int]()
    for piece in girder:
        if min(piece.end, end) - max(piece.start, start) > NEAR:
            sections.setdefault(piece.steel_key, piece)
            kind = list(sections).index(piece.steel_key)
            if kinds[-1:] == [kind]:
                del edges[-1], kinds[-1]
            edges.append(min(piece.end, end) - start)
            kinds.append(kind)
    if inputs.launched and inputs.nose_length.m > 0:
        edges.append(inputs.total_length)
        kinds.append(NOSE)
    source = sheet.national("steel_strengths")
    for piece in sections.values():
        t = max(piece.cells[name].t for name in PLATES)
        if np.isnan(piece.steel.at(t, source)[0].m):
            raise InputError({"segments": f"{piece.steel.name} has no strength at {show(t)}"})
    return list(sections.values()), np.array(edges), np.array(kinds)


def _bay(inputs: Inputs, sections: list[Piece]) -> float:
    """The frames' spacing, or more if they are too soft to hold the stiffest flange."""
    if inputs.springs is None:
        return float(si(inputs.frame_spacing))
    (C_d, L), spacing = inputs.springs, inputs.frame_spacing
    flanges = [plate for piece in sections for plate in (piece.shape.top, piece.shape.bottom)]
    I_f = max(lateral_buckling.strut_inertia(b_f=b, t_f=t) for b, t in flanges)
    N_l, N_E = (lateral_buckling.lateral_euler_load(E=E_a, I_z=I_f, L=x) for x in (spacing, L))
    N_cr = lateral_buckling.critical_on_springs(
        N_l=N_l, N_E=N_E, C_d=C_d, l=spacing, E=E_a, I_f=I_f
    )
    return float(si(lateral_buckling.buckling_length(E=E_a, I_f=I_f, N_cr=N_cr)))


def _weather(scope: Scope, model: Model) -> None:
    sheet, inputs, shapes = scope.sheet, model.inputs, [piece.shape for piece in model.sections]
    sheet.section("weather", "Wind and snow")
    least = national_list(sheet, "v_b_erection", 3)[STAGES.index(inputs.stage)]
    scope.let(q_p=wind.deck_pressure(sheet, inputs.terrain, inputs.z_e, inputs.v_b, least))
    scope.value("d_tot", max(shape.h for shape in shapes).to("m"), "Depth of the deepest section")
    scope.let(b_g=inputs.girder_spacing)
    scope.step(wind.open_coefficient.variant("Force coefficient, during construction", b="b_g"))
    scope.step(wind.across.variant("Across the pair"))
    widths: list[Quantity] = [plate.b for shape in shapes for plate in (shape.top, shape.bottom)]
    widths += [] if inputs.formwork_width is None else [inputs.formwork_width]
    scope.value("b", max(widths).to("m"), "Width in plan of one girder: flange or formwork")
    scope.step(wind.vertical.variant("Up or down on that width"))
    scope.value("k_t", 1 / inputs.girder_spacing, "Force on a girder from a unit torque, 1 / b_g")
    scope.step(wind.on_girder, eta_w=1.0)
    if inputs.snow is None or not inputs.snow.m:
        scope.value("q_sn", quantity(0.0, "kN/m"), "Snow and ice are cleared first")
    else:
        scope.national("q_sn_min")
        scope.step(execution.snow_load, s_k=inputs.snow)


def _cases(scope: Scope, model: Model) -> list[Case]:
    sheet, inputs, (g, rear, _) = scope.sheet, model.inputs, model.weight
    sheet.section("combinations", "Combinations")
    scope.national("gamma_G_alone", "gamma_G", "gamma_Q")
    psi_w, psi_BF, psi_sn = national_list(sheet, "psi_0_erection", 3)
    scope.let(phi=sheet.national("phi_erection"), psi_0_w=psi_w, psi_0_BF=psi_BF, psi_0_sn=psi_sn)
    scope.steps(
        execution.alone_factor, execution.weight_factor, execution.variable_load,
        execution.lateral_load,
    )  # fmt: skip
    if inputs.launched:
        scope.let(mu=sheet.national(f"mu_{inputs.bearings}"), i=quantity(si(inputs.gradient)))
        scope.steps(execution.climbing_force, execution.moving_force)
    cases = []
    for name, q_Q, w in (("E1", 0.0, 0.0), ("E2", si(scope["q_Q"]), si(scope["w_Ed"]))):
        k, N = si(scope[f"k_{name}"]), si(scope[f"N_{name}"]) if inputs.launched else 0.0
        cases.append(Case(name, Load(k * g + q_Q, k * rear), N, w))
    columns = [
        *(from_si(s, "m") for s in (model.edges[:-1], model.edges[1:])),
        *(from_si(q, "kN/m") for q in (g, *(case.load.q for case in cases))),
    ]
    sheet.table(
        "Loads on one girder: k_E1 g_k in E1, and k_E2 g_k + q_Q in E2",
        ["Section", "From s", "To s", "g_k", "E1", "E2"],
        [[letter(kind), *cells] for kind, *cells in zip(model.kinds, *columns, strict=True)],
    )
    if not model.settlements:
        return cases
    gamma = sheet.national("gamma_G_set")
    scope.value("s_Ed", gamma * inputs.settlement, "The settlement times gamma_G_set")
    sheet.note(
        "Each combination is also run with every second bearing lower by s_Ed: in case a those "
        "that include support 1, and in case b the others."
    )
    return cases + [
        case._replace(name=case.name + mark, load=case.load._replace(sunk=gamma.m * sunk))
        for case in cases
        for mark, sunk in model.settlements.items()
    ]
