"""A solution's diagrams as arrays of numbers, and on matplotlib's axes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sympy import Expr, Symbol

from tutor.algebra.curves import Curve
from tutor.algebra.exact import X, symbol
from tutor.errors import ProblemError, listed
from tutor.hand_methods.solving import diagrams_of, work_out
from tutor.kinds.problem_files import asking
from tutor.model.problem import Problem, values_in
from tutor.model.quantities import Quantity
from tutor.model.structure import Member, Structure
from tutor.model.units import ANGLE, LENGTH, RATIO
from tutor.reading.context import Context
from tutor.reading.nodes import suggestion
from tutor.sampling.sampler import CarefulSampler
from tutor.working.naming import words_for
from tutor.working.records import Figure
from tutor.working.solution import WorkedSolution

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_POINTS = 61  # In each smooth stretch: so that halves, thirds, quarters and fifths are among them.
_OTHER_NAMES = {"deflection": "dv", "slope": "theta", "moment": "BM", "shear": "SF", "BMD": "BM", "SFD": "SF"}
_REACH = 0.2  # Of a frame's greatest ordinate, as a share of its size.
_CENTRED: dict[str, Any] = {"ha": "center", "va": "center", "fontsize": "small"}
Array = NDArray[np.float64]


class Diagram(NamedTuple):
    """In the problem's units and signs. At a jump, x is repeated with the value on each side."""

    x: Array
    values: Array


def diagram(solution: WorkedSolution, name: str, sizes: Mapping[str, object]) -> Diagram:
    problem = _with_numbers(solution, sizes)
    quantity = _quantity(problem, name)
    if _is_a_whole_frame(problem, quantity):
        example = f"{quantity.name}_{problem.subject.members[0].name}"
        raise ProblemError("A frame has one diagram for each member.", f"Name the member, as in '{example}'.")
    return _sampled(_curves(problem, solution.method, quantity)[0])


def plot(solution: WorkedSolution, name: str, ax: "Axes | None", sizes: Mapping[str, object]) -> "Axes":
    problem = _with_numbers(solution, sizes)
    quantity = _quantity(problem, name)
    diagrams = [_sampled(curve) for curve in _curves(problem, solution.method, quantity)]
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.subplots(layout="constrained")[1]
    unit = problem.units.text(quantity.dimension)
    words = words_for(quantity) or quantity.key
    label = words[0].upper() + words[1:] + (f" ({unit})" if unit else "")
    if not _is_a_whole_frame(problem, quantity):
        _plot_along(ax, diagrams[0], problem, quantity, label)
    elif quantity.name in ("dv", "dh"):
        across, down = (_curves(problem, solution.method, replace(quantity, name=each)) for each in ("dh", "dv"))
        _plot_deflected(ax, problem.subject, [*map(_sampled, across)], [*map(_sampled, down)])
    else:
        _plot_on_frame(ax, problem.subject, diagrams, quantity.name, label)
    return ax


def _with_numbers(solution: WorkedSolution, sizes: Mapping[str, object]) -> Problem[Any]:
    """The problem with the given sizes in place, and an inverse problem's answer too."""
    problem = solution.problem
    dimensions = dict(problem.dimensions)
    if strangers := [name for name in sizes if name not in dimensions]:
        raise ProblemError(f"The problem has no symbol {strangers[0]}.", suggestion(strangers[0], dimensions))
    context = Context(problem.units)
    values = {symbol(name): context.parse(str(size), dimensions.get(name, RATIO)) for name, size in sizes.items()}
    if problem.such_that:
        found = {symbol(a.quantity.key): a.value.value for a in solution.answers if a.quantity.name == "symbol"}
        values |= {unknown: root.xreplace(values) for unknown, root in found.items()}
        problem = replace(problem, such_that=(), find=tuple(q for q in problem.find if q.name != "symbol"))
    must_be_positive = [*values.values(), *(fact.xreplace(values) for fact in problem.ordering.facts)]
    if any(value.is_negative for value in must_be_positive):
        raise ProblemError(f"These values of {listed(sizes)} do not fit the problem.", "Keep each load on its member.")
    return problem.with_symbols(values)


def _quantity(problem: Problem[Any], name: str) -> Quantity:
    if name.startswith("IL"):
        return asking(problem, [name]).find[0]
    stem, mark, member = name.partition("_")
    try:
        inner = asking(problem, [f"max({_OTHER_NAMES.get(stem, stem)}{mark}{member})"]).find[0].of
    except ProblemError:
        inner = None
    if inner is None or inner.at is not None or inner.joint is not None or inner.name in ("M", "F", "FEM", "DF"):
        raise ProblemError(f"This problem has no diagram '{name}'.", "Try BM, SF, AF, deflection, BM_AB or IL(V_A).")
    return inner


def _is_a_whole_frame(problem: Problem[Any], quantity: Quantity) -> bool:
    return problem.kind in ("frame", "truss") and quantity.name != "IL" and quantity.end is None


def _curves(problem: Problem[Any], method: str, quantity: Quantity) -> Sequence[Curve]:
    if quantity.name != "IL":
        return diagrams_of(problem, method, quantity)
    worked = work_out(replace(problem, find=(replace(quantity, at=None),), method=None))
    figures = [block for step in worked.steps for block in step.blocks if isinstance(block, Figure)]
    if not (lines := [figure.curve for figure in figures if figure.curve]):
        raise ProblemError(f"{quantity} is zero wherever the load stands.")
    return lines[-1:]


def _sampled(curve: Curve) -> Diagram:
    parts = [part for piece in curve.pieces for part in (piece.start, piece.end, piece.function.expression)]
    _refuse_symbols(parts)
    graph = CarefulSampler(_no_size, X).graph(curve)
    places = [np.linspace(stretch.start, stretch.end, _POINTS) for stretch in graph.stretches]
    values = [[stretch.function(float(x)) for x in xs] for stretch, xs in zip(graph.stretches, places, strict=True)]
    return Diagram(np.concatenate(places), np.concatenate(values))


def _refuse_symbols(values: Sequence[Expr]) -> None:
    if names := sorted({each.name for value in values for each in value.free_symbols - {X}}):
        example = ", ".join(f"{name}=1" for name in names)
        raise ProblemError(f"A diagram needs numbers for {listed(names)}.", f"Give them after its name: {example}")


def _no_size(each: Symbol) -> float:
    raise AssertionError(f"{each} should have been refused")


def _plot_along(ax: "Axes", line: Diagram, problem: Problem[Any], quantity: Quantity, label: str) -> None:
    (drawn,) = ax.plot(line.x, line.values, label=label)
    ax.fill_between(line.x, line.values, color=drawn.get_color(), alpha=0.15)
    ax.axhline(0, color="black", linewidth=0.8)
    ax.set_xlabel(f"x ({problem.units.text(ANGLE if problem.kind == 'ring-beam' else LENGTH)})")
    ax.set_ylabel(label)
    if quantity.name in ("dv", "dip"):  # Downward is positive, and is drawn downward.
        ax.yaxis.set_inverted(True)


def _plot_on_frame(ax: "Axes", frame: Structure, diagrams: list[Diagram], name: str, label: str) -> None:
    """Moments stand on the tension side. Other values stand above a member, seen with its first joint on the left."""
    scale = _REACH * _draw_members(ax, frame) / (max(abs(each.values).max() for each in diagrams) or 1)
    for member, (distances, values) in zip(frame.members, diagrams, strict=True):
        points, along = _points_on(member, distances)
        below = np.column_stack([along[:, 1], -along[:, 0]])
        tips = points + below * (values * (scale if name == "BM" else -scale))[:, None]
        ax.fill(*np.vstack([points, tips[::-1]]).T, facecolor=("C0", 0.15), edgecolor="C0")
        for index in _worth_writing(values):
            outward = tips[index] - points[index]
            if (size := np.hypot(*outward)) > 1e-9:
                across, up = outward / size
                text = f"{values[index]:.4g}".replace("-", "−")
                ax.annotate(text, tuple(tips[index]), (18 * across, 8 * up), textcoords="offset points", **_CENTRED)
    ax.margins(0.15)
    ax.set_title(label)


def _worth_writing(values: Array) -> set[int]:
    """The two ends and the peaks; or the middle, if nothing changes."""
    if np.allclose(values, values[0]):
        return {len(values) // 2}
    return {0, int(values.argmax()), int(values.argmin()), len(values) - 1}


def _plot_deflected(ax: "Axes", frame: Structure, across: list[Diagram], down: list[Diagram]) -> None:
    greatest = max(abs(each.values).max() for each in (*across, *down))
    scale = _REACH / 2 * _draw_members(ax, frame) / (greatest or 1)
    for member, right, sinking in zip(frame.members, across, down, strict=True):
        points = _points_on(member, sinking.x)[0]
        moves = np.column_stack([np.interp(sinking.x, *right), -sinking.values])
        ax.plot(*(points + scale * moves).T, color="C0")
    ax.set_title(f"Deflected shape (× {scale:.3g})")


def _draw_members(ax: "Axes", frame: Structure) -> float:
    """Returns the frame's size."""
    _refuse_symbols(list(values_in(frame.joints)))
    lines = [_points_on(member, np.linspace(0, float(member.length), _POINTS))[0] for member in frame.members]
    for line in lines:
        ax.plot(*line.T, color="black")
    ax.set_aspect("equal")
    return float(np.ptp(np.vstack(lines), axis=0).max())


def _points_on(member: Member, distances: Array) -> tuple[Array, Array]:
    """The point at each distance along a member, and the unit tangent there."""
    if member.arc is None:
        start, along = (np.array([float(v.x), float(v.y)]) for v in (member.start.place, member.along))
        return start + np.outer(distances, along), np.tile(along, (len(distances), 1))
    arc, radius = member.arc, float(member.arc.radius)
    centre, spoke, lead = (np.array([float(v.x), float(v.y)]) for v in (arc.centre, arc.spoke, arc.lead))
    cosines, sines = np.cos(distances / radius), np.sin(distances / radius)
    points = centre + np.outer(cosines, spoke) + np.outer(sines, lead)
    return points, (np.outer(cosines, lead) - np.outer(sines, spoke)) / radius
