"""What a bar problem gives."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from string import ascii_uppercase

from tutor.algebra.exact import ZERO, total
from tutor.errors import listed
from tutor.kinds.bar.check import overlap
from tutor.kinds.bar.model import SIZES_IN_WORDS, AtNode, Bar, Element
from tutor.kinds.kind import Field, FileData, Idle
from tutor.model.outlines import Outline
from tutor.model.sections import Section
from tutor.model.units import AREA, DEFLECTION, EXPANSION, FORCE, LENGTH, STIFFNESS, STRESS, TEMPERATURE, UNIT_WEIGHT
from tutor.reading.context import Context
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.section_shapes import read_section

MOST_ELEMENTS = 100

_SECTION_SIZES = ("b", "d", "inner")
_WORDS = {"point": "load", "A": "area", "b": "width", "d": "diameter or depth", "inner": "inner diameter"}
_ELEMENTS = "[{length: 200, A: 2500}, {length: 200, A: 2000}]"
_PROPERTIES = (  # Of an element. Each may also stand at the top of the file, for the elements that do not give it.
    Field("length", "length", LENGTH, "200 mm", default="L"),
    Field("A", "area", AREA, "2500 mm2", default="A"),
    Field("E", "modulus E", STRESS, "200 GPa", default="E"),
    Field("unit_weight", "unit weight", UNIT_WEIGHT, "78.5 kN/m^3", default="0", sign="any"),
    Field("alpha", "coefficient of expansion", EXPANSION, "12e-6", default="alpha", sign="not negative"),
    Field("temperature", "rise in temperature", TEMPERATURE, "40", default="0", sign="any"),
)
FIELDS = (
    Field("elements", "elements", example=_ELEMENTS),
    Field("fixed", "fixed nodes", example="[1]"),
    Field("loads", "loads at the nodes", example="[{point: 10 kN, at: 2}]"),
    Field("section", "section of every element", example="{shape: circle, d: 20 mm}"),
    *_PROPERTIES,
    Field("gap", "gap before a rigid stop", example="{at: 3, size: 1 mm}"),
    Field("parallel", "elements are side by side", example="true"),
)


def read(data: FileData) -> Bar:
    entries = data.node("elements").items()
    if not 1 <= len(entries) <= MOST_ELEMENTS:
        raise data.node("elements").error(f"A bar needs at least 1 element, and the limit is {MOST_ELEMENTS}.")
    bar = Bar(tuple(each(enumerate(entries, start=1), lambda entry: _element(*entry, data))), ())
    _check_joined(bar, data.node("elements"))
    last = bar.nodes[-1]
    actions = each(data.fields.entries("loads"), lambda node: _load(node, last, data.context))
    moved = tuple(action for key, action in actions if key == "displacement")
    fixed = {*each(data.fields.entries("fixed"), lambda node: _node(node, last)), *(each.node for each in moved)}
    loads = tuple(action for key, action in actions if key == "point")
    bar = replace(bar, fixed=tuple(sorted(fixed)), loads=loads, moved=moved)
    if bar.is_composite and bar.has_weight:
        raise data.node("elements").error("The tutor takes no self-weight on bars side by side.", "Add it to the load.")
    if "gap" in data:
        return _with_gap(bar, data)
    if fixed:
        return bar
    if bar.has_weight or total(load.size for load in loads) != 0:
        raise _unstable(data)
    return replace(bar, fixed=(1,), is_free=True)


def _unstable(data: FileData) -> Exception:
    node = data.fields.get("fixed", data.fields.owner)
    return node.error("The bar is unstable, as no node is fixed.", "For example: fixed: [1]")


def _with_gap(bar: Bar, data: FileData) -> Bar:
    example = "gap: {at: 3, size: 1 mm}"
    context = data.context
    own = data.node("gap").fields(("at", "size"), example)
    at = _node(own.need("at", example), bar.nodes[-1])
    size = context.value(replace(own.need("size", example), key="gap"), DEFLECTION)
    if not context.require(size, or_zero=True):
        raise own["size"].error("A gap cannot be negative.")
    if any(each.node == at for each in bar.moved):
        raise own["at"].error(f"Node {at} has both a gap and a given displacement.", "Keep only one of them.")
    if at in bar.fixed:
        context.remark(f"Node {at} has the gap, so it is taken as free until the gap closes.")
    bar = replace(bar, fixed=tuple(node for node in bar.fixed if node != at), gap=AtNode(at, size))
    if not bar.fixed:
        raise _unstable(data)
    if not context.unknowns and context.ordering.known_sign(overlap(bar)) is None:
        context.require(overlap(bar))
        context.remark("The gap is taken to be small enough to close.")
    return bar


def _element(number: int, node: Node, bar: FileData) -> Element:
    context = bar.context
    own = node.fields(("section", "k", "nodes", *(field.key for field in _PROPERTIES)), f"elements: {_ELEMENTS}")
    data = FileData(bar.kind, _PROPERTIES, Fields(bar.fields | own, node), context)
    start, end = _ends(number, own, bar)
    with _placed(context, f"of element {number}", shared=set(bar.fields) - set(own)):
        if "k" in own:
            own.allow_only(("k", "nodes"), "a spring")
            return Element(start, end, k=context.positive(own["k"], STIFFNESS))
        section = _section(own if "A" in own or "section" in own else bar.fields, context)
        temperature = data.value("temperature")
        return Element(
            start,
            end,
            unit_weight=data.value("unit_weight"),
            A=Outline(section, context.ordering).area if section else data.value("A"),
            E=data.value("E"),
            length=data.value("length"),
            section=section,
            alpha=data.value("alpha") if temperature != 0 else ZERO,
            temperature=temperature,
        )


def _ends(number: int, own: Fields, bar: FileData) -> tuple[int, int]:
    if "nodes" not in own:
        return (1, 2) if "parallel" in bar and bar.node("parallel").flag() else (number, number + 1)
    ends = sorted(_node(node, MOST_ELEMENTS + 1) for node in own["nodes"].items())
    if len(ends) != 2 or ends[0] == ends[1]:
        raise own["nodes"].error("An element joins two different nodes.", "For example: nodes: [2, 3]")
    return ends[0], ends[1]


def _check_joined(bar: Bar, node: Node) -> None:
    reached = {1}
    for _ in bar.elements:
        reached.update(*({each.start, each.end} for each in bar.elements if reached & {each.start, each.end}))
    if loose := [number for number in bar.nodes if number not in reached]:
        raise node.error(f"No elements join node {loose[0]} to node 1.", "Number the nodes from 1, with none left out.")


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


def _load(node: Node, last: int, context: Context) -> tuple[str, AtNode]:
    """A force or a given displacement, with its key."""
    example = "{point: 420, at: 2}"
    own = node.fields(("point", "displacement", "at"), example)
    at = _node(own.need("at", example), last)
    key, dimension = ("displacement", DEFLECTION) if "displacement" in own else ("point", FORCE)
    own.allow_only((key, "at"), f"a {key}")
    with _placed(context, f"at node {at}"):
        return key, AtNode(at, context.value(own.need(key, example), dimension))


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
    """By its number, or by the letter that the page gives it."""
    for number in range(1, last + 1):
        if node.text() in (str(number), ascii_uppercase[number - 1 : number] or str(number)):
            return number
    raise node.error(f"There is no node '{node.text()}'.", f"The nodes are numbered from 1 to {last}.")


def idle_keys(bar: Bar, asked: set[str]) -> Iterator[Idle]:
    if not bar.is_heated:
        yield Idle(("alpha",), "no temperature changes")
    elif len(bar.supports) < 2 and bar.is_in_series and asked <= {"stress", "force", "R", "U"}:
        yield Idle(("alpha", "temperature"), "the bar is free to expand, so heat causes no stress")
