"""The bolted web: its group of bolts, the web itself and its covers."""

from calcs.codes.en1993 import bolts, net_section
from calcs.topics._scope import Scope
from calcs.topics.bolted_splice import bolt, forces, rules
from calcs.topics.bolted_splice.forces import Shares
from calcs.topics.bolted_splice.inputs import Inputs

_CORNER = (rules.group_moment, rules.force_along, rules.force_up, rules.resultant)


def check(outer: Scope, inputs: Inputs, shares: list[Shares]) -> None:
    sheet, web, cover = outer.sheet, inputs.shape.web, inputs.web_cover
    n_c, n_h = inputs.web_columns, inputs.web_rows
    sheet.section("web", "Web")
    scope = outer.inner(
        "web", **shares[0].web, n_c=n_c, n_r=n_c, n_h=n_h, n=n_c * n_h, n_s=2, p_w=inputs.p_w,
        t_p=0 * web.t,
    )  # fmt: skip
    bolt.strengths(scope, inputs, web.t, cover.t)
    scope.steps(rules.corner_across, rules.corner_up, rules.group_offset, rules.group_inertia)
    in_service = None
    if len(shares) > 1:
        sheet.heading("Characteristic combination")
        service = forces.in_service(scope, shares[1].web)
        service.steps(*_CORNER)
        in_service = service["F_v_Ed_ser"]
        sheet.heading("Ultimate combination, and then the checks under both")
    scope.steps(*_CORNER)
    bolt.check_shear_and_slip(scope, inputs, "Web", in_service, pulled=False)
    _bearing(scope, inputs)

    sheet.heading("The web itself")
    scope.step(rules.section_moment)
    _net_section(scope.inner("plate", b=web.b, t=web.t), "Web")
    sheet.heading("The two covers together")
    covers = scope.inner("covers", b=cover.b, t=2 * cover.t)
    _net_section(covers, "Web covers")
    if bolt.buckles(covers, max(scope["p_j"], inputs.p_1 * int(n_c > 1)), cover.t):
        covers.check("buckling", rules.web_cover_buckling)
    _tearing(scope)


def _bearing(scope: Scope, inputs: Inputs) -> None:
    sheet, e_1, p_w = scope.sheet, inputs.e_1, inputs.p_w
    p_1 = inputs.p_1 if inputs.web_columns > 1 else None
    t = min(inputs.shape.web.t, 2 * inputs.web_cover.t)
    plate = (
        inputs.fastener,
        scope.value("t", t, "In bearing: the web, or both covers"),
        scope["f_u"],
    )
    e_w = scope.value("e_w", inputs.e_w, "Edge distance at the top and bottom of the covers")
    sheet.heading("Bearing along the girder, x")
    along = bolts.bearing_resistance(sheet, *plate, e_1=e_1, p_1=p_1, e_2=e_w, p_2=p_w, at="web_x")
    sheet.heading("Bearing up the web, z")
    up = bolts.bearing_resistance(sheet, *plate, e_1=e_w, p_1=p_w, e_2=e_1, p_2=p_1, at="web_z")
    if min(along, up).m > 0:
        scope.check("bearing", rules.skew_bearing, F_b_x_Rd=along, F_b_z_Rd=up)
    else:
        scope.check("bearing", bolts.bearing.variant("Web, bearing"), F_b_Rd=min(along, up))


def _net_section(scope: Scope, title: str) -> None:
    scope.steps(net_section.net_area, rules.net_modulus, rules.net_stress)
    scope.check("net-section", rules.net_yield.variant(f"{title}, net section"))


def _tearing(scope: Scope) -> None:
    scope.sheet.heading("Block tearing, of the web or of both covers, whichever is thinner")
    scope.step(rules.length_in_shear.variant("Net length along a row of bolts", n_r="n_c"))
    shear = scope.inner("shear", V_Ed=abs(scope["V_Ed"]))
    shear.steps(rules.end_area, rules.column_shear_area)
    shear.check("tearing", net_section.eccentric_tearing.variant("Web, block tearing in shear"))
    if scope["N_w"].m > 0:
        pull = scope.inner("pull", n_v=2)
        pull.steps(rules.column_area, rules.shear_area)
        rule = net_section.concentric_tearing.variant("Web, block tearing in tension", F_Ed="N_w")
        pull.check("tearing", rule)
