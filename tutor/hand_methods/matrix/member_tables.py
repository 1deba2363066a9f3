"""How the displacements at the coordinates deform each member, and the direction cosines of a truss."""

from collections.abc import Sequence

from sympy import Add, Expr

from tutor.algebra.exact import tidy, variable
from tutor.errors import listed
from tutor.hand_methods.matrix.elements import Bending, Element, Stretching
from tutor.hand_methods.matrix.kinematics import Kinematics, Shares
from tutor.model.structure import Member
from tutor.steps.matrices import as_entry, in_decimals
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, Worked
from tutor.working.terms import Number

_MOST_LISTED = 24


def is_truss(elements: Sequence[Element]) -> bool:
    return bool(elements) and not any(isinstance(element, Bending) for element in elements)


def record_member_table(work: Working, kinematics: Kinematics, elements: Sequence[Element]) -> None:
    if len(kinematics.structure.members) > _MOST_LISTED:
        return
    if is_truss(elements):
        _record_bars(work, kinematics, [element for element in elements if isinstance(element, Stretching)])
        return
    sways = {element.member: element.sway for element in elements if isinstance(element, Bending) and element.sway}
    extensions = {element.member: element.shares[0] for element in elements if isinstance(element, Stretching)}
    if sways:
        _say_sways(work, sways)
    if extensions:
        work.say("Resolve the end displacements along each member, to get its extension $e$.")
        rows = [[member.name, member.length, _in_symbols(shares)] for member, shares in extensions.items()]
        work.table(["Member", "$L$", "$e$"], rows)


def _say_sways(work: Working, sways: dict[Member, Shares]) -> None:
    groups: dict[Expr, list[str]] = {}
    for member, shares in sways.items():
        groups.setdefault(_in_symbols(shares), []).append(member.name)
    text = work.prose("The sway of a member is positive if its chord turns clockwise.")
    for sway, names in groups.items():
        text += work.prose(f" For {listed(names)} it is {{}}.", sway)
    work.say(text)


def _record_bars(work: Working, kinematics: Kinematics, bars: Sequence[Stretching]) -> None:
    """θ is measured towards the positive vertical coordinates, so that e = u cos θ + v sin θ."""
    is_upward = any(each.movement == "dv" and each.sign < 0 for each in kinematics.coordinates)
    way, up = ("anticlockwise", 1) if is_upward else ("clockwise", -1)
    work.say(
        f"Measure $θ$ {way} from the $x$-axis, at each member's first joint. Resolve the joint displacements along "
        "the member, to get its extension $e$."
    )
    rows: list[list[Cell]] = []
    for bar in bars:
        member = bar.member
        cosines = [_to_four_places(share) for share in (member.along.x, tidy(up * member.along.y))]
        ((length,),) = in_decimals([[member.length]])
        stiffness = Worked(Number(member.AE) / as_entry(length))
        rows.append([bar.name, length, *cosines, stiffness, _in_symbols(bar.shares[0])])
    work.table(["Member", "$L$", '$cos" "θ$', '$sin" "θ$', "$AE/L$", "$e$"], rows)


def _to_four_places(cosine: Expr) -> Cell:
    return Fixed(cosine, 4) if cosine.is_number else cosine


def _in_symbols(shares: Shares) -> Expr:
    (sizes,) = in_decimals([list(shares.values())])
    return Add(*(size * variable(f"Delta_{index + 1}") for index, size in zip(shares, sizes, strict=True)))
