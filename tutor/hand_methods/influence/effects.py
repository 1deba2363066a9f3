"""Writing out what loads give when they stand on an influence line."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.curves import Piece, Spot
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.lines import Line, Placed, between, intensity, is_straight, put_in
from tutor.hand_methods.solving import work_out
from tutor.mechanics.span_loads import Force, Strip
from tutor.model.options import Options
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, MOMENT, Dimension
from tutor.sketch.influence import loads_on_line
from tutor.sketch.shapes import Sketch
from tutor.working.detail import EXAM, Showing
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Figure
from tutor.working.selecting import steps_at
from tutor.working.solution import WorkedSolution
from tutor.working.terms import NOTHING, Bracket, Number, Term, add_up, integrate, term


def record_effect(work: Working, line: Line, loads: Sequence[Placed]) -> Term:
    """A line for each ordinate, area and slope. Returns their sum, each times its load."""
    terms = []
    areas = 0
    for index, placed in enumerate(loads, start=1):
        load = placed.load
        name = placed.name or str(index)
        if isinstance(load, Strip):
            for piece in between(line.curve, load.start, load.end):
                if piece.function.expression != 0:
                    areas += 1
                    terms.append(_record_area(work, line, load, piece, areas))
            continue
        function = line.curve.piece_at(load.at, placed.left).function
        if isinstance(load, Force):
            reason = work.prose("Under {}, at $x$ = {}", (load.size, FORCE), load.at)
            value = work.let(f"y{name}", line.ordinate(load.at, placed.left), line.dimension, reason=reason)
        else:
            reason = work.prose("Slope of the line under the couple of {}, at $x$ = {}", (load.size, MOMENT), load.at)
            slope = put_in(function.derivative(), load.at, line.sources)
            value = work.let(f"slope{name}", slope, along(line, -1), label=f"θ_{name}", reason=reason)
        terms.append(term(load.size) * value)
    return add_up(terms)


def _record_area(work: Working, line: Line, strip: Strip, piece: Piece, number: int) -> Term:
    reason = work.prose("from $x$ = {} to {}", piece.start, piece.end)
    ordinate = Number(piece.function.expression, line.sources)
    if strip.first != strip.last:
        product = integrate(Number(intensity(strip).expression) * ordinate, piece.start, piece.end)
        reason = work.prose("Load times ordinate, {}", reason)
        return work.let(f"area{number}", product, line.quantity.dimension, label=f"I_{number}", reason=reason)
    area = integrate(ordinate, piece.start, piece.end)
    if is_straight(piece):
        area = straight_area([piece.function(x) for x in (piece.start, piece.end)], piece.end - piece.start, line)
    reason = work.prose("Area {}", reason)
    return term(strip.first) * work.let(f"area{number}", area, along(line, 1), label=f"A_{number}", reason=reason)


def straight_area(ordinates: Sequence[Expr], base: Expr, line: Line) -> Term:
    """A trapezium or a triangle."""
    heights = [Number(y, line.sources) for y in ordinates if y != 0]
    if len(heights) == 1:
        return heights[0] * term(base) / 2
    return Bracket((add_up(heights),)) * term(base) / 2


def along(line: Line, power: int) -> Dimension:
    return replace(line.dimension, length=line.dimension.length + power)


def record_placing(deck: Deck, line: Line, loads: Sequence[Placed], caption: Prose) -> None:
    def draw() -> Sketch:
        ordinates = [spot for placed in loads for spot in _ordinates_under(line, placed)]
        return loads_on_line(deck.backdrop(), line.curve, [placed.load for placed in loads], ordinates)

    deck.work.figure(caption, draw)


def _ordinates_under(line: Line, placed: Placed) -> list[Spot]:
    load = placed.load
    if not isinstance(load, Strip):
        return [Spot(load.at, line.curve.at(load.at, placed.left))]
    pieces = between(line.curve, load.start, load.end)
    return list(dict.fromkeys(Spot(x, piece.function(x)) for piece in pieces for x in (piece.start, piece.end)))


def fixed_effect(deck: Deck, quantity: Quantity) -> Term:
    """What the problem's own loads give, as a formula."""
    loads, others = deck.fixed_loads(quantity)
    from_line = record_effect(deck.work.case(f"fixed.{quantity.key}"), deck.line(quantity), loads)
    from_others = record_others(deck, others, quantity) if others else NOTHING
    return from_line + from_others


def dead_effect(deck: Deck, quantity: Quantity) -> Term:
    """The same, named once, to add to what a rolling load gives."""
    work = deck.work
    name = f"dead_{quantity.key}"
    if name not in work and any(deck.fixed_loads(quantity)):
        work.heading("The fixed loads")
        work.let(name, fixed_effect(deck, quantity), quantity.dimension, label=_labelled(quantity, "dead"))
    return work.get(name) or NOTHING


def _labelled(quantity: Quantity, word: str) -> str:
    letter, _, below = quantity.name.partition("_")
    subscript = ",".join(str(part) for part in (below or quantity.joint or quantity.end, word) if part)
    return {"BM": '"BM"', "SF": '"SF"', "dv": "δ", "dh": "δ", "theta": "θ"}.get(letter, letter) + f"_{{{subscript}}}"


def solved_apart(deck: Deck, subject: Any, *asked: Quantity) -> WorkedSolution:
    """An ordinary problem in fixed loads, by whichever method suits it."""
    return work_out(
        replace(deck.problem, subject=subject, find=asked, options=Options(), such_that=(), method=None, conversions=())
    )


def quote(work: Working, solution: WorkedSolution) -> None:
    for step in steps_at(replace(solution, steps=solution.steps[1:]), EXAM):
        if blocks := [block for block in step.blocks if not isinstance(block, Figure)]:
            work.heading(Prose((step.title,)))
            for block in blocks:
                work.add(replace(block, showing=Showing()))


def record_others(deck: Deck, subject: Any, quantity: Quantity) -> Term:
    """The loads that a line cannot deal with are solved once, for every quantity that will need them."""
    work = deck.work
    if f"other_{quantity.key}" not in work:
        waiting = [wanted for wanted in deck.wanted if f"other_{wanted.key}" not in work]
        alike = [wanted for wanted in waiting if deck.fixed_loads(wanted)[1] == subject]
        asked = dict.fromkeys([quantity, *alike])
        solution = solved_apart(deck, subject, *asked)
        work.say(
            f"The line cannot give the effect of every load here. Solve for the rest apart ({solution.method_title})."
        )
        quote(work, solution)
        work.heading("Back to the influence line")
        for answer in solution.answers:
            found = answer.quantity
            value = answer.value.value
            label = _labelled(found, "rest")
            work.let(f"other_{found.key}", value, found.dimension, label=label, reason="From the rest", when_used=True)
    return work[f"other_{quantity.key}"]
