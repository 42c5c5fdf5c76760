"""The column in the standard fire, by the tabulated data or the Finnish method."""

from calcs.codes.en1990.buildings import fire_factor
from calcs.codes.en1993 import i_section
from calcs.codes.en1993.buckling import reduction_factor
from calcs.codes.en1994 import fire_columns as rules
from calcs.codes.en1994 import fire_materials as hot
from calcs.codes.standards import EN_1994_1_2, FI_1994_1_2, PELTOMAA
from calcs.core.numbers import TOLERANCE, show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, quantity
from calcs.topics._scope import Scope
from calcs.topics.filled_column import member, section
from calcs.topics.filled_column.inputs import Inputs
from calcs.topics.filled_column.section import Axis


def check(column: Scope, axes: list[Axis], inputs: Inputs) -> None:
    sheet = column.sheet
    sheet.section("fire", f"Fire, {inputs.fire_class}")
    column.let(psi_fi=fire_factor(sheet, inputs.load_category))
    column.step(member.COMBINATIONS.fire)
    column.step(rules.fire_length, k_L=rules.BUCKLING_LENGTHS[inputs.fire_ends])
    if inputs.fire_ends != "pinned":
        sheet.note(
            "This length needs a column that runs on, rigidly joined, into the cool storeys, with "
            "each storey a fire compartment of its own."
        )
    if inputs.fire_method == "tabulated":
        _tabulated(column, inputs)
    else:
        _finnish(column.inner(""), axes, inputs)
    sheet.not_covered(
        "In fire: restrained thermal expansion, the connections, and the steam holes that the "
        "tube needs at the top and foot of each storey."
    )


def _tabulated(column: Scope, inputs: Inputs) -> None:
    sheet, table = column.sheet, EN_1994_1_2("Table 4.7")
    sheet.heading("The row of the table")
    column.check("table-length", rules.table_length)
    rho = column.step(rules.table_bar_ratio).m
    u_s = column.step(rules.axis_distance).m if inputs.bar_count else 0
    rows, has = rules.TABLE[inputs.fire_class], (column["d_min"].m, rho, u_s)
    met = [
        r for r in rows if all(a * (1 + TOLERANCE) >= b for a, b in zip(has, r[1:], strict=True))
    ]
    row = met[-1] if met else rows[0]
    title = "Load level of the highest row that the section meets" if met else "The lowest row"
    column.value("eta_fi_t", row.level, title, table)
    column.check("table-width", rules.table_width, d_req=quantity(row.width, "mm"))
    if row.bars:
        column.check("table-bars", rules.table_bars, rho_req=row.bars)
    if row.bars and inputs.bar_count:
        u_req = quantity(row.axis_distance, "mm")
        column.check("table-axis-distance", rules.table_axis_distance, u_req=u_req)
    if inputs.bar_count and inputs.reinforcement.ductility == "A":
        reason = "the table is taken to need hot-rolled bars"
        sheet.outside("range.table-bars", "Fire: kind of bars", table, reason)
    column.step(rules.needed_resistance)
    _weakened_column(column, inputs)


def _weakened_column(column: Scope, inputs: Inputs) -> None:
    """R_d is large enough if the column, cut down as the table asks, carries R_d_req."""
    sheet = column.sheet
    sheet.section("fire-resistance", "The resistance R_d for the fire table")
    sheet.note(
        "The checks at normal temperature are repeated with N_Ed = R_d_req, at the same "
        "eccentricities. Steel that does not count is taken as concrete."
    )
    weak = column.inner("fire", N_Ed=column["R_d_req"])
    weak.step(rules.table_strength, f_y_nom=column["f_y"])
    weak.step(rules.table_wall, t_nom=column["t"])
    weak.let(A_core=column["A_i"])
    weak.steps(i_section.design_strength, rules.table_buckling_length)
    axes = section.properties(weak, inputs, rules.table_counted_bars)
    if inputs.has_like_axes:
        sheet.heading("Slenderness")
    weakest = member.slenderness(axes)
    stable = not inputs.is_bent or member.moments(axes, inputs)
    sheet.heading("Resistance")
    member.compression(weak, axes, weakest, inputs, stable)
    if inputs.is_bent and stable:
        member.polygon(axes, inputs)
        member.bending(weak, axes, inputs)


def _finnish(column: Scope, axes: list[Axis], inputs: Inputs) -> None:
    sheet = column.sheet
    sheet.warn(
        "No standard gives the stiffness factors of the Finnish fire method. The fire result "
        "rests on the factors and temperatures given, and is the designer's to justify."
    )
    sheet.heading("Temperatures and hot materials")
    if not _hot_materials(column, inputs):
        return
    sheet.heading("Resistance")
    _stiffness_factors(column, inputs)
    column.let(alpha_c_fi=inputs.alpha_c_fi)
    column.steps(rules.hot_concrete, rules.hot_squash_load, rules.secant_modulus)
    critical = []
    for axis in section.distinct(axes):
        about = column.inner(
            axis.name, **{name: axis.scope[name] for name in ("I_a", "I_s", "I_c")}
        )
        about.step(rules.hot_stiffness)
        critical.append(about.step(rules.hot_critical_force))
    lambda_bar = column.inner("fire").step(rules.hot_slenderness, N_fi_cr=min(critical))
    column.national("gamma_M_fi")
    column.step(rules.hot_buckling_resistance, chi=reduction_factor(sheet, lambda_bar, "c", "fire"))
    bent = [axis for axis in axes if inputs.bends_about(axis.name)]
    if not bent:
        column.check("fire", rules.centric_fire)
        return
    if len(bent) == 1:
        column.step(rules.moment_level, **bent[0].scope.arguments(rules.moment_level))
    else:
        column.let(**{f"M_1_{axis.name}_Ed": axis.scope["M_1_Ed"] for axis in bent})
        column.let(**{f"M_pl_{axis.name}_Rd": axis.scope["M_pl_Rd"] for axis in bent})
        column.step(rules.biaxial_moment_level)
    column.step(rules.eccentric_resistance)
    column.check("fire", rules.eccentric_fire)


def _hot_materials(column: Scope, inputs: Inputs) -> bool:
    """The reduction factors of each part. False if the core's temperature is not known."""
    sheet = column.sheet
    gas = column.step(hot.gas_temperature, t_fi=hot.duration(inputs.fire_class))
    if inputs.theta_tube is None:
        theta_a = column.value("theta_a", gas, "The tube is taken to be as hot as the fire")
    else:
        theta_a = column.value("theta_a", inputs.theta_tube, "Tube temperature, as given")
    if theta_a.m < rules.BARE_TUBE_SHARE * gas.m:
        sheet.warn(
            f"The tube is given as {show(theta_a)} in a fire of {show(gas)}. A bare tube is seldom "
            "that cool: the result may need fire protection, which this sheet does not design."
        )
    theta_c = _core_temperature(column, inputs)
    if theta_c is None:
        reason = "no core temperature is at hand for this tube and class; give `theta_concrete`"
        sheet.outside("fire", rules.centric_fire.title, FI_1994_1_2("filled tubes"), reason)
        return False
    tables = {
        "k_y_a": (hot.STEEL_STRENGTH, theta_a),
        "k_E_a": (hot.STEEL_STIFFNESS, theta_a),
        "k_c": (hot.CONCRETE_STRENGTH, theta_c),
        "epsilon_cu": (hot.CONCRETE_STRAIN, theta_c),
    }
    if inputs.bar_count:
        theta_s = _given(column, "theta_s", "theta_bars", inputs, "Bar temperature", theta_a)
        strength, stiffness = hot.bar_tables(inputs.reinforcement)
        tables |= {"k_y_s": (strength, theta_s), "k_E_s": (stiffness, theta_s)}
    else:
        column.let(k_y_s=0, k_E_s=0, phi_s_theta=0)
    column.let(**{name: table.read(sheet, name, theta) for name, (table, theta) in tables.items()})
    return True


def _doubt_core(sheet: Sheet, inputs: Inputs, given: Quantity, known: dict[str, int]) -> None:
    """A tube that the table lacks is set against the table's coolest, and R180 against R120."""
    rating, said = inputs.fire_class, f"The core is given as {show(given)}, but"
    if rating in known:
        if given.m < known[rating]:
            sheet.warn(
                f"{said} this tube has {known[rating]} °C in {rating} when bare. Leave "
                "`theta_concrete` empty to use that."
            )
        return
    coolest = min(rules.CORE_TEMPERATURES.values())  # the largest tube
    least = dict(zip(rules.TABLE, coolest, strict=False)).get(rating, coolest[-1])
    if given.m < (least := max(least, *known.values(), 0)):
        sheet.warn(f"{said} bare stock tubes reach at least {least} °C by {rating}.")


def _core_temperature(column: Scope, inputs: Inputs) -> Quantity | None:
    stock = rules.CORE_TEMPERATURES.get(tuple(sorted(inputs.tube.sizes, reverse=True)), ())
    known = dict(zip(rules.TABLE, stock, strict=False))
    if (given := inputs.theta_concrete) is not None:
        _doubt_core(column.sheet, inputs, given, known)
        return column.value("theta_c", given, "Core temperature, as given")
    if inputs.fire_class not in known:
        return None
    theta = quantity(float(known[inputs.fire_class]), "degC")
    return column.value("theta_c", theta, "Equivalent core temperature", PELTOMAA("Table 8.9"))


def _stiffness_factors(column: Scope, inputs: Inputs) -> None:
    for part, name in {"a": "tube", "s": "bars", "c": "concrete"}.items():
        symbol = f"phi_{part}_theta"
        if inputs.is_used(symbol):
            title = f"Stiffness factor of the {name}"
            _given(column, symbol, symbol, inputs, title, rules.TRIAL_FACTOR)


def _given(
    column: Scope, symbol: str, name: str, inputs: Inputs, title: str, trial: Quantity | float
) -> Quantity:
    """An input that no source supplies. Without it a trial value serves, and nothing passes."""
    if (given := getattr(inputs, name)) is not None:
        return column.value(symbol, given, f"{title}, as given")
    value = column.value(symbol, trial, f"{title}: a trial value")
    reason = f"give `{name}`"
    column.sheet.outside(f"range.{symbol}", f"Fire: {title.lower()}", "", reason, affects=[value])
    return value
