"""The lightest rolled profile that passes, and then the fewest studs.

More studs help every check but the slab's longitudinal shear, which no profile changes. So each
profile is tried with the closest pitch that the slab allows, and only the winner's is widened.
"""

from bisect import bisect_left
from collections.abc import Sequence

from calcs.core.units import magnitude
from calcs.topics._sizing import PITCHES_MM, Changes, Trials, profiles_by_weight
from calcs.topics.floor_beam import design
from calcs.topics.floor_beam.inputs import Inputs

_SLAB_CHECKS = ("struts", "bars.", "bars-bending", "least-pitch")
_STEEL_CHECKS = ("shear", "frequency", "plate", "steel-stress", "fire-shear")


def layouts(inputs: Inputs) -> list[list[Changes]]:
    """For each number of studs side by side, the layouts from the closest pitch to the widest."""
    counts = (1, 2) if inputs.s_t > inputs.d else (1,)
    if inputs.ribs == "transverse":
        widest = min(max(int(800 // magnitude(inputs.rib_pitch, "mm")), 1), 6)
        steps = range(1, widest + 1)
        return [[{"studs_per_rib": str(n), "rib_step": str(k)} for k in steps] for n in counts]
    return [[{"studs_per_row": str(n), "pitch": f"{s} mm"} for s in PITCHES_MM] for n in counts]


def size(inputs: Inputs, profiles: Sequence[str] = ()) -> Changes:
    """`profiles` narrows the choice, from the lightest on."""
    profiles = profiles or profiles_by_weight()
    trials = Trials(inputs, design.check)
    families = [_slab_allows(trials, profiles[0], family) for family in layouts(inputs)]
    for profile in profiles:
        found = []
        for family in families:
            designs = [{"profile": profile, **layout} for layout in family]
            sheet = trials.run(designs[0])
            if sheet.verdict == "pass":
                failing = bisect_left(designs, True, 1, key=lambda d: not trials.passes(d))
                found.append(designs[failing - 1])
            elif any(
                check.status == "fail" and (check.id in _STEEL_CHECKS or "casting" in check.id)
                for check in sheet.checks
            ):
                break  # no studs would help
        if found:
            return min(found, key=lambda changes: trials.run(changes)["N"].m)
    return trials.nearest


def _slab_allows(trials: Trials[Inputs], profile: str, family: list[Changes]) -> list[Changes]:
    """The layouts that do not overload the slab; if all do, all, so that the slab is blamed."""

    def allowed(layout: Changes) -> bool:
        checks = trials.run({"profile": profile, **layout}).checks
        return not any(c.status == "fail" and c.id.startswith(_SLAB_CHECKS) for c in checks)

    return family[bisect_left(family, True, key=allowed) :] or family
