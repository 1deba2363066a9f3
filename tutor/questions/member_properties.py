"""The rigidities, strengths and other properties of a structure's members, in words."""

from collections.abc import Iterator

from sympy import Expr, Symbol

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.model.problem import Problem
from tutor.model.structure import Member, Structure
from tutor.model.units import AREA, EXPANSION, FORCE, LENGTH, MOMENT, RIGIDITY, SECOND_MOMENT, STRESS
from tutor.notation.expressions import working_form
from tutor.notation.markup import Markup
from tutor.questions.loads import Say
from tutor.working.prose import Prose, series

_PROPERTIES = {  # By symbol, in the order that they are stated.
    "E": ("$E$", STRESS),
    "G": ("$G$", STRESS),
    "I": ("The second moment of area", SECOND_MOMENT),
    "A": ("The area", AREA),
    "EI": ("The flexural rigidity", RIGIDITY),
    "AE": ("The axial rigidity", FORCE),
    "M_p": ("The plastic moment", MOMENT),
    "f_y": ("$f_y$", STRESS),
    "α": ("$α$", EXPANSION),
    "d": ("The depth", LENGTH),
}
_EI, _I = Symbol("EI", positive=True), Symbol("I", positive=True)
_AS_TYPED = {"M_p": "Mp", "f_y": "fy", "α": "alpha"}
_Property = tuple[str, Expr | None]  # Its symbol and its value. A rigidity of None is infinite.
_Groups = dict[Expr | None, list[str]]  # The names of the members that have each value.


def property_sentences(structure: Structure, say: Say, plastic: bool, stiffness_matters: bool) -> list[Prose]:
    """A property that is only its own symbol, such as EI, is mentioned only where the answer depends on stiffness."""
    found: dict[str, _Groups] = {symbol: {} for symbol in _PROPERTIES}
    is_in_I = _is_in_multiples_of_I(structure)
    for member in structure.members:
        for symbol, value in _properties_of(member, plastic):
            if symbol == "EI" and value is not None and is_in_I:
                symbol, value = "I", tidy(value / _EI * _I)
            found[symbol].setdefault(value, []).append(member.name)
    sentences = []
    taken = []
    for symbol, groups in found.items():
        is_bare = set(map(str, groups)) == {symbol}
        if _is_one_number(structure, groups):
            taken.append(say(f"${symbol}$ = {{}}", (next(iter(groups)), _PROPERTIES[symbol][1])))
        elif groups and (stiffness_matters or not is_bare):
            sentences.append(_sentence(structure, symbol, groups, say))
    if taken:
        sentences.append(say("Take {}.", series(taken)))
    if any(member.shearing for member in structure.members):
        sentences.append(say("Include shear deformation."))
    return sentences + _origin_of_tapers(structure, say)


def _is_in_multiples_of_I(structure: Structure) -> bool:
    """Then a member that was left as EI is stated as I, like the others."""
    bending = [member for member in structure.members if not member.is_bar]
    has_I = any("I" in dict(member.parts) for member in bending)
    return has_I and all(member.EI is None or tidy(member.EI / _EI).is_number for member in bending)


def rigidity_labels(problem: Problem[Structure], say: Say) -> tuple[dict[str, Markup], Prose]:
    """For the figure, 2I and I by each member's name; and for its caption, what I is. None if they are not simple."""
    bending = [member for member in problem.subject.members if not member.is_bar]
    parts = [dict(member.parts) for member in bending]
    letter, sizes = "EI", [member.EI for member in bending]
    if all("I" in each for each in parts) and len({each.get("E") for each in parts}) == 1:
        letter, sizes = "I", [each["I"] for each in parts]
    if len(set(sizes)) < 2 or any(member.EI is None or member.section for member in bending):
        return {}, Prose()
    known = [size for size in sizes if size is not None]
    if not all(size.is_number for size in known):
        return {member.name: working_form(size) for member, size in zip(bending, known, strict=True)}, Prose()
    typed = [each.value for each in problem.conversions if each.name == letter]
    unit = typed[0] if letter == "I" and len(typed) == 1 else min(known)
    multiples = [tidy(size / unit) for size in known]
    if not all((4 * multiple).is_Integer for multiple in multiples):
        return {}, Prose()
    labels = {member.name: working_form(n * Symbol(letter)) for member, n in zip(bending, multiples, strict=True)}
    return labels, say(f" (${letter}$ = {{}})", (unit, _PROPERTIES[letter][1]))


def _properties_of(member: Member, plastic: bool) -> Iterator[_Property]:
    """A rigidity is stated as it was given: whole, by its factors, or by a section."""
    factors = dict(member.parts)
    for symbol, value in (("E", factors.get("E")), ("f_y", member.fy), ("α", member.alpha)):
        if value is not None:
            yield symbol, value
    if member.shearing and str(member.shearing.G) != "G":
        yield "G", member.shearing.G
    if "A" in factors:
        if not member.section:
            yield "A", factors["A"]
    elif member.AE or member.is_bar:
        yield "AE", member.AE
    if not member.is_bar:
        yield from _in_bending(member, plastic)


def _in_bending(member: Member, plastic: bool) -> Iterator[_Property]:
    factors = dict(member.parts)
    if "I" not in factors:
        yield "EI", member.EI
    elif not member.section:
        yield "I", factors["I"]
    if plastic and not member.My:
        yield "M_p", member.Mp
    if member.depth is not None and not member.section:
        yield "d", member.depth


def _sentence(structure: Structure, symbol: str, groups: _Groups, say: Say) -> Prose:
    subject, dimension = _PROPERTIES[symbol]

    def amount(value: Expr | None) -> Prose:
        return say("infinite") if value is None else say("{}", (value, dimension))

    if None in groups and symbol == "EI":
        rigid = groups[None]
        text = say(f"{listed(rigid)} {'are' if len(rigid) > 1 else 'is'} rigid.")
        others = {value: names for value, names in groups.items() if value is not None}
        return series([_sentence(structure, symbol, others, say), text], " ", " ") if others else text
    if not _is_uniform(structure, groups):
        parts = [amount(value) + f" for {listed(names)}" for value, names in groups.items()]
        return say(f"{subject} is {{}}.", series(parts, last=", and "))
    (value,) = groups
    if str(value) == _AS_TYPED.get(symbol, symbol):
        return say(f"${symbol}$ is constant.")
    return say(f"{subject} is {{}}.", amount(value))


def _is_one_number(structure: Structure, groups: _Groups) -> bool:
    numbers = [value for value in groups if value is not None and value.is_number]
    return bool(numbers) and _is_uniform(structure, groups)


def _is_uniform(structure: Structure, groups: _Groups) -> bool:
    """Whether one value serves all the members, or as many as bend."""
    if len(groups) > 1:
        return False
    (names,) = groups.values()
    bending = [member for member in structure.members if not member.is_bar]
    return len(names) in (len(structure.members), len(bending))


def _origin_of_tapers(structure: Structure, say: Say) -> list[Prose]:
    origins = [member.start.name for member in structure.members if member.is_tapered and not member.is_bar]
    return [say(f"Here $x$ is measured from {listed(origins, 'or')}.")] if origins else []
