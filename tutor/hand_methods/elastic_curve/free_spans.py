"""The spans of a continuous beam, each taken as simply supported, and 6Ax̄/L of each free moment diagram."""

from collections.abc import Collection, Sequence
from functools import partial
from itertools import pairwise

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, X, is_zero, tidy
from tutor.algebra.functions import function_of
from tutor.hand_methods.elastic_curve.loading import Loading
from tutor.hand_methods.elastic_curve.three_moment_figures import Part, free_moment_sketch
from tutor.model.structure import End, Member
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.notation.markup import Fraction, Markup
from tutor.notation.names import maths
from tutor.sketch.shapes import Sketch
from tutor.steps.end_shears import shear_formula
from tutor.steps.load_shapes import LoadShape
from tutor.steps.whole_beam.area_shapes import RECTANGLE, StandardShape, rules_for, split
from tutor.steps.whole_beam.beam import SCALED, Beam
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.records import Cell, Worked
from tutor.working.terms import NOTHING, Term, Value, add_up, distance, given, named
from tutor.working.writing import Stage, write


class FreeSpans:
    def __init__(self, beam: Beam, spans: Sequence[Member], is_symmetrical: bool) -> None:
        self.beam = beam
        self.work = beam.work
        self.spans = sorted(spans, key=beam.structure.members.index)
        self.is_symmetrical = is_symmetrical
        self.parts: dict[Member, list[Part]] = {}
        self.count = 0  # Of the areas named so far.
        self.is_drawn = False

    def record(self, wanted: Collection[End], fixed_ends: Sequence[str]) -> None:
        """`wanted` are the ends at which an equation will be written. `fixed_ends` get imaginary spans."""
        work, beam = self.work, self.beam
        loaded = [span for span in self.spans if beam.loads_on(span) or beam.heat(span) is not NOTHING]
        if not loaded:
            return
        work.step(
            "Free bending moment diagrams",
            "Take each span as simply supported. Find the area $A$ of its diagram, and the distance $x̄$ of the "
            "centroid from its left end. From the right end it is $x̄′ = L − x̄$.",
        )
        diagrams = {span: self.loading(span) for span in loaded}
        if any(map(beam.loads_on, loaded)):
            caption = "Free moment diagrams"
            if fixed_ends:
                caption += ", with an imaginary span (dashed) in place of a fixed end"
            work.figure(caption, partial(self._draw, diagrams, fixed_ends))
            self.is_drawn = True
        own: list[End] = []  # The others follow by symmetry.
        for span in loaded:
            ends = [end for end in span.ends if end in wanted]
            if not (self.is_symmetrical and all(self._image(end) in own for end in ends)):
                own += ends
        worked = [span for span in loaded if any(end in own for end in span.ends)]
        share_a_table = all(map(self._has_standard_loads, worked))
        if share_a_table:
            self._record_loads(worked)
        for span in loaded:
            ends = [end for end in span.ends if end in wanted]
            if span not in worked:
                for end in ends:
                    self._record_term(end, self.load_term(self._image(end)), "By symmetry")
                continue
            if not share_a_table:
                self._record_parts(span, diagrams[span])
            self._record_terms(span, ends)

    def _image(self, end: End) -> End:
        span = self.beam.structure.member(end)
        return self.spans[-1 - self.spans.index(span)].ends[1 - span.ends.index(end)]

    def _has_standard_loads(self, span: Member) -> bool:
        shapes = self.beam.applied.across(span)
        return self.beam.heat(span) is NOTHING and all(_is_standard(shape, span) for shape in shapes)

    def _draw(self, diagrams: dict[Member, Loading], fixed_ends: Sequence[str]) -> Sketch:
        wholes = {}
        for span, loading in diagrams.items():
            moments = [(start, end, loading.moment_in(start).value) for start, end in loading.stretches]
            wholes[span] = self._curve(moments)
        return free_moment_sketch(self.beam.structure, self.work.units, wholes, self.parts, fixed_ends)

    def _curve(self, moments: list[tuple[Expr, Expr, Expr]]) -> Curve:
        pieces = (Piece(start, end, function_of(tidy(moment))) for start, end, moment in moments)
        return Curve(tuple(pieces), self.beam.ordering)

    def _outline(self, span: Member, shape: LoadShape, height: Expr) -> Curve | None:
        L, a = span.length, shape.start
        if height == 0:
            return None
        if shape.kind == "uniform":
            return self._curve([(ZERO, L, 4 * height * X * (L - X) / L**2)])
        return self._curve([(ZERO, a, height * X / a), (a, L, height * (L - X) / (L - a))])

    def _record_parts(self, span: Member, loading: Loading) -> None:
        self.work.heading(f"Span {span.name}")
        if self._has_standard_loads(span):
            self._record_loads([span])
        else:
            self.parts[span] = self._record_by_parts(span, loading)

    def _record_loads(self, spans: Sequence[Member]) -> None:
        """One row for the diagram of each load."""
        work = self.work
        loads = {span: self.beam.applied.across(span) for span in spans}
        rows = []
        with work.only(EXAM, FULL):
            for span, shapes in loads.items():
                self.parts[span] = []
                rows += [self._load_row(span, shape, _suffix(n, len(shapes))) for n, shape in enumerate(shapes)]
            if any(_has_an_offset(shapes, span) for span, shapes in loads.items()):
                work.say("For a point load at $a$ from the left end, $x̄ = (L + a)/3$.")
            work.table(["Part", "Shape", "Height $h$", "Area $A$", "Centroid $x̄$"], rows)

    def _record_terms(self, span: Member, ends: list[End]) -> None:
        work, parts = self.work, self.parts[span]
        shapes = self.beam.applied.across(span)
        is_standard = self._has_standard_loads(span)
        length = named(f"L_{self.spans.index(span) + 1}", span.length)
        for end in ends:
            from_left = end == span.ends[1]
            moments = [area * (centroid if from_left else length - centroid) for area, centroid, _ in parts]
            with work.only(EXAM, FULL) if is_standard else work.only(BRIEF, EXAM, FULL):
                value = self._record_term(end, 6 * add_up(moments) / length, f"{span.name}, measured from {end.far}")
            if is_standard:
                with work.only(BRIEF):
                    quoted = add_up(_quoted(shape, span, from_left) for shape in shapes)
                    where = f", with $c$ from {end.far} to the load" if _has_an_offset(shapes, span) else ""
                    work.show(value.label, quoted, SCALED["theta"], span.name + where)

    def _record_term(self, end: End, formula: Term, reason: str) -> Value:
        label = self.label_at(end)
        return self.work.let(f"load_term_{end}", formula, SCALED["theta"], label=label, reason=reason)

    def label_at(self, end: End) -> Markup:
        """A centroid that is measured from the right has a prime."""
        span = self.beam.structure.member(end)
        n = self.spans.index(span) + 1
        prime = "′" if end == span.ends[0] else ""
        return Fraction(maths(f"6A_{n} x̄{prime}_{n}"), maths(f"L_{n}"))

    def _load_row(self, span: Member, shape: LoadShape, suffix: str) -> list[Cell]:
        """A point load gives a triangle, and a UDL over the whole span a parabola."""
        work = self.work
        self.count += 1
        below = f"{{{self.spans.index(span) + 1}{suffix}}}"
        L, a, b = given(L=span.length, a=shape.start, b=span.length - shape.start)
        base = distance(span.length)
        where = base / 2
        if shape.kind == "uniform":
            name, formula, share = "Parabola", named("w", shape.size) * L**2 / 8, distance(ONE * 2) / 3
        elif is_zero(a.value - b.value):
            name, formula, share = "Triangle", named("W", shape.size) * L / 4, distance(ONE) / 2
        else:
            name, formula, share = "Triangle", named("W", shape.size) * a * b / L, distance(ONE) / 2
            where = (L + a) / 3
        formula = shape.signed(formula)
        height = work.keep(f"height_{self.count}", formula, MOMENT, f"h_{below}")
        size = share * base * height
        area = work.keep(f"A_{self.count}", size, SCALED["theta"], f"A_{below}")
        centroid = work.keep(f"centroid_{self.count}", where, LENGTH, f"x̄_{below}")
        self.parts[span].append(Part(area, centroid, self._outline(span, shape, height.value)))
        part = work.prose(f"{{}} ({span.name})", area.label)
        rule = work.prose(f"{name}, $h$ = {{}}", write(formula, Stage.SYMBOLS))
        return [part, rule, Worked(formula, height), Worked(size, area), Worked(where, centroid)]

    def _record_by_parts(self, span: Member, loading: Loading) -> list[Part]:
        work, beam = self.work, self.beam
        pieces: list[tuple[StandardShape, Term, Expr, Expr]] = []
        for start, end in pairwise(loading.breaks()):
            moments = self._ordinate(span, loading, start, False), self._ordinate(span, loading, end, True)
            parts = split(moments, loading.intensities(start, end), tidy(end - start))
            pieces += [(shape, height, start, end) for shape, height in parts]
        if (heat := beam.heat(span)) is not NOTHING:
            pieces.append((RECTANGLE, heat / beam.flexibility(span), ZERO, span.length))
        found = []
        rows: list[list[Cell]] = []
        for index, (shape, height, start, end) in enumerate(pieces):
            self.count += 1
            below = f"{{{self.spans.index(span) + 1}{_suffix(index, len(pieces))}}}"
            title = work.prose(f"{shape.name}, {{}} to {{}}", start, end)
            is_heat = heat is not NOTHING and index == len(pieces) - 1
            if shape.stands_on_chord or is_heat:
                height = work.let(f"height_{self.count}", height, MOMENT, label=f"h_{below}", reason=title)
            size, where = shape.area_of(tidy(end - start), height), start + shape.centroid_of(tidy(end - start))
            area = work.keep(f"A_{self.count}", size, SCALED["theta"], f"A_{below}")
            centroid = work.keep(f"centroid_{self.count}", where, LENGTH, f"x̄_{below}")
            rows.append([area.label, title, Worked(size, area), Worked(where, centroid)])
            found.append(Part(area, centroid))
        for rule in rules_for(shape for shape, *_ in pieces):
            work.say(rule)
        work.table(["Part", "Shape", "Area", f"Centroid $x̄$ from {span.start.name}"], rows)
        return found

    def _ordinate(self, span: Member, loading: Loading, place: Expr, left: bool) -> Term:
        jumps = loading.jumps_at(place, "couple")
        name = f"free_{span.name}.BM{'_left' if left and jumps else ''}@{place}"
        if name in self.work:
            return self.work[name]
        formula, _ = loading.moment_at(place, left)
        if not jumps and place in (ZERO, span.length):
            return formula if formula.value != 0 else NOTHING
        number = 1 + sum(key.startswith("free_") and ".BM" in key for key in self.work.values)
        reason = self.work.prose(f"At {{}} from {span.start.name}", (place, LENGTH))
        if jumps:
            reason += ", just left" if left else ", just right"
        return self.work.let(name, formula, MOMENT, label=f"μ_{number}", reason=reason)

    def loading(self, span: Member) -> Loading:
        """With x from the span's left end."""
        first, last = (self._free_reaction(span, end) for end in span.ends)
        return Loading([first, *self.beam.applied.across(span), last], ZERO, span.length, self.beam.ordering)

    def _free_reaction(self, span: Member, end: End) -> LoadShape:
        formula = shear_formula(self.beam.applied, end, dict.fromkeys(span.ends, NOTHING))
        reason = f"Free reaction at {end.near}"
        size = self.work.let(f"free_R_{end}", formula, FORCE, label=f"R_{{{end}}}", reason=reason, when_used=True)
        place = ZERO if end == span.ends[0] else span.length
        return LoadShape("point", size, -1, place, place)

    def reaction(self, end: End) -> Term:
        return self.work.get(f"free_R_{end}") or NOTHING

    def load_term(self, end: End) -> Term:
        """6Ax̄/L, for the equation at this end: x̄ is measured from the other."""
        return self.work.get(f"load_term_{end}") or NOTHING


def _is_standard(shape: LoadShape, span: Member) -> bool:
    return shape.kind == "point" or (shape.kind == "uniform" and is_zero(shape.length - span.length))


def _has_an_offset(shapes: list[LoadShape], span: Member) -> bool:
    return any(shape.kind == "point" and not is_zero(2 * shape.start - span.length) for shape in shapes)


def _suffix(index: int, count: int) -> str:
    """a, b, c, for the parts of one span's diagram."""
    if count == 1:
        return ""
    return chr(ord("a") + index % 26) * (1 + index // 26)


def _quoted(shape: LoadShape, span: Member, from_left: bool) -> Term:
    """6Ax̄/L as it is remembered. `c` is the load's distance from the end that x̄ is measured from."""
    L, c = given(L=span.length, c=shape.start if from_left else span.length - shape.start)
    if shape.kind == "uniform":
        return shape.signed(named("w", shape.size) * L**3 / 4)
    if is_zero(2 * c.value - L.value):
        return shape.signed(3 * named("W", shape.size) * L**2 / 8)
    return shape.signed(named("W", shape.size) * c * (L**2 - c**2) / L)
