"""What a bar problem gives."""

from tutor.algebra.exact import ZERO, symbol
from tutor.kinds.bar.model import Bar, Element, NodalLoad
from tutor.kinds.kind import Field, FileData
from tutor.model.units import AREA, FORCE, LENGTH, STRESS, UNIT_WEIGHT
from tutor.reading.nodes import Node, each

MOST_ELEMENTS = 100
_PROPERTIES = ("A", "E", "unit_weight")
_ELEMENTS = "[{length: 200, A: 2500}, {length: 200, A: 2000}]"
FIELDS = (
    Field("elements", "elements", example=_ELEMENTS),
    Field("fixed", "fixed nodes", example="[1]"),
    Field("loads", "loads at the nodes"),
    *(Field(key, f"{key} of every element") for key in _PROPERTIES),
)


def read(data: FileData) -> Bar:
    fields, context = data.fields, data.context
    example = f"elements: {_ELEMENTS}"
    entries = data.node("elements").items()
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

    fixed = each(data.node("fixed").items(), lambda node: _node(node, last))
    if not fixed:
        raise fields["fixed"].error("The bar is unstable, as no node is fixed.", "For example: fixed: [1]")
    return Bar(tuple(each(entries, element)), tuple(sorted(set(fixed))), tuple(each(fields.entries("loads"), load)))


def _node(node: Node, last: int) -> int:
    if node.text() not in map(str, range(1, last + 1)):
        raise node.error(f"There is no node '{node.text()}'.", f"The nodes are numbered from 1 to {last}.")
    return int(node.text())
