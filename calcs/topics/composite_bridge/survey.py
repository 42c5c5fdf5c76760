"""Run a check on every row, keep its utilisation along the girder, and write out the worst."""

import copy
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.stations import labelled
from calcs.core.blocks import Block, Check, Note, Section
from calcs.core.sheet import Sheet
from calcs.core.units import quantity
from calcs.mechanics.beam import Stations
from calcs.mechanics.curves import Array
from calcs.topics.composite_bridge.excerpt import Shown, needed

_BATCH = 20_000  # rows checked at a time, which bounds the memory
_MINOR = 0.5  # a check that is used no more than this gets just its own steps
# The values of a check's worst row that the sheet keeps, as `V_Ed.shear`.
_KEPT = {
    "M_a_Ed", "M_long_Ed", "M_short_Ed", "M_sh_Ed", "V_Ed", "Delta_T", "b_eff", "v_L_Ed", "v_L_Ek",
    "M_0", "Delta_sigma_p",
}  # fmt: skip


def shared_page(sheet: Sheet) -> Sheet:
    """A blank page that shares the sheet's national values, standards, warnings and doubts."""
    page = copy.copy(sheet)
    page.sections, page.values, page.checks = [Section("page", "")], {}, []
    return page


def adopt(sheet: Sheet, check: Check) -> None:
    sheet.checks.append(check)
    sheet.sections[-1].blocks.append(check)


@dataclass(frozen=True)
class Job:
    """`check(sheet, rows)` takes one row or an array; `at` holds each row's station.

    Rows with unlike `groups` are checked apart. `introduce(sheet, row)` writes what a row rests
    on. Checks named in `brief`, or all if it is True, are like detailing rules
    written with just their own steps.
    """

    check: Callable[[Sheet, Any], Any]
    at: Array
    introduce: Callable[[Sheet, int], None]
    groups: Any = 0
    brief: Collection[str] | bool = ()
    label: str = ""


class _Found(NamedTuple):
    """A check's utilisation in every row, and its worst status in any group."""

    ratios: Array
    check: Check


@dataclass
class Survey:
    """Unless `writing`, the sheet gets the checks alone, which is quicker."""

    sheet: Sheet
    stations: Stations
    writing: bool = True
    along: dict[str, Array] = field(default_factory=dict)
    section_of: dict[str, str] = field(default_factory=dict)
    requested: list[Block] = field(default_factory=list)
    asked: float | None = None
    _shown: dict[str, Shown] = field(default_factory=dict)

    def run(self, job: Job) -> list[tuple[Array, Any]]:
        """Gives the rows of each batch, with what the check returned for them."""
        found: dict[str, _Found] = {}
        results = []
        for rows in _batches(np.broadcast_to(job.groups, job.at.shape)):
            page = shared_page(self.sheet)
            results.append((rows, job.check(page, rows)))
            for check in page.checks:
                ratios, before = found.get(check.id) or (np.zeros(len(job.at)), check)
                if check.ratios is not None:
                    ratios[rows] = np.nan_to_num(check.ratios, nan=np.inf, posinf=np.inf)
                found[check.id] = _Found(
                    ratios, max(before, check, key=lambda check: check.severity)
                )
        found = {id: f for id, f in found.items() if f.ratios.any() or f.check.status != "pass"}
        for id, (ratios, check) in list(found.items()):
            if check.criterion is None:
                if all(other.id != id for other in self.sheet.checks):
                    adopt(self.sheet, check)
                del found[id]
                continue
            self.along[id], self.section_of[id] = (
                np.zeros(len(self.stations.x)),
                self.sheet.sections[-1].id,
            )
            np.maximum.at(self.along[id], job.at, ratios)
        if self.writing:
            self._write(job, found)
        else:
            self.sheet.checks += [check for _, check in found.values()]
        return results

    def place(self, index: int) -> str:
        x, side = self.stations
        twice = bool(np.count_nonzero(x == x[index]) > 1)
        return f"x = {_metres(x[index])}" + twice * (", left" if side[index] < 0 else ", right")

    def _write(self, job: Job, found: dict[str, _Found]) -> None:
        """Checks that share their worst row are written together, the most used first."""
        strong = {id for id, f in found.items() if f.check.kind == "strength"}
        brief = set(found) if job.brief is True else set(job.brief or ())
        full = {id for id in strong - brief if found[id].ratios.max() > _MINOR}
        worst = {id: f.ratios >= f.ratios.max() * (1 - 1e-7) for id, f in found.items()}
        waiting = sorted(found, key=lambda id: (id in full, id in strong, found[id].ratios.max()))
        checks: dict[str, Check] = {}
        while waiting:
            rows, ids = worst[waiting[-1]], list[str]()
            for id in reversed(waiting):
                if (rows & worst[id]).any():
                    rows, ids = rows & worst[id], [*ids, id]
            waiting = [id for id in waiting if id not in ids]
            wholes = [found[id].check for id in ids]
            checks |= self._station(job, int(np.argmax(rows)), wholes, not full.isdisjoint(ids))
        self.sheet.checks += [checks[id] for id in found]
        self._request(job, found)

    def _station(self, job: Job, row: int, wholes: list[Check], full: bool) -> dict[str, Check]:
        """Write one row out for these checks, and give each as that row has it."""
        sheet, (page, start), x = (
            self.sheet,
            _one(self.sheet, job, row),
            self.stations.x[job.at[row]],
        )
        blocks, section = page.sections[0].blocks, self.sheet.sections[-1]
        titles = "; ".join(check.title for check in wholes[:2]) + "; …" * (len(wholes) > 2)
        sheet.heading(f"{self.place(job.at[row])}: {job.label or titles}")
        kept = needed(blocks[start:], [check.id for check in wholes], full=full)
        if any(check.kind == "strength" for check in wholes):
            section.blocks += blocks[: min(start, 1)]
            kept = blocks[1:start] + kept
        section.blocks += self._shown.setdefault(section.id, Shown()).new(kept)
        own, checks = {check.id: check for check in page.checks}, {}
        for whole in wholes:
            check = _settled(own.get(whole.id), whole)
            title = labelled(job.label, check.title)
            checks[check.id] = replace(check, title=f"{title}, at {_metres(x)}")
            sheet.values[f"x.{check.id}"] = quantity(x, "m")
            if check.kind == "strength":
                sheet.values |= {f"{k}.{check.id}": v for k, v in page.values.items() if k in _KEPT}
        return checks

    def _request(self, job: Job, found: dict[str, _Found]) -> None:
        """The row in which any strength check is most used, at the station that was asked for."""
        strengths = [f.ratios for f in found.values() if f.check.kind == "strength"]
        if self.asked is None or not strengths:
            return
        here = np.abs(self.stations.x[job.at] - self.asked) < 1e-4
        if here.any():
            row = int(np.argmax(np.where(here, np.max(strengths, axis=0), -1)))
            title = f"{job.label or self.sheet.sections[-1].title}, {self.place(job.at[row])}"
            blocks = _one(self.sheet, job, row)[0].sections[0].blocks
            self.requested += [Note(title, "heading"), *blocks]


def _metres(x: float) -> str:
    return f"{round(x, 2):g}\N{NO-BREAK SPACE}m"


def _one(sheet: Sheet, job: Job, row: int) -> tuple[Sheet, int]:
    """One row's page, and the number of blocks that introduce it."""
    page = shared_page(sheet)
    job.introduce(page, row)
    start, facts = len(page.sections[0].blocks), dict(page.values)
    page.values.clear()
    job.check(page, row)
    page.values = facts | page.values
    return page, start


def _batches(groups: Array) -> Iterator[Array]:
    for group in np.unique(groups):
        rows = np.flatnonzero(groups == group)
        yield from np.array_split(rows, -(-len(rows) // _BATCH))


def _settled(single: Check | None, whole: Check) -> Check:
    """The worst row's own check, with the status of the whole girder."""
    if single is None:
        return whole
    worse = max(single, whole, key=lambda check: check.severity[0])
    return replace(single, status=worse.status, reason=worse.reason)
