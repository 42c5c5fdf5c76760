"""One strip on its bearings: its stations, and all about them that no transport changes."""

from functools import cached_property
from typing import Any

import numpy as np

from calcs.codes.en1990.bridges import combinations
from calcs.codes.en1990.consequence import CONSEQUENCE_FACTORS
from calcs.codes.en1993.buckling import IMPERFECTION_FACTORS
from calcs.codes.en1993.welds import CORRELATION_FACTORS
from calcs.core.errors import InputError
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, as_quantity, from_si, quantity, si
from calcs.mechanics.beam import Beam
from calcs.mechanics.curves import Array, Curves
from calcs.topics.temporary_bridge.assembly import Assembly, Part
from calcs.topics.temporary_bridge.inputs import Inputs
from calcs.topics.temporary_bridge.kit import symbols
from calcs.topics.temporary_bridge.kit_format import JOINT, LIFTING, MODULE
from calcs.topics.temporary_bridge.working import RESISTANCES, Sweep, Working

STATIONS = 200  # a moment's peak between two of them is within 0.003 % of the greater
SAG_STATIONS = 40
TAPER_STEPS = 6  # to a tapered module, for its stiffness
NATIONAL = ("gamma_M0", "gamma_M1", "gamma_M2", "gamma_M6_ser", "eta", "gamma_Ff")


def load_factors(sheet: Sheet, inputs: Inputs) -> dict[str, float]:
    """The factors on weight alone, on weight with traffic, on traffic and on a lift, with K_FI."""
    K_FI = CONSEQUENCE_FACTORS[inputs.consequence_class]
    table = [row.adverse for row in combinations(sheet, "ULS", "road", ("G", "gr5"), K_FI)]
    return {
        "k_G_0": max(row["G"] for row in table),
        "k_G": table[-1]["G"],
        "k_Q": table[-1]["gr5"],
        "k_lift": K_FI * sheet.national("gamma_Q").m,
    }


def strengths(sheet: Sheet, inputs: Inputs, module: Part) -> dict[str, Quantity]:
    """f_y is that of the weakest of the flanges and webs, and f_u that of the weakest plate."""
    t_w, steel = module["web_thickness"], module["steel"]
    plates = [
        max(module["top_flange"].t, module["bottom_flange"].t, t_w), t_w,
        inputs.kit.joint["comb_thickness"], module.get("end_plate", t_w),
    ]  # fmt: skip
    f_y, f_u = np.full(4, np.nan), np.nan
    if inputs.f_y is None or inputs.f_u is None:
        thick = quantity(np.array([t.m for t in plates]), "mm")
        f_y, f_u = (f.m for f in steel.at(thick, sheet.national("steel_strengths")))
    found = {
        "f_y": f_y if inputs.f_y is None else np.full(4, inputs.f_y.m),
        "f_u": np.min(f_u) if inputs.f_u is None else inputs.f_u.m,
    }
    if lacking := [name for name, value in found.items() if np.isnan(value).any()]:
        cause = f"{steel.name} has no tabulated strength for so thick a plate; give it"
        raise InputError(dict.fromkeys(lacking, cause))
    named = zip(
        ("f_y", "f_yw", "f_y_lug", "f_ye", "f_u"), [*found["f_y"], found["f_u"]], strict=True
    )
    weld = {"beta_w": quantity(CORRELATION_FACTORS[steel.nominal])}
    return {name: quantity(float(value), "MPa") for name, value in named} | weld


class Strip:
    """x starts at the left reaction line. `general` and `local` hold the symbols that are given."""

    def __init__(self, sheet: Sheet, inputs: Inputs, assembly: Assembly) -> None:
        self.sheet, self.inputs, self.assembly = sheet, inputs, assembly
        pads, offset = assembly.pads, inputs.bearing_offset
        self.overhangs = pads / 2 if offset is None else np.maximum(pads - si(offset), 0)
        self.start = float(self.overhangs[0])
        self.span = assembly.length - float(self.overhangs.sum())
        self.joints = assembly.joints - self.start
        self.beam = Beam([self.span])
        self.x, self.side = self.beam.stations(STATIONS, self.joints)
        self.module = np.searchsorted(self.joints, self.x + 1e-6 * self.side)
        self.weight = assembly.weight(
            None if inputs.self_weight is None else si(inputs.self_weight)
        )
        self.G_k = float(np.diff(assembly.edges) @ self.weight[:, 2])
        self.moment_lines = self.beam.moment_lines(self.x)
        self.shear_lines = self.beam.shear_lines(self.x, self.side)
        overhung = Beam([self.span], left=self.start, right=self.overhangs[1])
        self.reaction_lines = overhung.reaction_lines()
        self.where = self._masks()
        self.general = self._general(sheet)
        self.local = self._sections(sheet)
        self.known = Sweep(_in_si(self.general | self.local))
        self._add_strut_and_weight()
        self._add_resistances()

    @property
    def slings(self) -> float:
        given, usual = self.inputs.sling_spacing, self.inputs.kit.lifting["sling_spacing"]
        return float(min(si(usual if given is None else given), self.assembly.length))

    @cached_property
    def deflection_lines(self) -> Curves:
        """At the stations of `where["sag"]`. Each step of a taper has its middle's stiffness."""
        nodes, tapered = self.assembly.nodes - self.start, np.diff(self.assembly.depths) != 0
        steps = [
            np.linspace(nodes[i], nodes[i + 1], TAPER_STEPS + 1) for i in np.flatnonzero(tapered)
        ]
        edges = np.unique(np.concatenate([[0, self.span], nodes, *steps]).round(9))
        middles = (edges[:-1] + edges[1:]) / 2
        station = np.searchsorted(self.module, np.searchsorted(self.joints, middles))
        plates = {name: si(value)[station] for name, value in self.local.items()}
        section = Sweep(plates, h=self.assembly.depth(middles + self.start))
        beam = Beam([self.span], si(self.inputs.E) * section["I"], edges[1:-1])
        return beam.deflection_lines(self.x[self.where["sag"]])

    def on_sag_stations(self, values: Array) -> Array:
        return np.asarray(np.interp(self.x, self.x[self.where["sag"]], values))

    def at_ends(self, values: Array) -> Array:
        return np.asarray(values[(self.x > self.span / 2).astype(int)])

    def _masks(self) -> dict[str, Array]:
        joints = np.abs(self.x[:, None] - self.joints).min(axis=1) < 1e-6
        steps = self.x / self.span * SAG_STATIONS
        return {
            "span": np.ones(len(self.x), bool),
            "ends": (self.x == self.x[0]) | (self.x == self.x[-1]),
            "joints": joints,
            "cheeks": joints & ("cheek_thickness" in self.inputs.kit.joint),
            "sag": (joints | (np.abs(steps - steps.round()) < 1e-6)) & (self.side > 0)
            | (self.x == self.x[-1]),
        }

    def _general(self, sheet: Sheet) -> dict[str, Any]:
        inputs, transport, lifting = self.inputs, self.inputs.transport, self.inputs.kit.lifting
        nothing = dict.fromkeys(("t_ch", "d_ch", "a_ch"), quantity(0.0, "mm"))
        lengths = {"e": transport.offset, "b_Q": transport.wheel[0], "l_Q": transport.wheel[1]}
        braking = inputs.braking_force
        return {
            **{name: sheet.national(name) for name in NATIONAL},
            **({"Q_lk_max": sheet.national("Q_lk_max")} if braking is None else {"Q_lk": braking}),
            **load_factors(sheet, inputs),
            **nothing | symbols(inputs.kit.joint, JOINT) | symbols(lifting, LIFTING),
            **{name: from_si(value, "mm") for name, value in lengths.items()},
            "L": from_si(self.span, "m"), "G_k": from_si(self.G_k, "kN"), "E": inputs.E,
            "phi": transport.dynamic_factor, "k_s": inputs.share, "n": inputs.crossings,
            "q_1": from_si(transport.pressure, "kN/m2"), "w_l": from_si(transport.lane, "m"),
            "h_gap": inputs.gap, "c_req": inputs.least_clearance, "n_sag": inputs.sag_ratio,
            "p_adm": inputs.bearing_pressure, "A_s": lifting["keeper_size"].A_s,
            "f_ub": lifting["keeper_grade"].f_ub, "d_m": 1.05 * lifting["eye_bolt"].s,
            "alpha": IMPERFECTION_FACTORS["c"], "C_my": 1.0,
            "k": 0.55,  # flange-induced buckling, with an elastic resistance
            "alpha_i": 1.0, "psi_i": 1.0,  # the top flange is in uniform compression
        }  # fmt: skip

    def _sections(self, sheet: Sheet) -> dict[str, Quantity]:
        assembly, types = self.assembly, {}
        for name, module in dict(zip(assembly.names, assembly.modules, strict=True)).items():
            inner = {"l_b": module["width"], "t_e": module["web_thickness"]}  # never checked
            types[name] = inner | symbols(module, MODULE) | strengths(sheet, self.inputs, module)
            types[name] |= {
                "n_w": quantity(module["webs"]),
                "Delta_sigma_c": module["detail_category"],
            }
        rows = [types[name] for name in assembly.names]
        local = {
            name: np.array([row[name].m for row in rows], float)[self.module] * first.units
            for name, first in rows[0].items()
        }
        inside = self.x + self.start + 1e-6 * self.side
        self.slope = (assembly.depth(inside + 1e-7) - assembly.depth(inside - 1e-7)) / 2e-7
        depth = from_si(assembly.depth(self.x + self.start), "mm")
        return local | {"h": depth, "s_h": quantity(np.abs(self.slope).round(7))}

    def _add_strut_and_weight(self) -> None:
        known, places = self.known, self.x + self.start
        weakest = np.argmin(known["A"] * known["f_y"])
        least = {
            "I_min": from_si(known["I"].min(), "mm4"),
            "A_min": from_si(known["A"][weakest], "mm2"),
            "f_y_min": self.local["f_y"][weakest],
        }
        self.V_G = self._weighed(self.shear_lines)
        turns = self.where["joints"] & (self.side > 0)
        slack = (known["d_0"] - known["d"]) / known["z_j"][turns]
        camber = self.assembly.camber(places)
        camber -= np.interp(self.x, self.x[[0, -1]], camber[[0, -1]])
        effects = {
            "M_Gk": from_si(self._weighed(self.moment_lines), "kNm"),
            "V_Gk": from_si(np.abs(self.V_G).round(6), "kN"),
            "R_Gk": from_si(self.at_ends(self._weighed(self.reaction_lines)), "kN"),
            "w_G": from_si(self.on_sag_stations(self._weighed(self.deflection_lines)), "mm"),
            "w_s": from_si(self.moment_lines.at(self.joints) @ slack, "mm"),
            "w_0": self.inputs.precamber * camber / camber.max(),
            "M_lift": from_si(self._lifted(places), "kNm"),
        }
        self.general |= least
        self.local |= effects
        known.update(_in_si(least | effects))

    def _weighed(self, lines: Curves) -> Array:
        return lines.under(self.weight - [self.start, self.start, 0])

    def _lifted(self, places: Array) -> Array:
        """The hogging moment, with the slings set evenly about the centre of gravity."""
        start, end, intensity = self.weight.T
        centre = float(intensity @ (end**2 - start**2) / 2 / self.G_k)
        left = min(max(centre - self.slings / 2, 0), self.assembly.length - self.slings)
        beam = Beam(
            [self.slings], left=left, right=max(self.assembly.length - self.slings - left, 0)
        )
        hung = beam.solve(patches=self.weight - [left, left, 0])
        return np.maximum(-hung.moment(places - left), 0)

    def _add_resistances(self) -> None:
        working = Working(self.sheet.scratch(), **self.general, **self.local)
        for symbol in RESISTANCES:
            working.at = symbol
            self.known[symbol] = si(working[symbol])


def _in_si(values: dict[str, Any]) -> dict[str, Any]:
    return {name: np.float64(si(as_quantity(value))) for name, value in values.items()}
