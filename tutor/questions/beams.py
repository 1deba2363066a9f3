"""A beam by its textbook name: "A propped cantilever AB of span 6 m is fixed at A"."""

from tutor.model.geometry import UP
from tutor.model.loads import SpreadLoad
from tutor.model.structure import Structure, Support
from tutor.model.units import LENGTH
from tutor.questions.loads import Say
from tutor.questions.supports import support_phrases
from tutor.working.prose import Prose, series


def beam_in_words(beam: Structure, say: Say, simple: bool) -> Prose:
    """Its name, its lengths and its supports. With `simple`, pins and rollers are not told apart."""
    name = _name_of(beam)
    article = "An" if name[0] in "aeiou" else "A"
    letters = joined(list(beam.places))
    lengths = series([say(f"{member.name} = {{}}", (member.length, LENGTH)) for member in beam.members])
    supports = support_phrases(beam, say, simple)
    if name == "fixed beam" or (name == "simply supported beam" and simple):
        if len(beam.members) == 1:
            return say(f"{article} {name} {letters} has a span of {{}}.", (beam.members[0].length, LENGTH))
        return say(f"{article} {name} {letters} has {{}}.", lengths)
    if beam.floats:
        what = (
            f"A uniform beam {letters}"
            if beam.loads_of(SpreadLoad)
            else f"A uniform beam {letters}, whose own weight is neglected,"
        )
        if len(beam.members) == 1:
            return say(f"{what} has a length of {{}} and floats on water.", (beam.members[0].length, LENGTH))
        return say(f"{what} floats on water. It has {{}}.", lengths)
    if not supports:
        return say(f"A beam {letters} has {{}}, and no supports.", lengths)
    if name == "propped cantilever" and simple:
        wall, prop = sorted(beam.supports, key=_kind_of)
        supports = say(f"fixed at {wall.joint} and propped at {prop.joint}")
    if len(beam.members) == 1:
        measure = "length" if name == "cantilever" else "span"
        span = beam.members[0].length, LENGTH
        return say(f"{article} {name} {letters} of {measure} {{}} is {{}}.", span, supports)
    return say(f"{article} {name} {letters} has {{}}. It is {{}}.", lengths, supports)


def joined(joints: list[str]) -> str:
    """ABC, or P1-P2-P3."""
    return ("" if all(len(joint) == 1 for joint in joints) else "-").join(joints)


def _name_of(beam: Structure) -> str:
    first, *_, last = beam.places
    kinds = sorted(_kind_of(support) for support in beam.supports)
    at_the_ends = all(support.joint in (first, last) for support in beam.supports)
    if beam.hinges or beam.releases or "other" in kinds:
        return "beam"
    if len(kinds) > 2:
        return "continuous beam"
    if kinds == ["simple", "simple"]:
        return "simply supported beam" if at_the_ends else "overhanging beam"
    names = {("fixed",): "cantilever", ("fixed", "simple"): "propped cantilever", ("fixed", "fixed"): "fixed beam"}
    return names.get(tuple(kinds), "beam") if at_the_ends else "beam"


def _kind_of(support: Support) -> str:
    if support.kind == "fixed":
        return "fixed"
    is_plain = support.k is None and support.rotational_k is None and UP in support.holds
    return "simple" if is_plain and support.kind in ("pin", "roller") else "other"
