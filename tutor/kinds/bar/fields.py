"""What a bar problem gives."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from tutor.errors import listed
from tutor.kinds.bar.areas import SIZES_IN_WORDS
from tutor.kinds.bar.model import Bar, Element, NodalLoad
from tutor.kinds.kind import Field, FileData
from tutor.model.outlines import Outline
from tutor.model.sections import Section
from tutor.model.units import AREA, FORCE, LENGTH, STRESS, UNIT_WEIGHT
from tutor.reading.context import Context
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.section_shapes import read_section

MOST_ELEMENTS = 100

_SECTION_SIZES = ("b", "d", "inner")
_WORDS = {"point": "load", "A": "area", "b": "width", "d": "diameter or depth", "inner": "inner diameter"}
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
    Field("section", "section of every element", example="{shape: circle, d: 20 mm}"),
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
    elements = each(enumerate(entries, start=1), lambda entry: _element(*entry, data))
    loads = each(data.fields.entries("loads"), partial(_load, last=last, context=data.context))
    return Bar(tuple(elements), tuple(sorted(set(fixed))), tuple(loads))


def _element(number: int, node: Node, bar: FileData) -> Element:
    example = f"elements: {_ELEMENTS}"
    context = bar.context
    own = node.fields(("length", "A", "section", "E", "unit_weight"), example)
    data = FileData(bar.kind, _PROPERTIES, Fields(bar.fields | own, node), context)
    with _placed(context, f"of element {number}", shared=set(bar.fields) - set(own)):
        section = _section(own if "A" in own or "section" in own else bar.fields, context)
        return Element(
            unit_weight=data.value("unit_weight"),
            A=Outline(section, context.ordering).area if section else data.value("A"),
            E=data.value("E"),
            length=context.positive(own.need("length", example), LENGTH),
            section=section,
        )


def _section(fields: Fields, context: Context) -> Section | None:
    if "section" not in fields:
        return None
    node = fields["section"]
    if "A" in fields:
        raise node.error("The area is given twice, by 'A' and by 'section'.", "Keep only one of them.")
    section = read_section(node, context)
    if section.shape not in SIZES_IN_WORDS:
        raise node.error(f"A bar's section must be a {listed(SIZES_IN_WORDS, 'or')}.", "Or give its area, A.")
    return section


def _load(node: Node, last: int, context: Context) -> NodalLoad:
    example = "{point: 420, at: 2}"
    own = node.fields(("point", "at"), example)
    at = _node(own.need("at", example), last)
    with _placed(context, f"at node {at}"):
        return NodalLoad(at, context.value(own.need("point", example), FORCE))


@contextmanager
def _placed(context: Context, where: str, shared: Collection[str] = ()) -> Iterator[None]:
    """Each change of unit made inside says where its value belongs, unless its key is `shared` by the whole bar."""
    before = len(context.conversions)
    yield
    for index, conversion in enumerate(context.conversions[before:], start=before):
        is_of_a_section = conversion.name in _SECTION_SIZES
        if ("section" if is_of_a_section else conversion.name) not in shared:
            words = _WORDS.get(conversion.name, conversion.name)
            context.conversions[index] = replace(conversion, name=f"{words} {where}")


def _node(node: Node, last: int) -> int:
    if node.text() not in map(str, range(1, last + 1)):
        raise node.error(f"There is no node '{node.text()}'.", f"The nodes are numbered from 1 to {last}.")
    return int(node.text())
