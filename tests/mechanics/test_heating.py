"""Steel in a fire, against closed forms and finer models."""

import numpy as np
import pytest

from calcs.codes.en1993.fire import by_degree, specific_heat
from calcs.codes.en1994.fire_beams import fire_curve
from calcs.mechanics.heating import Protection, steel_temperatures

C_A = by_degree(specific_heat)


@pytest.mark.parametrize(
    ("theta", "expected"),
    [(20, 439.80), (599.0, 758.78), (700.5, 666 + 13002 / 37.5), (735, 5000), (1000.2, 650)],
)
def test_the_quick_specific_heat_is_the_rule(theta, expected):
    assert C_A(theta) == pytest.approx(expected, rel=1e-4)


def test_bare_steel_heats_as_a_fine_integration_of_the_heat_balance_says():
    theta, step = 20.0, 0.1
    for time in np.arange(step / 2, 900, step):
        gas = 20 + 345 * np.log10(8 * time / 60 + 1)
        flux = 25 * (gas - theta) + 0.7 * 5.67e-8 * ((gas + 273) ** 4 - (theta + 273) ** 4)
        theta += 100 * flux * step / (7850 * C_A(theta))
    assert theta < steel_temperatures(fire_curve(15), 5, 100, C_A)[-1] < theta + 5


def test_light_protection_under_a_steady_fire_follows_the_exponential():
    found = steel_temperatures([20.0] + [900.0] * 720, 5, 150, lambda _: 600, Protection(6))[-1]
    assert found == pytest.approx(900 - 880 * np.exp(-6 * 150 * 3600 / (600 * 7850)), rel=1e-3)


def test_protected_steel_lags_a_steadily_rising_fire_by_the_sum_of_a_geometric_series():
    steps, share = np.arange(721), 5 * 6 * 150 / (600 * 7850)
    steel = steel_temperatures(20 + 1.25 * steps, 5, 150, lambda _: 600, Protection(6))
    lag = 1.25 * (1 - share) / share * (1 - (1 - share) ** steps)
    assert steel == pytest.approx(20 + 1.25 * steps - lag)


@pytest.mark.parametrize(("w", "safe"), [(1, True), (4, True), (12, False)])
def test_the_step_rule_follows_heat_conduction_only_within_its_limit(w, safe):
    """Ten layers of protection, the last with the steel, under two hours of fire."""
    factor, conductance, gas = 200, 8, fire_curve(120)
    capacity, theta = w * 600 * 7850 / factor, np.full(10, 20.0)
    for fire in gas[1:]:
        held = np.full(10, capacity / 10)
        held[-1] = capacity / 20 + C_A(theta[-1]) * 7850 / factor
        flow = 10 * conductance * -np.diff([fire, *theta])
        theta += -np.diff([*flow, 0]) * 5 / held
    found = steel_temperatures(gas, 5, factor, C_A, Protection(conductance, capacity))[-1]
    assert (found > theta[-1] - 10) == safe
