"""The stages of the girder: a beam for each stiffness, and the weights and strains on each."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1991.thermal import gradient_curvature
from calcs.codes.en1993.materials import E_a
from calcs.codes.en1994.elastic_section import (
    THERMAL_EXPANSION,
    shrinkage_force,
    temperature_force,
)
from calcs.core.units import Quantity, from_si, quantity, si
from calcs.mechanics.beam import Beam, Response
from calcs.mechanics.curves import Array
from calcs.topics.composite_bridge.actions import Ageing, Loads, Warming
from calcs.topics.composite_bridge.layout import Layout


class Weight(NamedTuple):
    """A part of the structure's weight. It comes `after` so many pours have hardened."""

    name: str
    beam: Beam
    patches: Array
    after: int


class Model:
    """The beams of the girder. `cracks` holds rows of from and to, in metres."""

    def __init__(self, layout: Layout, ageing: Ageing, loads: Loads, cracks: Any = ()) -> None:
        self.layout, self.ageing, self.loads = layout, ageing, loads
        self.cracks = np.reshape(cracks, (-1, 2))
        steps = (
            layout.supports[:-1, None] + np.outer(layout.spans, [1, 2, 3, 4, 12, 13, 14, 15]) / 16
        )
        edges = [layout.supports, steps, layout.changes, self.cracks, *layout.pours]
        self.edges = np.unique(np.concatenate([np.ravel(part) for part in edges]).round(6))
        middles = (self.edges[:-1] + self.edges[1:]) / 2
        self.section, self.pour = layout.section(middles), layout.pour_at(middles)
        inside = (self.cracks[:, :1] < middles) & (middles < self.cracks[:, 1:])
        self.whole = ~inside.any(axis=0)

    def inertia(self, n: Quantity, pours: float = np.inf) -> Array:
        """Of each step, once this many pours have hardened."""
        section = self.section
        composite = np.where(self.whole, section.uncracked(n.m).I, section.cracked().I)
        return np.asarray(np.where(self.pour < pours, composite, section.shape.gross.I))

    def beam(self, n: Quantity, pours: float = np.inf) -> Beam:
        return Beam(self.layout.spans, si(E_a) * self.inertia(n, pours), self.edges[1:-1])

    @cached_property
    def short(self) -> Beam:
        return self.beam(self.ageing.n_0)

    @cached_property
    def long(self) -> Beam:
        return self.beam(self.ageing.n_L)

    @cached_property
    def weights(self) -> list[Weight]:
        """In the order in which they come: the steel, the formwork, each pour, the stripping."""
        layout, loads, pours = self.layout, self.loads, self.layout.pours
        beams = [self.beam(self.ageing.n_L, n) for n in range(len(pours))]
        steel = [(p.start, p.end, g) for p, g in zip(layout.pieces, loads.steel, strict=True)]
        forms = np.array([[0, layout.supports[-1], loads.formwork]])
        return [
            Weight("Steel", beams[0], np.array(steel), 0),
            Weight("Formwork", beams[0], forms, 0),
            *(
                Weight(
                    f"Pour {n + 1}" if len(pours) > 1 else "Slab", beam, _on(lengths, loads.slab), n
                )
                for n, (beam, lengths) in enumerate(zip(beams, pours, strict=True))
            ),
            Weight("Formwork removed", self.long, forms * [1, 1, -1], len(pours)),
        ]

    @cached_property
    def shrinkage(self) -> Response:
        n = self.ageing.n_sh
        force = shrinkage_force(epsilon_cs=self.ageing.epsilon_cs, n_L=n, **self._slab)
        return self._curved(self.beam(n), self._released(force, n))

    def warmed(self, warming: Warming) -> Response:
        heat = {"alpha_T": THERMAL_EXPANSION}
        degrees, n = quantity(warming.degrees, "degC"), self.ageing.n_0
        if warming.step:
            force = temperature_force(Delta_T=degrees, n_0=n, **heat, **self._slab)
            return self._curved(self.short, self._released(force, n))
        h = from_si(self.section.concrete.top, "m")
        return self._curved(self.short, -si(gradient_curvature(Delta_T_M=degrees, h=h, **heat)))

    @property
    def _slab(self) -> dict[str, Quantity]:
        return {"E_a": E_a, "b_eff": self.section.slab.b_eff, "h_c": self.section.slab.h_c}

    def _released(self, force: Quantity, n: Quantity) -> Array:
        """The curvature from letting go of the slab's restraint, which a cracked slab lacks."""
        _, z, inertia = self.section.uncracked(n.m)
        return np.asarray(
            self.whole * si(force) * (self.section.concrete.z - z) / si(E_a) / inertia
        )

    def _curved(self, beam: Beam, curvature: Array) -> Response:
        return beam.solve(curvatures=np.column_stack([self.edges[:-1], self.edges[1:], curvature]))


def _on(lengths: Array, load: float) -> Array:
    return np.column_stack([lengths, np.full(len(lengths), load)])
