"""The quantities of a beam, frame or truss."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.errors import ProblemError, listed
from tutor.model.quantities import COUNTS, DIMENSIONS, EXTREMES, MOMENT_IN_WORDS, Quantity, of_end, of_joint
from tutor.model.structure import End, Structure
from tutor.model.units import ENERGY, LENGTH, RATIO
from tutor.reading.context import Context
from tutor.reading.masses import vibration_quantity
from tutor.reading.method_quantities import matrix_quantity, plastic_quantity, rolling_quantity
from tutor.reading.names import few, find_end, find_joint
from tutor.reading.places import refuse_unclear_span
from tutor.reading.quantities import read_quantity, unknown_quantity
from tutor.reading.reactions import whole_reaction

_REACTIONS = ("V", "H", "M")
_MOVEMENTS = ("dv", "dh", "theta")
_AT_ENDS = ("M", "F", "FEM", "DF", "theta")
_ALONG = ("BM", "SF", "AF", *_MOVEMENTS)
_WHOLE = {"U": ENERGY} | dict.fromkeys(COUNTS, RATIO)


def bending_moment_for(structure: Structure, joint: str) -> Quantity | None:
    """The bending moment at a joint. None where several members meet, or where none bends."""
    if structure.kind == "beam":
        return Quantity("BM", DIMENSIONS["BM"], at=structure.places[joint].x)
    ends = [end for end in structure.ends_at[joint] if not structure.member(end).is_bar]
    if not 1 <= len(ends) <= 2:
        return None
    # Sagging has its everyday meaning in the more level member, looked at from the left.
    runs = {end: structure.ordering.sample(structure.member(end).toward(end).x) for end in ends}
    end = max(ends, key=lambda each: abs(runs[each]))
    member = structure.member(end)
    starts_here = runs[end] > 0 if abs(runs[end]) > 1e-9 else end == member.ends[0]
    return of_end("BM", end, ZERO) if starts_here else of_end("BM", end.opposite, member.length)


class QuantityReader:
    def __init__(self, structure: Structure, context: Context) -> None:
        self.structure = structure
        self.context = context

    def read(self, text: str) -> Quantity:
        quantity = self._as_meant(read_quantity(text, self.plain, self.x), text.strip())
        inner = quantity.of or quantity
        roams = inner.name in _ALONG and inner.at is None and inner.joint is None
        if roams and inner.name == "SF" and inner.end and self.structure.floor_beams:  # The shear in a panel.
            return quantity if quantity.of else replace(quantity, at=ZERO)
        if quantity.name in EXTREMES:
            if roams and inner.end is None and quantity.name.startswith("arg") and self.structure.kind != "beam":
                raise ProblemError(f"'{text}' needs a member to measure along.", f"For example: {quantity.name}(BM_AB)")
        elif roams and not (inner.name == "theta" and inner.end):
            raise ProblemError(f"'{text}' needs a position.", f"Write {inner.key}@2, or max({inner.key}).")
        return quantity

    def _as_meant(self, quantity: Quantity, text: str) -> Quantity:
        structure, inner = self.structure, quantity.of or quantity
        moment = MOMENT_IN_WORDS.fullmatch(text)
        if (
            moment
            and moment["place"] in structure.places
            and (bending := bending_moment_for(structure, moment["place"]))
        ):
            return replace(bending, text=text)
        moves = quantity.of is not None or "moving" in self.context.givens.keys
        is_always_zero = inner.name == "M" and inner.joint and structure.turns_freely_at(inner.joint)
        if moves and is_always_zero and (bending := bending_moment_for(structure, str(inner.joint))):
            self.context.remark(f"In '{text}', M_{inner.joint} is read as the bending moment at {inner.joint}.")
            return replace(quantity, of=bending) if quantity.of else replace(bending, text=text)
        if quantity.of is None or inner.formula is None:
            return quantity
        of_one_part = replace(quantity, of=inner.parts[-1])
        is_a_value = quantity.name in ("max", "min") or quantity.at is not None
        share = inner.formula.operands[-1]
        if is_a_value and inner.formula.operator == "/" and isinstance(share, Expr) and share.is_positive:
            return replace(quantity, formula=replace(inner.formula, operands=(replace(of_one_part, text=""), share)))
        self.context.remark(f"In '{text}', R_{inner.joint} is read as its part {inner.parts[-1]}.")
        return of_one_part

    def plain(self, text: str, where: str | None) -> Quantity:
        if where is None and (special := self._of_one_family(text)):
            return special
        name, _, subscript = text.replace("_left", "").partition("_")
        name = {"slope": "theta"}.get(name, name)
        if where is None and text in _WHOLE:
            return Quantity(text, _WHOLE[text])
        if where is None and name == "contraflexure" and subscript.isdecimal() and int(subscript) > 0:
            self.need_beam(text)
            return Quantity(name, LENGTH, index=str(int(subscript)))
        if where is None and (joint := find_joint(subscript, self.structure.places)):
            if name in ("R", *_REACTIONS, *_MOVEMENTS):
                return self.at_joint(name, joint)
            subscript, where = "", joint
        run = self.run(text, subscript) if subscript and name in _AT_ENDS + _ALONG else []
        if where is None and run and name in _AT_ENDS:
            return self.at_end(text, name, run)
        if name in _ALONG:
            quantity = Quantity(name, DIMENSIONS[name], left="_left" in text)
            return self.along_members(text, quantity, run, where) if run else self.along(quantity, where)
        joint, member = self.structure.joints[0].name, self.structure.members[0].name
        examples = [f"{n}_{joint}" for n in _REACTIONS + _MOVEMENTS] + [
            f"{n}_{member}" for n in ("M", "F", "FEM", "DF")
        ]
        raise unknown_quantity(text, [*examples, "BM@x", "SF@x", "max(BM)", *_WHOLE])

    def _of_one_family(self, text: str) -> Quantity | None:
        return (
            vibration_quantity(text, self.context)
            or matrix_quantity(text, self.structure)
            or plastic_quantity(text, self.structure, self.context)
            or rolling_quantity(text, self.structure)
        )

    def at_joint(self, name: str, joint: str) -> Quantity:
        structure = self.structure
        ends = structure.ends_at[joint]
        if name in ("R", *_REACTIONS) and joint not in structure.support_at:
            if name == "M" and (bending := bending_moment_for(structure, joint)):
                return bending
            fix = f"For the moment in a member there, ask for M_{ends[0]}." if name == "M" else ""
            raise ProblemError(f"{name}_{joint} is a reaction, but joint {joint} has no support.", fix)
        if name == "R":
            return whole_reaction(structure, structure.support_at[joint], self.context)
        if name == "theta" and not structure.rigid_ends_at(joint) and len(ends) > 1:
            raise ProblemError(
                f"Joint {joint} is a hinge, so each member turns differently there.",
                f"Ask for {few([f'theta_{end}' for end in ends])}.",
            )
        return of_joint(name, joint)

    def run(self, text: str, subscript: str) -> list[End]:
        """The member that is named, in pieces if it has joints within it."""
        end = find_end(subscript, self.structure.places)
        run = self.structure.pieces(end) if end else []
        if not run:
            names = [member.name for member in self.structure.members]
            raise ProblemError(
                f"'{text}' names no joint or member of this {self.structure.kind}.",
                f"The joints are {few(self.structure.places)}; the members are {few(names)}.",
            )
        return run

    def at_end(self, text: str, name: str, run: list[End]) -> Quantity:
        if run[1:] and name in ("FEM", "DF"):
            raise self.in_pieces(text, run)
        if run[1:] and name == "F":
            self.context.remark(f"The force may change at {run[0].far}, so '{text}' is read as the force in {run[0]}.")
        return of_end(name, run[0])

    def in_pieces(self, text: str, run: list[End]) -> ProblemError:
        return ProblemError(
            f"'{text}' runs over more than one member, as there is a joint at {run[0].far}.",
            f"Ask for it in {listed(run, 'or')}.",
        )

    def along_members(self, text: str, quantity: Quantity, run: list[End], where: str | None) -> Quantity:
        if where is None:
            if run[1:]:
                raise self.in_pieces(text, run)
            return replace(quantity, end=run[0])
        whole, joints = End(run[0].near, run[-1].far), self.structure.distances_in(run)
        if where in joints and not where.isdigit():
            at = joints[where]
        else:
            with self.context.along(joints[whole.far], whole):
                at = self.context.parse(where, LENGTH)
        self.context.within(at, ZERO, joints[whole.far], f"member {whole}")
        end, at = replace(self.structure, ordering=self.context.ordering).locate_in(run, at, quantity.left)
        return replace(quantity, end=end, at=at)

    def along(self, quantity: Quantity, where: str | None) -> Quantity:
        structure = self.structure
        if where is None:
            return quantity
        if structure.kind == "beam" or where not in structure.places:
            self.need_beam(f"{quantity.name}@{where}")
            return replace(quantity, at=self.x(where))
        if quantity.name in _MOVEMENTS:
            return self.at_joint(quantity.name, where)
        ends = structure.ends_at[where]
        if len(ends) > 2:
            raise ProblemError(f"Several members meet at {where}.", f"Name one, as in {quantity.name}_{ends[0]}@0.")
        member = structure.member(ends[0 if quantity.left else -1])
        return replace(quantity, end=member.ends[0], at=ZERO if member.start.name == where else member.length)

    def need_beam(self, text: str) -> None:
        if self.structure.kind != "beam":
            raise ProblemError(
                f"'{text}' is for beams, where x says which member is meant.",
                f"Name the member, as in BM_{self.structure.members[0].name}@2.",
            )

    def x(self, text: str) -> Expr:
        places = self.structure.places
        if text in places and not text.isdigit():
            return places[text].x
        if self.structure.kind == "beam":
            refuse_unclear_span(text, self.structure, self.context)
        x = self.context.parse(text, LENGTH)
        if self.structure.kind != "beam":
            return x
        return self.context.within(x, self.structure.joints[0].place.x, self.structure.joints[-1].place.x, "the beam")
