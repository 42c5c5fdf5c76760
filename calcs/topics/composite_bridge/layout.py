"""The girder along its length: its stations, and the cross-section at each."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1993 import shear_lag
from calcs.codes.en1993.fatigue_lambda import SUPPORT_ZONE
from calcs.codes.en1993.i_section import PLATES, Girder, ISection, girder
from calcs.codes.en1994.effective_width import Girder as Spans
from calcs.codes.en1994.effective_width import Region, effective_widths, width_along
from calcs.codes.en1994.elastic_section import Composite, Slab
from calcs.codes.en1994.member import Member, SlabMaterials
from calcs.core.kinds import Plate
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity, si
from calcs.mechanics.beam import Beam, Stations
from calcs.mechanics.curves import Array
from calcs.topics._segments import shape_at
from calcs.topics.composite_bridge.inputs import Inputs

FLANGES = ("top", "bottom")
NUDGE = 1e-5  # m, to the side of a station that it stands for


class Lag(NamedTuple):
    """The share of a steel flange's width that counts: in service, and at the ultimate state."""

    service: Any
    pressed: Any
    pulled: Any


@dataclass(frozen=True)
class Cut:
    """The bridge at one station or an array of them. `gross` has the plates as they are cut."""

    x: Quantity
    piece: Any
    gross: Member
    lag: dict[str, Lag]
    sides: tuple[Quantity, Quantity]
    span: Quantity
    span_ratio: Quantity
    panel: Quantity
    rigid_post: Any
    bay: Quantity
    weakest: dict[str, Plate]  # the flanges of the bay that bend sideways most easily
    n: Any
    s: Quantity
    phi: Quantity

    @property
    def shape(self) -> ISection:
        return self.gross.girder.shape

    @cached_property
    def in_service(self) -> Member:
        return self._narrowed(self.lag["top"].service, self.lag["bottom"].service)

    def at_failure(self, sagging: Any) -> Member:
        top, bottom = self.lag["top"], self.lag["bottom"]
        return self._narrowed(
            np.where(sagging, top.pressed, top.pulled)[()],
            np.where(sagging, bottom.pulled, bottom.pressed)[()],
        )

    def _narrowed(self, top: Any, bottom: Any) -> Member:
        whole = self.shape
        shape = ISection(
            Plate(whole.top.b * top, whole.top.t),
            whole.web,
            Plate(whole.bottom.b * bottom, whole.bottom.t),
        )
        return replace(self.gross, girder=replace(self.gross.girder, shape=shape, whole=whole))


class Layout:
    """What follows from the geometry alone. Its working goes on `scratch`."""

    def __init__(self, scratch: Sheet, inputs: Inputs) -> None:
        self.inputs, self.pieces, self.spans = inputs, inputs.pieces, si(inputs.spans)
        self.supports = np.concatenate([[0.0], np.cumsum(self.spans)])
        self.changes = np.array([piece.start for piece in self.pieces[1:]])
        self.pours = [np.array(lengths) for lengths in inputs.pour_lengths]
        self.bays = _parts(self.spans, si(inputs.cross_frame_spacing))
        self.panels = self.bays * _parts(self.spans / self.bays, si(inputs.stiffener_spacing))
        self.frames = self.divided(self.bays)
        self.source = scratch.national("steel_strengths")
        self.elastic_tension = scratch.national("shear_lag_tension") == "elastic"
        found: dict[object, Girder] = {}
        for piece in self.pieces:
            if (key := piece.steel_key) not in found:
                found[key] = girder(scratch, piece.shape, piece.steel, at=f"type_{len(found) + 1}")
        self.types = list(found.values())
        self.type_of = np.array([list(found).index(p.steel_key) for p in self.pieces])
        single_line = any(piece.cells["studs"].size == 1 for piece in self.pieces)
        self.b_0 = inputs.b_0.to("m") * (0 if single_line else 1)
        left, right = (quantity(side, "m") - self.b_0 / 2 for side in inputs.sides)
        self.line = Spans(inputs.spans, quantity(0.0, "m"), quantity(0.0, "m"))
        self.regions: list[Region] = effective_widths(scratch, self.line, self.b_0, (left, right))

    def divided(self, counts: Array) -> Array:
        """The places that cut each span into its count of equal parts, with the supports."""
        parts = zip(self.supports, self.spans, counts, strict=False)
        return np.concatenate(
            [*(x + L * np.arange(n) / n for x, L, n in parts), self.supports[-1:]]
        )

    def stations(self, more: Any = ()) -> Stations:
        """Even ones, `more`, and both sides of each place where a section, load or rule changes."""
        piers, asked = self.supports[1:-1], [] if self.inputs.x is None else [self.inputs.x.m]
        zones = piers - SUPPORT_ZONE * self.spans[:-1], piers + SUPPORT_ZONE * self.spans[1:]
        joints = np.concatenate(self.pours).ravel()
        also = np.concatenate([self.changes, self.frames, joints, *zones, asked])
        inner = np.abs(also[:, None] - self.supports).min(axis=1) > 2 * NUDGE
        x, side = Beam(self.spans).stations(self.inputs.stations, np.unique(also[inner].round(6)))
        new = np.unique([place for place in np.round(more, 3) if np.abs(x - place).min() > 1e-3])
        before = np.searchsorted(x, new)
        return Stations(np.insert(x, before, new), np.insert(side, before, 1))

    def by_piece(self, values: Any, x: Array) -> Array:
        return np.asarray(values)[np.searchsorted(self.changes, x)]

    def pour_at(self, x: Array) -> Array:
        starts = np.concatenate([lengths[:, 0] for lengths in self.pours])
        pours = np.repeat(np.arange(len(self.pours)), [len(lengths) for lengths in self.pours])
        order = np.argsort(starts)
        return pours[order][np.searchsorted(starts[order][1:], x)]

    def section(self, x: Array) -> Composite:
        inputs = self.inputs
        b_eff = self._across([region.b_eff for region in self.regions], x).to("mm")
        layers = []
        for name in ("top_bars", "bottom_bars"):
            phi, pitch = (quantity(self._cells(name, part, x), "mm") for part in (0, 1))
            area = quantity(np.pi / 4 * phi.m**2 * b_eff.m / pitch.m, "mm2")
            layers += [area, inputs.cover + inputs.phi_t + phi / 2]
        slab = Slab(b_eff, inputs.slab_thickness, quantity(0.0, "mm"), *layers)
        return Composite(shape_at(self.pieces, np.searchsorted(self.changes, x)), slab)

    def cuts(self, at: Stations, materials: SlabMaterials, n_0: Quantity) -> Cut:
        x, section = beside(at), self.section(beside(at))
        span, piece = np.searchsorted(self.supports[1:-1], x), np.searchsorted(self.changes, x)
        kind = self.type_of[piece]
        f_y, f_yd = (
            {
                p: quantity(np.array([getattr(t, n)[p].m for t in self.types])[kind], "MPa")
                for p in PLATES
            }
            for n in ("f_y", "f_yd")
        )
        steel = Girder(section.shape, f_y, f_yd, np.array([t.grade for t in self.types])[kind])
        pairs = np.array([self.spans[:-1], self.spans[1:]])
        at_piers = np.concatenate([[1.0], pairs.min(axis=0) / pairs.max(axis=0), [1.0]])
        a = self.spans / self.panels
        end_panel = (x < a[0]) | (x > self.supports[-1] - a[-1])
        left, right = (self._across([r.sides[n] for r in self.regions], x) for n in (0, 1))
        return Cut(
            x=quantity(at.x, "m"),
            piece=piece,
            gross=Member(steel, section.slab, materials, n_0),
            lag={p: self._lag(getattr(section.shape, p).b / 2, x, span) for p in FLANGES},
            sides=(left, right),
            span=quantity(self.spans[span], "m"),
            span_ratio=quantity(np.minimum(at_piers[:-1], at_piers[1:])[span]),
            panel=quantity(a[span], "m"),
            rigid_post=~end_panel | (self.inputs.end_post is not None),
            bay=quantity((self.spans / self.bays)[span], "m"),
            weakest={p: _weakest(getattr(section.shape, p), x, self.frames) for p in FLANGES},
            n=self._cells("studs", 0, x),
            s=quantity(self._cells("studs", 1, x), "mm"),
            phi=quantity(self._cells("top_bars", 0, x), "mm"),
        )

    def strengths(self, cut: Cut, t: Quantity) -> tuple[Quantity, Quantity]:
        """f_y and f_u of a plate of each station's grade; NaN beyond the tables."""
        f_y, f_u = np.zeros((2, *np.shape(cut.piece)))
        for n in np.unique(cut.piece):
            own = (value.m for value in self.pieces[n].steel.at(t, self.source))
            f_y, f_u = (
                np.where(cut.piece == n, a, b) for a, b in zip(own, (f_y, f_u), strict=True)
            )
        return quantity(f_y[()], "MPa"), quantity(f_u[()], "MPa")

    def _cells(self, name: str, part: int, x: Array) -> Array:
        sizes = [piece.cells[name][part] for piece in self.pieces]
        return self.by_piece([getattr(size, "m", size) for size in sizes], x)

    def _across(self, widths: list[Quantity], x: Array) -> Quantity:
        return width_along(self.line, widths, quantity(x, "m"))

    def _lag(self, b_f: Quantity, x: Array, span: Array) -> Lag:
        """Like the slab's width, it changes over the quarter of a span beside a support."""
        along = (x - self.supports[span]) / self.spans[span]
        support, inside = span + (along > 0.5), np.minimum(4 * np.minimum(along, 1 - along), 1)
        lengths = np.array([si(region.L_e) for region in self.regions])
        kappa, kappa_s = (
            shear_lag.width_ratio(alpha_0=1, b_f=b_f, L_e=from_si(lengths[n], "m"))
            for n in (2 * span + 1, 2 * support)
        )
        beta = shear_lag.sagging_factor(kappa=kappa).m
        beta_s = np.where(
            (support > 0) & (support < len(self.spans)),
            shear_lag.hogging_factor(kappa=kappa_s).m,
            shear_lag.end_factor(kappa=kappa_s, beta_1=beta).m,
        )
        plastic, plastic_s = (
            shear_lag.plastic_width(beta=b, kappa=k, b_f=quantity(1.0, "m")).m
            for b, k in ((beta, kappa), (beta_s, kappa_s))
        )
        service = beta_s + inside * (beta - beta_s)
        pressed = plastic_s + inside * (plastic - plastic_s)
        return Lag(service, pressed, service if self.elastic_tension else pressed)


def beside(at: Stations) -> Array:
    """The stations, each just on its own side."""
    return np.asarray(at.x + NUDGE * at.side)


def above_zero(x: Array, values: Array) -> Array:
    """Rows of from and to where the values, straight between the places, are positive."""
    x, values = np.pad(x, 1, "edge"), np.pad(values, 1, constant_values=-1.0)
    before = np.flatnonzero(np.diff(values > 0))
    share = values[before] / (values[before] - values[before + 1])
    return np.reshape(x[before] + share * (x[before + 1] - x[before]), (-1, 2))


def _parts(lengths: Array, greatest: float) -> Array:
    return np.asarray(np.ceil(lengths / greatest - 1e-9).astype(int))


def _weakest(flange: Plate, x: Array, frames: Array) -> Plate:
    bay = np.searchsorted(frames, x)
    order = np.lexsort((flange.t.m * flange.b.m**3, bay))
    first = order[np.searchsorted(bay[order], bay)]
    return Plate(flange.b[first], flange.t[first])
