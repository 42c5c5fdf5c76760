"""What `road_traffic`, `foot_traffic` and `rail_traffic` share.

Each of them writes its loads on the sheet. What it returns gives, for any influence lines, an
envelope for each kind that the combinations name, and for each load model by itself.
"""

from collections.abc import Sequence

import numpy as np

from calcs.codes.en1991.lanes import Deck
from calcs.core.blocks import Cell
from calcs.core.units import from_si
from calcs.mechanics.transverse import Share


def footway_share(deck: Deck) -> Share:
    sides = [deck.areas(*sorted([edge, np.sign(edge) * deck.width / 2])) for edge in deck.edges]
    return Share(*np.sum(sides, axis=0).tolist())


def scaled(share: Share, load: float) -> Share:
    return Share(share.down * load, share.up * load)


def share_row(name: str, shares: Sequence[Share], unit: str) -> list[Cell]:
    return [name, *(from_si(float(load), unit) for load in np.max(shares, axis=0))]
