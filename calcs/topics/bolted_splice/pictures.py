"""What the drawing of a splice needs, in plain millimetres."""

from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.topics.bolted_splice.inputs import Inputs


def sketch(sheet: Sheet, inputs: Inputs) -> None:
    if inputs.joint == "bolted":
        bolts = f"{inputs.bolt.name} {inputs.bolt_grade.name}"
        parts = f"Blue: the covers. Bolts {bolts} in holes of {show(inputs.fastener.d_0)}."
        packed = [f"{show(f.packing)} at the {f.name}" for f in inputs.flanges if f.packing.m]
        parts += f" Packing, not drawn: {' and '.join(packed)}." * bool(packed)
    elif inputs.joint == "fillet-welded":
        throats = f"{show(inputs.a_f)} at the flanges and {show(inputs.a_w)} at the web"
        parts = f"Blue: the covers. Red: fillet welds, with throats of {throats}."
    else:
        parts = "Red: full-penetration butt welds."
    sheet.figure(f"To scale, in mm. {parts}", lambda: _draw(inputs), summary=True)


def _draw(inputs: Inputs) -> str:
    from calcs.drawing import splice

    shape, bolted, gap = inputs.shape, inputs.joint == "bolted", inputs.gap.m
    plates = [(plate.b.m, plate.t.m) for plate in (shape.top, shape.web, shape.bottom)]
    if inputs.joint == "butt-welded":
        return splice.splice(plates, [], 0.0, 0.0)

    def cover(size: tuple[float, float], rows: int, lap: float, lines: list[float]) -> splice.Cover:
        if not bolted:
            return splice.Cover(*size, gap / 2 + lap)
        along = [gap / 2 + inputs.e_1.m + k * inputs.p_1.m for k in range(rows)]
        return splice.Cover(*size, along[-1] + inputs.e_1.m, along, lines)

    covers = []
    for flange in inputs.flanges:
        half = [flange.gauge.m / 2 + k * flange.p_2.m for k in range(flange.lines // 2)]
        size, lines = (flange.cover.b.m, flange.cover.t.m), [-y for y in half[::-1]] + half
        inner = flange.inner and (flange.inner.b.m, flange.inner.t.m)
        covers.append(cover(size, flange.rows, inputs.flange_lap.m, lines)._replace(inner=inner))
    n, size = inputs.web_rows, (inputs.web_cover.b.m, inputs.web_cover.t.m)
    lines = [(k - (n - 1) / 2) * inputs.p_w.m for k in range(n)]
    covers.insert(1, cover(size, inputs.web_columns, inputs.web_lap.m, lines))
    return splice.splice(plates, covers, gap, inputs.fastener.d_0.m)
