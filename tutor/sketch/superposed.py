"""A continuous beam's BMD as it is drawn by hand: the free moments and the support moments on one side of the beam."""

from collections.abc import Collection, Mapping

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.model.structure import Member, Structure
from tutor.model.units import Units
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, POSITIVE, row
from tutor.notation.names import maths
from tutor.sketch.diagrams import Marks, Zeros, key_spots, marked, once, plotted, sampled, shaded, zero_distances
from tutor.sketch.shapes import Area, Dot, Label, Point, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing

_HEIGHT = 0.24  # Of the tallest ordinate, as a share of the beam's length.


def superposed_diagram(
    beam: Structure,
    units: Units,
    curves: Mapping[str, Curve],
    spans: Collection[Member],
    marks: Marks,
    has_peaks: bool,
    zeros: Zeros,
) -> Sketch:
    """`curves` are the net moments. A member that is not among `spans` is an overhang, and has no free moment."""
    drawing = StructureDrawing(beam, units)
    canvas = drawing.canvas
    free = {span.name: _free_part(curves[span.name]) for span in spans}
    peak = max(abs(value) for curve in (*curves.values(), *free.values()) for _, value in sampled(curve, canvas))
    scale = _HEIGHT * drawing.extent / (peak or 1)
    shapes: list[Shape] = []
    for member in beam.members:
        curve = curves[member.name]
        if member in spans:
            shapes += _span(drawing, member, curve, free[member.name], scale, marks, has_peaks)
            for x in zeros.get(member.name, []):
                foot = drawing.on(member, canvas.size(x))
                at = foot[0], foot[1] + canvas.size(free[member.name].at(x)) * scale
                shapes += [Stroke([foot, at], "dashed"), Dot(at)]
            shapes += zero_distances(drawing, member, zeros)
        else:
            shapes += plotted(curve, canvas, drawing.on(member, 0), (1, 0), (0, -1), scale, signed=False)
            shapes += [Dot(drawing.on(member, canvas.size(x))) for x in zeros.get(member.name, [])]
    names = [Label(place, name, (0, -1)) for name, place in drawing.places.items()]
    outline = [*drawing.members("bar"), *drawing.hinges(), *names, *marked(drawing, marks)]
    return drawing.sketch([*once(shapes), *_signs(shapes, drawing.extent), *outline])


def _free_part(net: Curve) -> Curve:
    first, last = net.at(ZERO), net.at(net.end)
    return net.plus(Polynomial.of(tidy(-first), tidy((first - last) / net.end)))


def _span(
    drawing: StructureDrawing, span: Member, net: Curve, free: Curve, scale: float, marks: Marks, has_peak: bool
) -> list[Shape]:
    canvas = drawing.canvas
    start, level = drawing.on(span, 0)
    length = canvas.size(span.length)
    first, last = (canvas.size(net.at(place)) for place in (ZERO, span.length))

    def place(x: float, value: float) -> Point:
        """Net moments are measured from the line of the support moments."""
        return start + x, level + (value - first - (last - first) * x / length) * scale

    shapes = shaded(sampled(net, canvas), place)
    for x in (ZERO, span.length):
        if (moment := net.at(x)) != 0:
            hogs = canvas.size(moment) < 0
            text = working_form(tidy(-moment) if hogs else moment)
            at = place(canvas.size(x), 0)
            shapes.append(Label(at, text, (0, 1), "negative") if hogs else Label(at, text, (0, -1), "positive"))
    loaded = [piece.start for piece in free.pieces[1:] if (span.name, piece.start) in marks]
    for x in loaded or [tidy(span.length / 2)]:
        for moment in dict.fromkeys([free.at(x, left=True), free.at(x)]):
            if height := canvas.size(moment) * scale:
                at = start + canvas.size(x), level + height
                shapes.append(
                    Label(at, row(maths("M_0"), EQUALS, working_form(moment)), (0, 1 if height > 0 else -1), "thin")
                )
    peaks = [spot for spot in key_spots(net) if spot.x not in (ZERO, span.length) and canvas.size(spot.value) > 0]
    if peaks and has_peak:
        peak = max(peaks, key=lambda spot: canvas.size(spot.value))
        along, height = canvas.size(peak.x), canvas.size(peak.value)
        text = row(POSITIVE, working_form(peak.value)) if peak.value.is_number else working_form(peak.value)
        toward = (1, 0) if along < length / 2 else (-1, 0)
        shapes.append(Stroke([place(along, 0), place(along, height)], "positive"))
        shapes.append(Label(place(along, height * 0.4), text, toward, "positive"))
    return shapes


def _signs(shapes: list[Shape], extent: float) -> list[Shape]:
    """A − in each hogging area that has room, so that the figure can be read in black and white."""
    signs: list[Shape] = []
    for area in (shape for shape in shapes if isinstance(shape, Area) and shape.ink == "negative"):
        sides = list(zip(area.points, [*area.points[1:], area.points[0]], strict=True))
        twice = [a[0] * b[1] - b[0] * a[1] for a, b in sides]
        if abs(sum(twice)) > 0.006 * extent**2:
            x, y = (sum((a[n] + b[n]) * t for (a, b), t in zip(sides, twice, strict=True)) for n in (0, 1))
            centroid = x / (3 * sum(twice)), y / (3 * sum(twice))
            signs.append(Label(centroid, "−", (0, 0), area.ink))
    return signs
