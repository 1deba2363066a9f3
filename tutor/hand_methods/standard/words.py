"""The sentences that say how a structure is seen."""

from collections.abc import Mapping

from tutor.errors import listed
from tutor.hand_methods.standard.layout import Layout
from tutor.hand_methods.standard.own_loads import Acting
from tutor.hand_methods.standard.page import LOAD_WORDS, Page
from tutor.hand_methods.standard.parts import Part
from tutor.hand_methods.standard.redundants import Redundant, is_elastic, ways_held
from tutor.model.structure import End
from tutor.model.units import LENGTH
from tutor.steps.standard_cases import CANTILEVER, FIXED, GUIDED, PROPPED, SIMPLE, Moment, Turning
from tutor.steps.standard_cases.loadings import DIMENSIONS, places_of
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Unknown
from tutor.working.terms import Value, term

_SPANS = {CANTILEVER: "a cantilever", SIMPLE: "a simply supported beam", PROPPED: "a propped cantilever",
          FIXED: "a fixed beam", GUIDED: "a beam with one end fixed and the other guided"}  # fmt: skip
_DISPLACEMENTS = {"dv": "deflection", "dh": "horizontal displacement", "theta": "slope"}


def idea_in_words(page: Page) -> str:
    """For a structure with nothing removed."""
    layout = page.layout
    part = layout.parts[0]
    loads = page.own_loads[part, part.way]
    if len(layout.parts) > 1 or layout.links or _springs(layout) or not loads:
        return layout_in_words(layout)
    if len(loads) == 1:
        return f"Use the standard results for {_SPANS[part.ends]} with a {LOAD_WORDS[type(loads[0].loading)]}."
    return f"Superposition: take each load alone on {_SPANS[part.ends]}, and add the results."


def case_in_words(page: Page, part: Part, acting: Acting) -> Prose:
    """Such as "upward UDL of 12 kN/m on AB"."""
    work, loading, sign = page.work, acting.loading, acting.sign
    size = term(loading.size).value
    is_named = isinstance(loading.size, Unknown) or (isinstance(loading.size, Value) and bool(loading.size.name))
    if not is_named and size.could_extract_minus_sign():
        size, sign = -size, -sign
    what = LOAD_WORDS[type(loading)]
    if isinstance(loading, Moment | Turning):
        what = f"{'clockwise' if sign * part.turn > 0 else 'anticlockwise'} {what}"
    elif part.way == "dh":
        what = f"{'rightward' if sign > 0 else 'leftward'} {what}"
    elif sign < 0:
        what = f"upward {what}"
    if isinstance(loading.size, Value) and is_named:
        load = work.prose(f"{what} {{}}", loading.size.label)
    else:
        load = work.prose(f"{what} of {{}}", (size, DIMENSIONS[type(loading)]))
    places = places_of(loading)
    joints = [part.joint_at(place) or "" for place in places]
    if len(places) == 2 and all(joints):
        return load + f" on {part.name if places == [0, part.length] else End(*joints)}"
    if len(places) == 2:
        return load + work.prose(
            f" from {{}} to {{}}, measured from {part.first}", *((each, LENGTH) for each in places)
        )
    load += f" at {joints[0]}" if joints[0] else work.prose(f" at {{}} from {part.first}", (places[0], LENGTH))
    if isinstance(loading, Moment) and part.ends == SIMPLE and part.way == "dv" and places[0] in (0, part.length):
        sags = (sign > 0) == (places[0] == 0)
        return load + f", which bends {part.name} {'downward' if sags else 'upward'}"
    if len(page.layout.parts) > 1:
        return load + f", on the {'cantilever' if part.is_cantilever else 'span'} {part.name}"
    return load


def layout_in_words(layout: Layout) -> str:
    sentences = [_part_in_words(layout, part) for part in layout.parts]
    if _springs(layout):
        sentences.append("A spring yields by its reaction divided by its stiffness.")
    for joint, link in layout.links.items():
        if link.bar is not None and joint not in layout.owners:
            sentences.append(f"The bar {link.bar.name} is in series with the beam, so their deflections add.")
    return " ".join(sentences)


def _springs(layout: Layout) -> list[str]:
    supports = layout.structure.supports
    held = [
        (support, way) for support in supports for way in ways_held(support) if (support.joint, way) in layout.holds
    ]
    return list(dict.fromkeys(support.joint for support, way in held if is_elastic(support, way)))


def _part_in_words(layout: Layout, part: Part) -> str:
    if part.is_cantilever and layout.owners[part.first] is not part:
        if part.EI is None:
            return f"{part.name} is rigid, and rotates with {part.first}."
        return f"{part.name} is a cantilever from {part.first}, and rotates with {part.first}."
    if part.EI is None:
        return f"{part.name} is rigid, so it stays straight."
    if part.is_cantilever:
        return f"{part.name} is a cantilever fixed at {part.first}."
    hinges = [
        joint for joint in (part.first, part.last) if (joint, "dv") not in layout.holds and joint in layout.pinned
    ]
    if part.ends == SIMPLE and hinges:
        return f"{part.name} is simply supported, and rests on the hinge at {listed(hinges, 'and at')}."
    return f"{part.name} is {_SPANS[part.ends]}."


def removal_in_words(layout: Layout, sizes: Mapping[Redundant, Value]) -> Prose:
    sentences = []
    for place in dict.fromkeys((each.kind, each.place) for each in sizes):
        here = [each for each in sizes if (each.kind, each.place) == place]
        sentences.append(_removal(layout, here, series([prose("{}", sizes[each].label) for each in here])))
    return series(sentences, " ", " ")


def _removal(layout: Layout, here: list[Redundant], sizes: Prose) -> Prose:
    first, place = here[0], here[0].place
    if first.kind == "bar":
        return prose("Replace the bar {} by its tension {}.", place, sizes)
    if first.kind == "moment":
        return prose("Cut the beam over {}, and apply the sagging moment {} to both spans.", place, sizes)
    if first.kind == "hinge":
        left, right = (layout.part_with(push.member).name for push in first.pushes if push.member)
        return prose(
            "Separate the hinge {}. Its force {} acts upward on {} and downward on {}.", place, sizes, left, right
        )
    support = layout.structure.support_at[place]
    if is_elastic(support, first.pushes[0].way):
        return prose("Replace the spring at {} by its reaction {}.", place, sizes)
    if any(joint == place for joint, _ in layout.holds):
        return prose("Take {} as the redundant, and release {} in that direction.", sizes, place)
    return prose(
        f"Replace the support at {{}} by its {'reactions' if len(here) > 1 else 'reaction'} {{}}.", place, sizes
    )


def condition_in_words(layout: Layout, redundant: Redundant) -> str:
    place, way = redundant.place, redundant.pushes[0].way
    if redundant.kind == "hinge":
        return f"Both sides of {place} deflect equally."
    if redundant.kind == "moment":
        return f"Both spans have the same slope at {place}."
    if redundant.kind == "bar":
        return f"The ends of {place} move apart by its extension."
    structure = layout.structure
    if is_elastic(structure.support_at[place], way):
        return f"The {_DISPLACEMENTS[way]} at {place} equals that of the spring."
    imposed = structure.rotation_at(place) != 0 if way == "theta" else bool(structure.settlement_at(place))
    return f"The {_DISPLACEMENTS[way]} at {place} {'equals that of the support' if imposed else 'is zero'}."
