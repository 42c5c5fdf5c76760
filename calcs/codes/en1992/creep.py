"""Creep and shrinkage of normal-weight concrete at 20 degrees Celsius."""

from dataclasses import dataclass

import numpy as np

from calcs.codes.standards import EN_1992_1_1
from calcs.core.formula import Formula
from calcs.core.sheet import Sheet, scoped
from calcs.core.units import Quantity, magnitude

# By cement class: the power in (B.9), then alpha_ds1 and alpha_ds2 of (B.11).
CEMENTS = {"S": (-1, 3, 0.13), "N": (0, 4, 0.12), "R": (1, 6, 0.11)}
_SIZE_FACTORS = (100, 200, 300, 500), (1.0, 0.85, 0.75, 0.70)  # h_0 in mm; k_h

mean_strength = Formula(
    "f_cm = f_ck + 8*MPa", unit="MPa", title="Mean strength", clause=EN_1992_1_1("Table 3.1")
)
notional_size = Formula(
    "h_0 = 2 * A_c / u", unit="mm", title="Notional size", clause=EN_1992_1_1("B.1", "B.6")
)
humidity_factor = Formula(
    "phi_RH = 1 + (1 - RH) / (0.1 * h_0**(1/3)) if f_cm <= 35 else"
    " (1 + (1 - RH) / (0.1 * h_0**(1/3)) * (35/f_cm)**0.7) * (35/f_cm)**0.2",
    assumes={"h_0": "mm", "f_cm": "MPa"},
    title="Effect of humidity on creep",
    clause=EN_1992_1_1("B.1", "B.3"),
    valid=["0.4 <= RH <= 1"],
)
strength_factor = Formula(
    "beta_fcm = 16.8 / sqrt(f_cm)",
    assumes={"f_cm": "MPa"},
    title="Effect of strength on creep",
    clause=EN_1992_1_1("B.1", "B.4"),
)
adjusted_age = Formula(
    "t_0_adj = max(t_0 * (9 / (2 + t_0**1.2) + 1)**alpha, 0.5)",
    unit="days",
    assumes={"t_0": "days"},
    title="Age at loading, adjusted for the cement",
    clause=EN_1992_1_1("B.1", "B.9"),
)
age_factor = Formula(
    "beta_t0 = 1 / (0.1 + t_0**0.2)",
    assumes={"t_0": "days"},
    title="Effect of the age at loading",
    clause=EN_1992_1_1("B.1", "B.5"),
)
final_creep = Formula(
    "phi_t = phi_RH * beta_fcm * beta_t0",
    title="Final creep coefficient",
    clause=EN_1992_1_1("B.1", "B.2"),
)
creep_time = Formula(
    "beta_H = min(1.5 * (1 + (1.2 * RH)**18) * h_0 + 250 * min(sqrt(35/f_cm), 1),"
    " 1500 * min(sqrt(35/f_cm), 1))",
    unit="days",
    assumes={"h_0": "mm", "f_cm": "MPa"},
    title="Time constant of creep",
    clause=EN_1992_1_1("B.1", "B.8"),
)
creep_at_age = Formula(
    "phi_t = phi_RH * beta_fcm * beta_t0 * ((t - t_0) / (beta_H + t - t_0))**0.3",
    title="Creep coefficient",
    clause=EN_1992_1_1("B.1", "B.1"),
    valid=["t >= t_0"],
)
drying_humidity = Formula(
    "beta_RH = 1.55 * (1 - RH**3)",
    title="Effect of humidity on drying",
    clause=EN_1992_1_1("B.2", "B.12"),
)
basic_drying = Formula(
    "epsilon_cd_0 = 0.85 * (220 + 110 * alpha_ds1) * exp(-alpha_ds2 * f_cm / (10*MPa))"
    " * beta_RH / 10**6",
    title="Basic drying shrinkage",
    clause=EN_1992_1_1("B.2", "B.11"),
)
final_drying = Formula(
    "epsilon_cd = k_h * epsilon_cd_0",
    title="Final drying shrinkage",
    clause=EN_1992_1_1("3.1.4(6)"),
)
drying_at_age = Formula(
    "epsilon_cd = (t - t_s) / (t - t_s + 0.04 * sqrt(h_0**3)) * k_h * epsilon_cd_0",
    assumes={"t": "days", "t_s": "days", "h_0": "mm"},
    title="Drying shrinkage",
    clause=EN_1992_1_1("3.1.4", "3.9"),
    valid=["t >= t_s"],
)
final_autogenous = Formula(
    "epsilon_ca = 2.5 * (f_ck - 10) / 10**6",
    assumes={"f_ck": "MPa"},
    title="Final autogenous shrinkage",
    clause=EN_1992_1_1("3.1.4", "3.12"),
)
autogenous_at_age = Formula(
    "epsilon_ca = (1 - exp(-0.2 * sqrt(t))) * 2.5 * (f_ck - 10) / 10**6",
    assumes={"f_ck": "MPa", "t": "days"},
    title="Autogenous shrinkage",
    clause=EN_1992_1_1("3.1.4", "3.11"),
)
total_shrinkage = Formula(
    "epsilon_cs = epsilon_cd + epsilon_ca",
    title="Free shrinkage strain",
    clause=EN_1992_1_1("3.1.4", "3.8"),
)


@dataclass(frozen=True)
class Drying:
    """A concrete member in its climate: what creep and shrinkage share. See `drying`."""

    f_ck: Quantity
    f_cm: Quantity
    RH: Quantity
    h_0: Quantity
    cement: str
    at: str


def drying(
    sheet: Sheet, f_ck: Quantity, RH: Quantity, h_0: Quantity, cement: str = "N", *, at: str = ""
) -> Drying:
    """`RH` is in % or a fraction. `at` scopes the values that do not depend on age."""
    f_cm = sheet.step(mean_strength, at=at, f_ck=f_ck)
    return Drying(f_ck, f_cm, RH.to(""), h_0, cement, at)


def creep_coefficient(
    sheet: Sheet, member: Drying, t_0: Quantity, t: Quantity | None = None, *, at: str = ""
) -> Quantity:
    """phi_t for a load applied at the age `t_0`: at the age `t`, or else the final value."""
    keys = {name: scoped(name, member.at) for name in ("phi_RH", "beta_fcm")}
    if keys["phi_RH"] not in sheet:
        sheet.step(humidity_factor, at=member.at, RH=member.RH, h_0=member.h_0, f_cm=member.f_cm)
        sheet.step(strength_factor, at=member.at, f_cm=member.f_cm)
    if power := CEMENTS[member.cement][0]:
        age = sheet.step(adjusted_age, at=at, t_0=t_0, alpha=power)
        beta_t0 = sheet.step(age_factor.variant(t_0="t_0_adj"), at=at, t_0_adj=age)
    else:
        beta_t0 = sheet.step(age_factor, at=at, t_0=t_0)
    factors = {name: sheet[key] for name, key in keys.items()} | {"beta_t0": beta_t0}
    if t is None:
        return sheet.step(final_creep, at=at, **factors)
    beta_H = sheet.step(creep_time, at=at, RH=member.RH, h_0=member.h_0, f_cm=member.f_cm)
    return sheet.step(creep_at_age, at=at, t=t, t_0=t_0, beta_H=beta_H, **factors)


def shrinkage_strain(
    sheet: Sheet, member: Drying, ages: tuple[Quantity, Quantity] | None = None, *, at: str = ""
) -> Quantity:
    """epsilon_cs, positive: the final value, or for `ages` = (end of curing, age considered)."""
    _, alpha_ds1, alpha_ds2 = CEMENTS[member.cement]
    beta_RH = sheet.step(drying_humidity, at=at, RH=member.RH)
    basic = sheet.step(
        basic_drying, at=at, alpha_ds1=alpha_ds1, alpha_ds2=alpha_ds2, f_cm=member.f_cm,
        beta_RH=beta_RH,
    )  # fmt: skip
    size = np.interp(magnitude(member.h_0, "mm"), *_SIZE_FACTORS)
    k_h = sheet.value("k_h", size, "Size factor, by h_0", EN_1992_1_1("Table 3.3"), at=at)
    if ages is None:
        dried = sheet.step(final_drying, at=at, k_h=k_h, epsilon_cd_0=basic)
        sealed = sheet.step(final_autogenous, at=at, f_ck=member.f_ck)
    else:
        t_s, t = ages
        dried = sheet.step(
            drying_at_age, at=at, t=t, t_s=t_s, h_0=member.h_0, k_h=k_h, epsilon_cd_0=basic
        )
        sealed = sheet.step(autogenous_at_age, at=at, f_ck=member.f_ck, t=t)
    return sheet.step(total_shrinkage, at=at, epsilon_cd=dried, epsilon_ca=sealed)
