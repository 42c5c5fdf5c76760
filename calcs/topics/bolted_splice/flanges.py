"""A bolted flange: its bolts, and each of its plates."""

from calcs.codes.en1993 import bolt_layout, bolts, net_section
from calcs.codes.en1993.i_section import PLATES
from calcs.codes.en1993.materials import epsilon
from calcs.core.formula import value_of
from calcs.topics._scope import Scope
from calcs.topics.bolted_splice import bolt, rules
from calcs.topics.bolted_splice.forces import Pull, Shares
from calcs.topics.bolted_splice.inputs import Flange, Inputs


def check(outer: Scope, inputs: Inputs, flange: Flange, shares: list[Shares]) -> None:
    sheet, title, pull = outer.sheet, PLATES[flange.name], shares[0].flanges[flange.name]
    sheet.section(flange.name, title)
    scope = outer.inner(
        flange.name, F_Ed=pull.F_Ed, n_r=flange.rows, n_h=flange.lines, n_s=len(flange.covers),
        t_p=flange.packing, p_2=flange.p_2 * int(flange.lines > 2),
    )  # fmt: skip
    bolt.strengths(scope, inputs, flange.plate.t, *(cover.t for cover, _ in flange.covers))
    scope.value("p_g", flange.gauge, "Spacing of the two lines beside the web")
    _bolts(scope, inputs, flange, shares)

    if pull.tension:
        scope.step(rules.length_in_shear)
    if pull.compression:
        scope.step(epsilon)
    sheet.heading("The flange itself")
    b, t = flange.plate
    _plate(scope.inner("flange", b=b, t=t, e_2=flange.edge), inputs, pull, title, cover=False)
    F_Ed, (b, t) = pull.F_Ed / len(flange.covers), flange.cover
    sheet.heading("The outer cover" + ", with half the force" * inputs.double)
    cover = scope.inner("outer", F_Ed=F_Ed, b=b, t=t, e_2=flange.e_2)
    _plate(cover, inputs, pull, f"{flange.name.title()} outer cover", cover=True)
    if flange.inner and flange.inner_edge is not None:
        sheet.heading("The two inner covers side by side, with the other half")
        (b, t), e_2 = flange.inner, flange.inner_edge
        cover = scope.inner("inner", F_Ed=F_Ed, b=2 * b, t=t, e_2=e_2, p_g=2 * e_2)
        _plate(cover, inputs, pull, f"{flange.name.title()} inner covers", cover=True)


def _bolts(scope: Scope, inputs: Inputs, flange: Flange, shares: list[Shares]) -> None:
    sheet, title, covers = scope.sheet, PLATES[flange.name], flange.covers
    scope.step(rules.bolt_force)
    in_service = None
    if len(shares) > 1:
        rule = rules.bolt_force.variant("The same, in service", F_v_Ed="F_v_Ed_ser", F_Ed="F_Ek")
        in_service = scope.step(rule, F_Ek=shares[1].flanges[flange.name].F_Ed)
    pulled = inputs.F_t_Ed.m > 0
    bolt.check_shear_and_slip(scope, inputs, title, in_service, pulled=pulled)
    if inputs.category == "C" and not pulled and flange.packing.m > 0:
        sheet.note("Packing takes nothing from the slip resistance, if its faces are of the class.")

    thinnest = min(cover.t for cover, _ in covers)
    words = "the flange, or twice the thinner cover" if inputs.double else "the thinner plate"
    t = scope.value("t", min(flange.plate.t, len(covers) * thinnest), f"In bearing: {words}")
    F_b_Rd = bolts.bearing_resistance(
        sheet, inputs.fastener, t, scope["f_u"], at=scope.at,
        e_1=inputs.e_1, e_2=min(flange.edge, *(edge for _, edge in covers)),
        p_1=inputs.p_1 if flange.rows > 1 else None,
        p_2=min(flange.gauge, flange.p_2) if flange.lines > 2 else flange.gauge,
    )  # fmt: skip
    scope.check("bearing", bolts.bearing.variant(f"{title}, bearing"), F_b_Rd=F_b_Rd)
    if flange.rows == 1 and not inputs.double:
        scope.check("single-lap", bolts.single_lap_bearing.variant(f"{title}, single lap"))
        sheet.note("With one row in a single lap, both head and nut need a washer.")
    if pulled:
        t = thinnest if inputs.double else t
        B_p_Rd = bolts.punching_of(sheet, inputs.fastener, t, scope["f_u"], scope.at)
        scope.check("punching", bolts.punching.variant(f"{title}, punching"), B_p_Rd=B_p_Rd)


def _plate(scope: Scope, inputs: Inputs, pull: Pull, title: str, *, cover: bool) -> None:
    if pull.tension or inputs.fastener.oversize:
        scope.step(net_section.net_area)
    if pull.tension:
        rule = net_section.slip_free_tension if inputs.category == "C" else net_section.net_tension
        scope.check("tension", rule.variant(f"{title}, tension"))
        _tearing(scope, title)
    if not pull.compression:
        return
    rule = net_section.net_compression if inputs.fastener.oversize else net_section.gross_yield
    scope.check("compression", rule.variant(f"{title}, compression"))
    if not cover:
        return
    p = max(scope["p_j"], inputs.p_1) if scope["n_r"] > 1 else scope["p_j"]
    if bolt.buckles(scope, p, scope["t"]):
        scope.check("buckling", rules.cover_buckling.variant(f"{title}, buckling"))
    scope.check("outstand", bolt_layout.compressed_edge.variant(f"{title}, free edge"))


def _tearing(scope: Scope, title: str) -> None:
    """The weaker of the blocks with two shear planes and with four."""
    rule = net_section.concentric_tearing.variant(f"{title}, block tearing")
    patterns = {2: rules.two_plane_area} | ({4: rules.four_plane_area} if scope["n_h"] > 2 else {})

    def resistance(n_v: int) -> float:
        A_nt = patterns[n_v](**scope.arguments(patterns[n_v]))
        A_nv = rules.shear_area(**scope.arguments(rules.shear_area, n_v=n_v))
        return float(value_of(rule.sides[1], scope.arguments(rule, A_nt=A_nt, A_nv=A_nv)))

    n_v = min(patterns, key=resistance)
    scope.step(patterns[n_v])
    scope.step(rules.shear_area, n_v=n_v)
    scope.check("tearing", rule)
