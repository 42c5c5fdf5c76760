"""The standards and guides that rules cite, with their editions."""

import re
from functools import lru_cache

from calcs.core.clause import Clause, Standard

EN_1990 = Standard("EN 1990", "2002 with A1:2005", "Basis of structural design")
EN_1991_1_1 = Standard("EN 1991-1-1", "2002", "Densities, self-weight, imposed loads")
EN_1991_1_2 = Standard("EN 1991-1-2", "2002", "Actions on structures exposed to fire")
EN_1991_1_4 = Standard("EN 1991-1-4", "2005", "Wind actions")
EN_1991_1_5 = Standard("EN 1991-1-5", "2003", "Thermal actions")
EN_1991_1_6 = Standard("EN 1991-1-6", "2005", "Actions during execution")
EN_1991_1_7 = Standard("EN 1991-1-7", "2006", "Accidental actions")
EN_1991_2 = Standard("EN 1991-2", "2003", "Traffic loads on bridges")
EN_1992_1_1 = Standard("EN 1992-1-1", "2004", "Concrete structures: general rules")
EN_1992_2 = Standard("EN 1992-2", "2005", "Concrete bridges")
EN_1993_1_1 = Standard("EN 1993-1-1", "2005", "Steel structures: general rules")
EN_1993_1_2 = Standard("EN 1993-1-2", "2005 with AC:2009", "Steel structures: fire")
EN_1993_1_5 = Standard("EN 1993-1-5", "2006", "Plated structural elements")
EN_1993_1_8 = Standard("EN 1993-1-8", "2005", "Steel structures: joints")
EN_1993_1_9 = Standard("EN 1993-1-9", "2005", "Fatigue")
EN_1993_1_10 = Standard("EN 1993-1-10", "2005", "Material toughness")
EN_1993_2 = Standard("EN 1993-2", "2006", "Steel bridges")
EN_1994_1_1 = Standard("EN 1994-1-1", "2004", "Composite structures: general rules and buildings")
EN_1994_1_2 = Standard("EN 1994-1-2", "2005", "Composite structures: fire design")
FI_1994_1_2 = Standard("FI annex to EN 1994-1-2", "2007", "As Peltomaa (2009) reports it")
PELTOMAA = Standard("Peltomaa", "2009", "MSc thesis on composite structures to the Eurocodes")
EN_1994_2 = Standard("EN 1994-2", "2005", "Composite structures: general rules and bridges")
EN_1090_2 = Standard("EN 1090-2", "2008", "Execution of steel structures")
EN_10025 = Standard("EN 10025", "2004", "Hot rolled products of structural steels, parts 2 to 5")
EN_10219 = Standard("EN 10219", "2006", "Cold formed welded structural hollow sections")
EN_ISO_13918 = Standard("EN ISO 13918", "2008", "Studs and ceramic ferrules for arc stud welding")
B7 = Standard("RakMK B7", "1988, repealed", "Finnish building code: steel structures, guidelines")
NCCI_1 = Standard(
    "NCCI 1", "6.12.2017", "Liikennevirasto guide 24/2017: bridge loads and basis of design"
)
NCCI_4 = Standard(
    "NCCI 4", "25.8.2016", "Liikennevirasto guide 27/2016: steel and composite structures"
)


def EN_1994(number: str, equation: str = "") -> Clause:
    """A clause that has the same number in the bridge part and the building part."""
    return EN_1994_2(number, equation) | EN_1994_1_1(number, equation)


@lru_cache(1024)
def named_in(origin: str) -> tuple[Standard, ...]:
    """The standards and guides that a national value's origin names."""
    known = (found for found in globals().values() if isinstance(found, Standard))
    return tuple(one for one in known if re.search(rf"{re.escape(one.name)}(?![\d-])", origin))
