"""The inputs of the fatigue topic as declared. What follows from them is in `inputs`."""

from calcs.codes.en1991.fatigue_traffic import TYPES, Lorry
from calcs.codes.en1992.materials import CONCRETES, Concrete
from calcs.codes.en1993.fatigue_details import DETAILS, Detail
from calcs.codes.en1993.materials import STEELS, Steel
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Amounts, Choice, Count, Grade, Plate, PlateSize, Text
from calcs.core.units import Quantity
from calcs.topics._common import TopicInputs, millimetres, own_modulus
from calcs.topics.fatigue.history import History, HistoryKind
from calcs.topics.fatigue.kinds import Category, Lorries, Spectrum, SpectrumKind


def _method(*names: str) -> When:
    return When(f"the method is {' or '.join(names)}", lambda i: i.method in names)


_LAMBDA, LOADED = _method("lambda"), _method("lambda", "FLM1", "FLM4")
DAMAGE = _method("FLM4", "spectrum", "history")
_STEEL = When("the part is steel", lambda i: i.part == "steel")
_STUDS = When("the part is studs", lambda i: i.part == "studs")
_BARS = When("the part is bars", lambda i: i.part == "bars")
_CURVES = When(
    "the method is lambda, for a steel detail or the flange under studs",
    lambda i: i.method == "lambda" and (i.part == "steel" or (i.part == "studs" and i.has_direct)),
)
BEAM = When("the stress comes from the girder", lambda i: i.source in ("section", "modulus"))
_SECTION = When("the stress comes from the section", lambda i: i.source == "section")
_GIRDERS = When("there are girder positions", lambda i: BEAM.test(i) and i.girders > 1)
_ROAD = When(
    "lorries are counted, by lambda or FLM4",
    lambda i: i.method in ("lambda", "FLM4") and i.traffic == "road" and not i.factor_given,
)
_CLASSED = When(
    "no lorries of your own are given", lambda i: _ROAD.test(i) and not i.lorries
)  # fmt: skip
_FILE = When("the history is a file", lambda i: i.method == "history" and not i.history.typed)
_ROAD_BARS = When(
    "the part is bars, on a road, with no lambda_s", lambda i: i.part == "bars" and _ROAD.test(i)
)
_FREQUENT = When(
    "a steel detail's range is given", lambda i: _STEEL.test(i) and i.source == "range"
)

_case, _detail, _girder = Group("Case"), Group("Detail", _STEEL), Group("Girder", LOADED)
_stress, _section, _traffic = Group("Stress"), Group("Section", _SECTION), Group("Traffic")
_factors, _damage = Group("Factors"), Group("Damage")
_studs = Group("Studs", When("studs are checked on a section", lambda i: i.studs_on_section))


_RANGE, _FACTOR = Amount("MPa", 0, 5000, (0, 150, 1)), Amount("", 0.1, 10)
_AREA = Amount("mm2", 0, 1e6, (0, 30_000, 100))


class Declared(TopicInputs):
    method: str = _case.optional(
        Choice("lambda", "FLM1", "FLM4", "spectrum", "history"), "lambda", "Method"
    )
    part: str = _case.optional(Choice("steel", "studs", "bars"), "steel", "What is checked")
    design_life: Quantity = _case.essential(
        Amount("years", 0.1, 1000, (10, 200, 5)), "100 years", "Design life, from opening", "t_Ld",
        When("the life is limited", lambda i: i.method != "FLM1" and not i.factor_given),
    )  # fmt: skip
    spans: Quantity = _case.essential(
        Amounts("m", 1, 300, (5, 100, 1), most=50), "32; 40; 32 m", "Spans", when=LOADED
    )
    x: Quantity | None = _case.optional(
        Amount("m", 0, 15_000, (0, 104, 0.5)), "",
        "Place, from the left end; the middle of the longest span if empty", when=LOADED,
    )  # fmt: skip

    detail: Detail = _detail.essential(
        Grade(DETAILS), "stiffener", "Detail from the catalogue",
        when=When(
            "the part is steel, with no category given",
            lambda i: _STEEL.test(i) and i.detail_category is None,
        ),
    )  # fmt: skip
    detail_category: Quantity | None = _detail.optional(
        Category("MPa", 10, 300), "", "Or any category for direct stress", "Delta_sigma_c"
    )
    flange: str = _detail.essential(
        Choice("bottom", "top"), "bottom", "Flange that it is on",
        when=When("steel is checked on a section", lambda i: _STEEL.test(i) and _SECTION.test(i)),
    )  # fmt: skip
    t: Quantity | None = _detail.optional(
        millimetres(10, 150, 1), "", "Thickness or bolt diameter, for the size factor and f_y"
    )
    a_w: Quantity = _detail.essential(
        millimetres(3, 15, 0.5), "6 mm", "Throat of each web weld",
        when=When("a web weld is checked on a section", lambda i: i.weld_on_section),
    )  # fmt: skip
    steel: Steel = _detail.essential(Grade(STEELS), "S355", "Steel grade")
    f_y: Quantity | None = _detail.optional(
        Amount("MPa", 100, 1200), "", "Yield strength; the grade's if empty",
        when=When("a steel detail's greatest range is checked", lambda i: i.has_limit),
    )  # fmt: skip
    sigma_0: Quantity | None = _detail.optional(
        Amount("MPa", -1000, 1000), "",
        "Stress in the empty bridge, tension positive; gives relief in compression",
        when=When("unwelded steel has a stress with a sign", lambda i: i.may_be_relieved),
    )  # fmt: skip

    joint_distance: Quantity | None = _girder.optional(
        Amount("m", 0, 15_000, (0, 10, 0.25)), "",
        "Distance to an expansion joint; to the nearer end if empty", "D_joint",
        When("the traffic is on a road", lambda i: LOADED.test(i) and i.traffic == "road"),
    )  # fmt: skip
    carriageway_width: Quantity = _girder.essential(
        Amount("m", 3, 60, (3, 20, 0.25)), "9 m", "Width between kerbs", "w",
        When(
            "lanes are placed on the deck",
            lambda i: i.traffic == "road" and BEAM.test(i) and (i.part == "steel" or i.girders > 1),
        ),
    )  # fmt: skip
    girder_positions: Quantity | None = _girder.optional(
        Amounts("m", -50, 50, most=20), "",
        "Girders, from the deck's centre line; if empty, one beam takes all the load", when=BEAM,
    )  # fmt: skip
    girder: int = _girder.optional(Count(1, 20), "1", "Which of them, from the left", when=_GIRDERS)
    y_lane: Quantity | None = _girder.optional(
        Amount("m", -30, 30), "",
        "Centre of the slow lane or the track; if empty, the worst lane or a central track",
        when=When("there are girder positions", lambda i: _GIRDERS.test(i) and i.method != "FLM1"),
    )  # fmt: skip

    W: Quantity | None = _stress.optional(
        Amount("mm3", 1e2, 1e11), "", "Section modulus at the detail, in place of the section",
        when=When("no range is given for a steel detail", lambda i: i.takes_modulus),
    )  # fmt: skip
    Delta_sigma_p: Quantity | None = _stress.optional(
        _RANGE, "", "Or the range of direct stress under the load model",
        when=_method("lambda", "FLM1"),
    )  # fmt: skip
    Delta_tau_p: Quantity | None = _stress.optional(
        _RANGE, "", "Range of shear stress under the load model",
        when=When(
            "the method is lambda or FLM1, for steel or studs",
            lambda i: i.method in ("lambda", "FLM1") and i.part != "bars",
        ),
    )  # fmt: skip
    Delta_sigma_loc: Quantity = _stress.optional(
        _RANGE, "0 MPa", "Equivalent range from local load, with its own factors",
        when=When(
            "the method is lambda, for direct stress in steel or bars",
            lambda i: i.method == "lambda" and i.part != "studs" and i.has_direct,
        ),
    )  # fmt: skip
    Delta_sigma_fre: Quantity | None = _stress.optional(
        _RANGE, "", "Range of direct stress under frequent load", when=_FREQUENT
    )
    Delta_tau_fre: Quantity | None = _stress.optional(
        _RANGE, "", "Range of shear stress under frequent load",
        when=When(
            "a steel detail's shear range is given",
            lambda i: _STEEL.test(i) and i.given_shear is not None,
        ),
    )  # fmt: skip

    top_flange: Plate = _section.essential(PlateSize(), "500 x 25 mm", "Top flange")
    web: Plate = _section.essential(
        PlateSize((300, 4000, 10), (8, 40, 1)), "1900 x 16 mm", "Web, clear height x thickness"
    )
    bottom_flange: Plate = _section.essential(PlateSize(), "950 x 45 mm", "Bottom flange")
    b_eff: Quantity = _section.essential(
        Amount("m", 0.1, 50, (1, 8, 0.05)), "5 m", "Effective width of the slab"
    )
    slab_thickness: Quantity = _section.essential(
        millimetres(150, 500, 5), "280 mm", "Slab depth", "h_c"
    )
    haunch: Quantity = _section.optional(millimetres(0, 300, 5), "0 mm", "Height of the haunch")
    concrete: Concrete = _section.essential(Grade(CONCRETES), "C35/45", "Concrete class")
    E_cm: Quantity | None = own_modulus(_section)
    A_s_top: Quantity = _section.essential(_AREA, "8000 mm2", "Top bars within b_eff")
    A_s_bottom: Quantity = _section.essential(_AREA, "6000 mm2", "Bottom bars within b_eff")
    a_s: Quantity = _section.essential(
        millimetres(30, 120, 1), "65 mm", "From each face to its bars' axis"
    )
    M_0: Quantity = _section.essential(
        Amount("kNm", -1e6, 1e6, (-15_000, 15_000, 100)), "2000 kNm",
        "Moment of the empty bridge on the composite section",
    )  # fmt: skip

    d: Quantity = _studs.essential(Amount("mm", 3, 60, (13, 25, 1)), "22 mm", "Shank diameter")
    studs_per_row: int = _studs.essential(Count(1, 12), "3", "Studs side by side", "n")
    pitch: Quantity = _studs.essential(
        millimetres(50, 800, 5), "250 mm", "Pitch along the girder", "s"
    )

    traffic: str = _traffic.optional(Choice("road", "rail"), "road", "Kind of traffic", when=LOADED)
    traffic_category: int = _traffic.essential(
        Count(1, 4), "2", "Traffic category",
        when=When("no N_obs is given on a road", lambda i: _ROAD.test(i) and i.N_obs is None),
    )  # fmt: skip
    traffic_type: str | None = _traffic.optional(
        Choice(*TYPES), "", "Type of traffic; by the annex if empty", when=_CLASSED
    )
    N_obs: Quantity | None = _traffic.optional(
        Amount("", 1, 1e8), "", "Lorries a year in the slow lane, if counted", when=_ROAD
    )
    lorries: tuple[Lorry, ...] | None = _traffic.optional(
        Lorries(), "", "Your own lorries, in place of those of FLM4",
        when=When(
            "lorries are counted, for steel or studs", lambda i: _ROAD.test(i) and i.part != "bars"
        ),
    )  # fmt: skip
    tonnage: Quantity = _traffic.essential(
        Amount("t", 1e4, 5e8, (5e6, 50e6, 1e6)), "25e6 t", "Traffic on a track in a year", "V",
        When("trains load steel or studs", lambda i: i.traffic == "rail" and i.part != "bars"),
    )  # fmt: skip
    eta_2: Quantity = _traffic.optional(
        Amount("", 0, 1, (0, 1, 0.05)), "0",
        "Effect of a second slow lane or track, over that of the first",
        when=When("traffic is counted", lambda i: _ROAD.test(i) or i.traffic == "rail"),
    )  # fmt: skip

    effect: str = _factors.optional(
        Choice("moment", "shear", "reaction"), "moment", "What causes the given direct stress",
        when=When(
            "lambda is used on a given range of direct stress",
            lambda i: _CURVES.test(i) and i.Delta_sigma_p is not None,
        ),
    )  # fmt: skip
    critical_length: Quantity | None = _factors.optional(
        Amount("m", 0.1, 600), "", "Critical length, as for a cross girder; by the spans if empty",
        "L", _CURVES,
    )  # fmt: skip
    L_Phi: Quantity | None = _factors.optional(
        Amount("m", 0.1, 600), "", "Length for the dynamic factor; the main girder's if empty",
        when=When("trains cross the girder", lambda i: LOADED.test(i) and i.traffic == "rail"),
    )  # fmt: skip
    lambda_1: Quantity | None = _factors.optional(
        _FACTOR, "", "Length factor for direct stress; by the curve if empty",
        when=When("lambda is used on direct stress", lambda i: _CURVES.test(i) and i.has_direct),
    )  # fmt: skip
    lambda_1_shear: Quantity | None = _factors.optional(
        _FACTOR, "", "The same for shear stress",
        when=When(
            "lambda is used on shear in steel",
            lambda i: _LAMBDA.test(i) and _STEEL.test(i) and i.has_shear,
        ),
    )  # fmt: skip
    lambda_max: Quantity | None = _factors.optional(
        _FACTOR, "", "Upper limit; by the standard if empty", when=_CURVES
    )
    lambda_v_1: Quantity | None = _factors.optional(
        _FACTOR, "", "Length factor of studs; 1.55 on a road if empty", when=_STUDS
    )
    lambda_s_1: Quantity = _factors.essential(
        Amount("", 0.1, 10, (0.8, 2, 0.01)), "1.25",
        "Length factor of bars, from EN 1992-2 Figure NN.1 or NN.2", when=_ROAD_BARS,
    )  # fmt: skip
    phi_fat: Quantity = _factors.essential(
        Amount("", 1, 2), "1.2", "Roughness of the surface: 1.2 if good, 1.4 if medium",
        when=_ROAD_BARS,
    )  # fmt: skip
    lambda_s: Quantity | None = _factors.optional(
        _FACTOR, "", "Or the whole factor of the bars, which a railway needs", when=_BARS
    )

    spectrum: Spectrum = _damage.essential(
        SpectrumKind(), "70 MPa x 1e5; 50 MPa x 1e6; 35 MPa x 5e6; 20 MPa x 3e7",
        "Ranges and their cycles in the design life", when=_method("spectrum"),
    )  # fmt: skip
    history: History = _damage.essential(
        HistoryKind(), "0; 18; 12; 34; 21; 27; -6; 4; 0 MPa",
        "Stresses in order, or a CSV or xlsx file", when=_method("history"),
    )  # fmt: skip
    history_column: str | None = _damage.optional(
        Text(), "", "Its column, by heading or number, if there are several", when=_FILE
    )
    history_unit: str | None = _damage.optional(
        Text(), "", "Its unit, if the heading has none: MPa or microstrain", when=_FILE
    )
    repeats_per_year: Quantity = _damage.essential(
        Amount("", 1e-3, 1e9), "50000", "Times that the history repeats in a year", "n_a",
        _method("history"),
    )  # fmt: skip
    age: Quantity | None = _damage.optional(
        Amount("years", 0, 1000), "", "Years in service, for an existing bridge", "t_age", DAMAGE
    )
    D_past: Quantity | None = _damage.optional(
        Amount("", 0, 100), "", "Damage so far; at today's rate if empty",
        when=When("an age is given", lambda i: DAMAGE.test(i) and i.age is not None),
    )  # fmt: skip
