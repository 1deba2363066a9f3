"""What a bar problem gives."""

from functools import partial

from tutor.kinds.bar.model import Bar, Element, NodalLoad
from tutor.kinds.kind import Field, FileData
from tutor.model.units import AREA, FORCE, LENGTH, STRESS, UNIT_WEIGHT
from tutor.reading.context import Context
from tutor.reading.nodes import Fields, Node, each

MOST_ELEMENTS = 100

_ELEMENTS = "[{length: 200, A: 2500}, {length: 200, A: 2000}]"
_PROPERTIES = (  # Of an element. Each may also stand at the top of the file, for the elements that do not give it.
    Field("A", "area", AREA, "2500 mm2", default="A"),
    Field("E", "modulus E", STRESS, "200 GPa", default="E"),
    Field("unit_weight", "unit weight", UNIT_WEIGHT, "78.5 kN/m^3", default="0", sign="any"),
)
FIELDS = (
    Field("elements", "elements", example=_ELEMENTS),
    Field("fixed", "fixed nodes", example="[1]"),
    Field("loads", "loads at the nodes"),
    *(Field(field.key, f"{field.words} of every element") for field in _PROPERTIES),
)


def read(data: FileData) -> Bar:
    entries = data.node("elements").items()
    if not 1 <= len(entries) <= MOST_ELEMENTS:
        raise data.node("elements").error(f"A bar needs at least 1 element, and the limit is {MOST_ELEMENTS}.")
    last = len(entries) + 1
    fixed = each(data.node("fixed").items(), partial(_node, last=last))
    if not fixed:
        raise data.node("fixed").error("The bar is unstable, as no node is fixed.", "For example: fixed: [1]")
    elements = each(entries, partial(_element, bar=data))
    loads = each(data.fields.entries("loads"), partial(_load, last=last, context=data.context))
    return Bar(tuple(elements), tuple(sorted(set(fixed))), tuple(loads))


def _element(node: Node, bar: FileData) -> Element:
    example = f"elements: {_ELEMENTS}"
    own = node.fields(("length", "A", "E", "unit_weight"), example)
    data = FileData(bar.kind, _PROPERTIES, Fields(bar.fields | own, node), bar.context)
    return Element(
        unit_weight=data.value("unit_weight"),
        A=data.value("A"),
        E=data.value("E"),
        length=bar.context.positive(own.need("length", example), LENGTH),
    )


def _load(node: Node, last: int, context: Context) -> NodalLoad:
    example = "{point: 420, at: 2}"
    own = node.fields(("point", "at"), example)
    return NodalLoad(_node(own.need("at", example), last), context.value(own.need("point", example), FORCE))


def _node(node: Node, last: int) -> int:
    if node.text() not in map(str, range(1, last + 1)):
        raise node.error(f"There is no node '{node.text()}'.", f"The nodes are numbered from 1 to {last}.")
    return int(node.text())
