"""The kind bar."""

from tutor.algebra.exact import ZERO, symbol
from tutor.errors import ProblemError
from tutor.model.bar import Bar, Element, NodalLoad
from tutor.model.quantities import Quantity
from tutor.model.units import AREA, DEFLECTION, FORCE, LENGTH, RATIO, STRESS, UNIT_WEIGHT
from tutor.reading.context import Context
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.quantities import unknown_quantity

MOST_ELEMENTS = 100
_PROPERTIES = ("A", "E", "unit_weight")
KEYS = ("elements", "fixed", "loads", *_PROPERTIES)
_AT_NODES = {"u": DEFLECTION, "R": FORCE}
_IN_ELEMENTS = {"stress": STRESS, "strain": RATIO, "force": FORCE}


def read(kind: str, fields: Fields, context: Context) -> Bar:
    example = "elements: [{length: 200, A: 2500}, {length: 200, A: 2000}]"
    entries = fields.need("elements", example).items()
    if not 1 <= len(entries) <= MOST_ELEMENTS:
        raise fields["elements"].error(f"A bar needs at least 1 element, and the limit is {MOST_ELEMENTS}.")
    last = len(entries) + 1

    def element(node: Node) -> Element:
        own = node.fields(("length", *_PROPERTIES), example)
        known = {**fields, **own}
        weight = context.value(known["unit_weight"], UNIT_WEIGHT) if "unit_weight" in known else ZERO
        area, modulus = (
            context.positive(known[key], dimension) if key in known else symbol(key)
            for key, dimension in (("A", AREA), ("E", STRESS))
        )
        return Element(context.positive(own.need("length", example), LENGTH), area, modulus, weight)

    def load(node: Node) -> NodalLoad:
        example = "{point: 420, at: 2}"
        own = node.fields(("point", "at"), example)
        return NodalLoad(_node(own.need("at", example), last), context.value(own.need("point", example), FORCE))

    fixed = each(fields.need("fixed", "fixed: [1]").items(), lambda node: _node(node, last))
    if not fixed:
        raise fields["fixed"].error("The bar is unstable, as no node is fixed.", "For example: fixed: [1]")
    return Bar(tuple(each(entries, element)), tuple(sorted(set(fixed))), tuple(each(fields.entries("loads"), load)))


def _node(node: Node, last: int) -> int:
    if node.text() not in map(str, range(1, last + 1)):
        raise node.error(f"There is no node '{node.text()}'.", f"The nodes are numbered from 1 to {last}.")
    return int(node.text())


def quantity(text: str, bar: Bar, context: Context) -> Quantity:
    name, _, number = text.strip().partition("_")
    name = {"sigma": "stress", "σ": "stress"}.get(name, name)
    if name not in _AT_NODES | _IN_ELEMENTS or not number:
        raise unknown_quantity(text, ["u_2", f"R_{bar.fixed[0]}", *(f"{each}_1" for each in _IN_ELEMENTS)])
    what, count = ("node", len(bar.nodes)) if name in _AT_NODES else ("element", len(bar.elements))
    if number not in map(str, range(1, count + 1)):
        raise ProblemError(f"'{text}' names no {what} of this bar.", f"The {what}s are numbered from 1 to {count}.")
    if name == "R" and int(number) not in bar.fixed:
        raise ProblemError(f"{text} is a reaction, but node {number} is not fixed.")
    return bar_quantity(name, int(number), text)


def bar_quantity(name: str, number: int, text: str = "") -> Quantity:
    return Quantity(name, (_AT_NODES | _IN_ELEMENTS)[name], index=str(number), text=text)
