"""When standard results are the shortest route, and so the default."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.standard.halves import half_of
from tutor.hand_methods.standard.layout import Layout
from tutor.hand_methods.standard.own_loads import own_loads, span_loads
from tutor.hand_methods.standard.parts import Part
from tutor.hand_methods.standard.plan import displacements_in, is_quoted, layout_for, table_for
from tutor.hand_methods.standard.springs import sharing_of
from tutor.model.loads import (
    SpanLoad,
    SpreadLoad,
)
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.standard_cases import Loading, Triangle, Udl
from tutor.steps.standard_cases.loadings import places_of

_MOST_PARTS = 3  # With more than these, a general method is no longer than the sum of standard results.
_MOST_LOADS = 3


def why_it_is_shortest(problem: Problem[Structure]) -> str | None:
    """None where another method is likely to be as short."""
    if sharing_of(problem):
        return "the load is shared in proportion to known stiffnesses"
    if (half := half_of(problem)) and len({size for _, _, size in half.loads}) == 1:
        return "by symmetry, half of the beam is a cantilever"
    layout = layout_for(problem)
    if layout is None or not _quotes_what_matters(layout, problem):
        return None
    table = table_for(problem)
    if table is not None and len(table.redundants) + 2 == len(layout.redundants):
        return None  # A fixed beam that has to be released at one end.
    loads = [(part, each.loading) for (part, _), acting in own_loads(layout).items() for each in acting]
    most_parts = _MOST_PARTS if len(layout.redundants) < 2 else 1
    if len(layout.parts) > most_parts or len(loads) > _MOST_LOADS:
        return None
    if not all(_is_well_known(part, loading) for part, loading in loads):
        return None
    return "the answer follows from a few standard results"


def _quotes_what_matters(layout: Layout, problem: Problem[Structure]) -> bool:
    """Statics is as short for the forces in a determinate structure."""
    if not layout.is_determinate:
        return all(is_quoted(layout, quantity) for quantity in problem.find)
    if moves := displacements_in(problem):
        return all(is_quoted(layout, quantity) for quantity in moves)
    return _is_one_known_moment(layout, problem) and all(is_quoted(layout, quantity) for quantity in problem.find)


def _is_one_known_moment(layout: Layout, problem: Problem[Structure]) -> bool:
    """Such as wL²/8 or Wab/L."""
    loads = span_loads(layout, layout.parts[0])
    only_moments = all((quantity.of or quantity).name == "BM" for quantity in problem.find)
    if len(layout.parts) > 1 or len(loads) != 1 or not only_moments:
        return False
    is_at_the_peak = all(quantity.of is not None or quantity.at == _x_of(layout, loads[0]) for quantity in problem.find)
    return problem.kind == "beam" and is_at_the_peak


def _x_of(layout: Layout, load: SpanLoad) -> Expr:
    """Of a load's middle, along a beam."""
    part = layout.parts[0]
    place = (load.start + load.end) / 2 if isinstance(load, SpreadLoad) else load.at
    return tidy(layout.structure.places[part.first].x + part.turn * place)


def _is_well_known(part: Part, loading: Loading) -> bool:
    """Few students remember the results for a load that covers some of a span."""
    if not isinstance(loading, Udl | Triangle) or places_of(loading) == [0, part.length]:
        return True
    if part.is_cantilever:
        return isinstance(loading, Udl) or loading.start == 0
    middle = part.length / 2
    return isinstance(loading, Udl) and places_of(loading) in ([0, middle], [middle, part.length])
