"""Superposition on one cantilever, set out case by case: all that is asked for each load alone, and then the sums."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from sympy import Expr

from tutor.hand_methods.standard.cantilever_cases import Case
from tutor.hand_methods.standard.displacements import Displacements
from tutor.hand_methods.standard.own_loads import with_sign
from tutor.hand_methods.standard.page import Title
from tutor.hand_methods.standard.words import case_in_words
from tutor.model.structure import End
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.terms import Term, Value, add_up


class Wanted(NamedTuple):
    title: Title
    place: Expr  # From the fixed end.
    way: str
    why: str = ""


def record_case_by_case(moves: Displacements, cases: Sequence[Case], wanted: Sequence[Wanted]) -> None:
    """The brief working has each sum in one line."""
    page, work = moves.page, moves.page.work
    with work.only(BRIEF):
        sums = [add_up(_quoted(moves, case, each) for case in cases) for each in wanted]
        for each, whole in zip(wanted, sums, strict=True):
            work.show(each.title.label, whole, each.title.dimension, each.why)
    page.explain_letters(add_up(sums), cases[0].part)
    sections = list(dict.fromkeys(each.place for each in wanted if not cases[0].part.joint_at(each.place)))
    with work.only(EXAM, FULL):
        shares = []
        for case in cases:
            work.heading(f"Case {case.number}: {{}}", case_in_words(page, case.part, case.acting))
            shares.append([_share(moves, case, each, sections) for each in wanted])
        work.heading("Add the cases")
        for each, parts in zip(wanted, zip(*shares, strict=True), strict=True):
            page.let(each.title, add_up(parts), each.why)


def _quoted(moves: Displacements, case: Case, wanted: Wanted) -> Term:
    result = case.acting.signed(moves.quote(case.part, case.acting, wanted.place, wanted.way))
    return with_sign(result, case.part.turn if wanted.way == "theta" else 1)


def _share(moves: Displacements, case: Case, wanted: Wanted, sections: list[Expr]) -> Value:
    """`sections` are the places that have no joint to name them."""
    page, part, place, way = moves.page, case.part, wanted.place, wanted.way
    if case.has_a_straight_end and place == case.reach:
        return case.at_its_end(way)
    joint = part.joint_at(place)
    if joint:
        title = moves.title_for(joint, way)
    else:
        below = "x" + "′" * sections.index(place)
        title = replace(wanted.title, name=f"{way}_at_{below}", label=page.label("θ" if way == "theta" else "δ", below))
    if known := page.work.get(f"{title.key}_load{case.number}"):
        return known
    if not case.ends_before(place):
        return page.share(title, int(case.number), _quoted(moves, case, wanted))
    straight = End(case.joint, joint) if case.joint and joint else "Beyond the load, the beam"
    return page.share(title, int(case.number), case.beyond(place, way), f"{straight} stays straight")
