"""The points of contraflexure, as one short table beside an exam's BMD. Full detail works each with its span."""

from sympy import Expr, preorder_traversal

from tutor.algebra.exact import X
from tutor.algebra.polynomials import Polynomial
from tutor.model.structure import Member
from tutor.model.units import LENGTH
from tutor.notation.markup import EQUALS, NOUGHT, row
from tutor.sketch.single_spans import in_decimals
from tutor.steps.end_moments.symmetry import mirror_images
from tutor.steps.internal_forces import InternalForces, has_nested_roots, moment_at_end
from tutor.steps.joint_forces import DIAGRAMS_STEP
from tutor.working.prose import prose, series
from tutor.working.records import Cell, Table, TableRow
from tutor.working.terms import Number, add_up, distance, terms_of
from tutor.working.writing import Stage, write

_MOST_MEMBERS = {"beam": 5, "frame": 4}
_LONGEST_MOMENT = 150  # Numbers, symbols and operations.
_LONGEST_ROOT = 12  # Operations, in a root that has symbols.


def record_contraflexure_table(forces: InternalForces, from_shears: bool = True) -> dict[str, list[Expr]]:
    """Returns the places, by the name of each member. The mirror image of a member gets no row.

    Without `from_shears`, the BMD is straight in every member, and similar triangles take the place of the table.
    """
    work, structure = forces.work, forces.structure
    places: dict[str, list[Expr]] = {}
    if len(forces.bending) > _MOST_MEMBERS.get(structure.kind, 0):
        return places
    twins = mirror_images(structure) or {}
    worked: list[set[str]] = []
    rows: list[TableRow] = []
    uses: list[str] = []
    for member in forces.bending:
        with work.if_decidable():
            places[member.name] = _places(forces, member)
        if places.get(member.name) and {twins.get(end.near) for end in member.ends} not in worked:
            worked.append({end.near for end in member.ends})
            if not from_shears:
                _by_similar_triangles(forces, member)
                continue
            rows += _rows(forces, member, places[member.name])
            uses += forces.profile("BM", member).stretches[0].formula.inputs
    if rows:
        if not work.is_in_step(DIAGRAMS_STEP):
            work.step("Values for the SFD and BMD", key=DIAGRAMS_STEP)
        head = ["Member", "Bending moment $M_x = 0$", "Point of contraflexure"]
        work.add(Table([head], rows), uses)
    return places


def _by_similar_triangles(forces: InternalForces, member: Member) -> None:
    work = forces.work
    moments = (moment_at_end(forces.applied, end) for end in member.ends)
    near, far = (Number(work.ordering.magnitude(moment.value), moment.inputs) for moment in moments)
    reason = f"In {member.name}, from {member.start.name}, by similar triangles"
    work.show(f"x_{{{member.name}}}", distance(member.length) * near / (near + far), LENGTH, reason)


def _places(forces: InternalForces, member: Member) -> list[Expr]:
    """Where the moment passes through zero; not where it jumps across it."""
    if member.arc is not None:
        return []
    curve = forces.profile("BM", member).curve
    if any(has_nested_roots(piece) or not isinstance(piece.function, Polynomial) for piece in curve.pieces):
        return []
    if any(_is_long(piece.function.expression) for piece in curve.pieces):
        return []
    jumps = [piece.start for piece in curve.pieces if curve.at(piece.start) != 0]
    roots = [root for root in curve.sign_changes() if root not in jumps]
    return roots if all(root.is_number or root.count_ops() <= _LONGEST_ROOT for root in roots) else []


def _is_long(moment: Expr) -> bool:
    """Its roots would be slow to find, and too long to print."""
    return bool(moment.free_symbols - {X}) and sum(1 for _ in preorder_traversal(moment)) > _LONGEST_MOMENT


def _rows(forces: InternalForces, member: Member, places: list[Expr]) -> list[TableRow]:
    work, profile = forces.work, forces.profile("BM", member)
    rows = []
    for stretch in profile.stretches:
        own = [place for place in places if profile.stretch_at(place) is stretch]
        if own and X in stretch.formula.value.free_symbols:
            moment = add_up(part for part in terms_of(stretch.formula) if part.value != 0)
            equation = prose("{}", row(write(moment, Stage.NUMBERS), EQUALS, NOUGHT))
            roots = series([work.prose("{}", (in_decimals(place), LENGTH)) for place in own])
            cells: list[Cell] = [member.name, equation, prose(f"$x$ = {{}} from {member.start.name}", roots)]
            rows.append(TableRow(cells))
    return rows
