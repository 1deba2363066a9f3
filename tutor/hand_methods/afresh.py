"""What an inverse problem asks for besides its unknowns, worked with the roots in place.

What is on the page already is used, and not worked again. A value found in terms of the unknowns needs only the
roots put in. Longer new working, such as that for the diagrams, keeps its own steps.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeGuard

from sympy import Expr, Symbol

from tutor.algebra.exact import X, same
from tutor.hand_methods.direct_problem import others_asked
from tutor.hand_methods.inverse import with_roots
from tutor.model.problem import Conversion, Problem
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH, MOMENT
from tutor.notation.markup import EQUALS, Word, row
from tutor.working.detail import BRIEF, EXAM, Showing
from tutor.working.joining import Renaming, settled_steps
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Answer, Block, Definition, Equation, Heading, Paragraph, Step
from tutor.working.root_finding import put_in, with_value
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value
from tutor.working.writing import Stage as Writing
from tutor.working.writing import write

Solve = Callable[[Problem[Any]], WorkedSolution]
_MOST_IN_ONE_STEP = 8  # Lines.


@dataclass
class Afresh:
    problem: Problem[Any]
    work: Working  # Its last step is the one that puts the roots in.
    known: Mapping[Symbol, Value]
    in_unknowns: Sequence[Value]
    in_hand: Mapping[Quantity, Answer]
    conversions: tuple[Conversion, ...] = ()  # Where the page follows the units that the data were typed in.
    substituted: set[str] = field(default_factory=set)  # The names of the values that needed only the roots put in.

    def record(self, solve: Solve) -> list[Answer]:
        problem, work = self.problem, self.work
        asked = [each for each in others_asked(problem) if problem.diagrams or each not in self.in_hand]
        if not asked:
            return []
        roots = {unknown: value.value for unknown, value in self.known.items()}
        direct = replace(problem, find=tuple(asked), such_that=(), conversions=self.conversions)
        solution = solve(with_roots(direct, roots))
        answers = dict(zip(asked, solution.answers, strict=True))
        rest = {quantity: answer for quantity, answer in answers.items() if quantity not in self.in_hand}
        there = self._on_the_page(solution, answers)
        renaming = Renaming(lambda name: there.get(name, f"found.{name}"))
        work.values |= renaming.values({name: value for name, value in solution.values.items() if name not in there})
        if problem.diagrams and problem.kind == "beam":
            self._record_lengths(solution)
        steps = renaming(settled_steps(replace(solution, answers=tuple(rest.values()))))
        steps = [new for step in steps if (new := self._what_is_new(step, set(there.values())))]
        later = self._join_the_first(steps)
        used = {name for step in (work.steps[-1], *later) for block in step.blocks for name in block.showing.uses}
        if problem.diagrams == ("BM",):  # The shears have served their purpose already.
            shears = {renaming.name(name) for name, each in solution.quantities.items() if each.name == "SF"}
            self._drop_unused(shears - {renaming.name(answer.value.name) for answer in rest.values()}, later)
        if problem.diagrams and not work.cases:
            self._make_one_list(used)
        work.steps += later
        return [replace(renaming(answer), quantity=quantity) for quantity, answer in rest.items()]

    def _on_the_page(self, solution: WorkedSolution, answers: Mapping[Quantity, Answer]) -> dict[str, str]:
        """The names that the page has already for values of the new solution."""
        work = self.work
        written = [name for name in solution.values if name in work and not work.is_waiting(name)]
        there = {name: name for name in written if _are_equal(work[name].value, solution.values[name].value)}
        for found in (answer.value for answer in self.in_hand.values()):
            for name, value in solution.values.items():
                if value.label == found.label and value.value == found.value:
                    there[name] = found.name
        for quantity, answer in answers.items():
            if quantity in self.in_hand:
                sources = [solution.values[name] for name in answer.value.sources]
                copied = [each.name for each in sources if len(sources) == 1 and each.value == answer.value.value]
                there |= dict.fromkeys([answer.value.name, *copied], self.in_hand[quantity].value.name)
        for quantity, answer in answers.items():
            if quantity not in self.in_hand:
                there.pop(answer.value.name, None)
        return there

    def _record_lengths(self, solution: WorkedSolution) -> None:
        """The lengths that follow from the roots, and the beam with them marked."""
        work = self.work
        members = [each for each in self.problem.subject.members if each.length.has(*self.known)]
        blocks = work.steps[-1].blocks
        for member in reversed(members):
            if member.length not in self.known:
                work.show(Word(member.name), put_in(member.length, self.known), LENGTH)
                blocks.insert(0, blocks.pop())
        if members and (figure := solution.question.figure):
            work.figure("The beam, with the lengths found", figure.draw)
            blocks.insert(sum(member.length not in self.known for member in members), blocks.pop())

    def _what_is_new(self, step: Step, there: set[str]) -> Step | None:
        """None if it only finds again what is known, or given."""
        stated = {f"found.{left.key}" for left, right in self.problem.such_that if not isinstance(right, Quantity)}
        names = [name for name in step.names if name not in there]
        is_a_diagram = bool(self.problem.diagrams) and not step.names and any(map(_is_in_exam, step.blocks))
        if not (set(names) - stated or is_a_diagram):
            return None
        said = [block for earlier in self.work.steps for block in earlier.blocks if isinstance(block, Paragraph)]
        blocks = [self._by_substitution(each) for each in step.blocks if not defines(each, there) and each not in said]
        if names and self.substituted.issuperset(names):  # Their equations have been solved already.
            blocks = [each for each in blocks if not isinstance(each, Equation)]
        if self.problem.diagrams:
            blocks = [_not_in_brief(each) if _is_seen_on_a_diagram(each) else each for each in blocks]
        return replace(step, blocks=blocks, names=names)

    def _join_the_first(self, steps: list[Step]) -> list[Step]:
        """To the step that puts the roots in: those that substitute, or all if they are short. Returns the others."""
        page = self.work.steps[-1]
        lines = sum(_is_in_exam(block) for step in steps for block in step.blocks)
        is_short = lines <= _MOST_IN_ONE_STEP and not self.problem.diagrams
        count = max((n for n, step in enumerate(steps, 1) if self.substituted.intersection(step.names)), default=0)
        has_headings = bool(self.work.cases)
        if is_short or self.work.cases:
            count = len(steps)
        elif not page.blocks and not count:  # Its title says what is put in, so it must not be left empty.
            count = next((n for n, step in enumerate(steps, 1) if any(map(_is_in_exam, step.blocks))), 0)
            has_headings = True
        is_put_in = page.blocks or self.substituted or any(map(self._uses_a_root, steps[:count]))
        if not (is_put_in or self.work.cases):  # The title would promise a substitution that is not there.
            return steps
        for step in steps[:count]:
            if has_headings and (levels := {level for block in step.blocks for level in block.showing.levels}):
                page.blocks.append(Heading(Prose((step.title,)), showing=Showing(frozenset(levels))))
            page.blocks += step.blocks
            page.names += step.names
        return steps[count:]

    def _uses_a_root(self, step: Step) -> bool:
        formulas = [block.formula for block in step.blocks if isinstance(block, Definition)]
        formulas += [block.left - block.right for block in step.blocks if isinstance(block, Equation)]
        numbers = [leaf.value for formula in formulas for leaf in formula.leaves()]
        return any(root.value in numbers for root in self.known.values())

    def _drop_unused(self, names: set[str], later: list[Step]) -> None:
        page = self.work.steps[-1]
        others = [block for step in (page, *later) for block in step.blocks if not defines(block, names)]
        unused = (names & self.substituted) - {name for block in others for name in block.showing.uses}
        page.blocks[:] = [each for each in page.blocks if not defines(each, unused)]

    def _make_one_list(self, used: set[str]) -> None:
        """No line is written twice, and the place of a peak comes before the moments."""
        blocks = self.work.steps[-1].blocks
        in_hand = {answer.value.name for answer in self.in_hand.values()}
        for line in [block for block in blocks if defines(block, self.substituted)]:
            moments = [each for each in blocks if defines(each, in_hand) and each.value.dimension == MOMENT]
            twin = next((each for each in moments if _says_the_same(each, line)), None)
            if twin:
                label = row(line.value.label, EQUALS, twin.value.label)
                if line.value.label != twin.value.label:
                    blocks[blocks.index(twin)] = replace(twin, value=replace(twin.value, label=label))
                blocks.remove(line)
            elif line.value.value.has(X) and line.value.name not in used:
                blocks.remove(line)
            elif line.value.dimension == LENGTH and moments:
                blocks.remove(line)
                blocks.insert(blocks.index(moments[0]), line)

    def _by_substitution(self, block: Block) -> Block:
        """A value that has been found in terms of the unknowns needs only the roots put in."""
        if not isinstance(block, Definition) or block.value.value.is_Matrix:
            return block
        alike = [value for value in self.in_unknowns if value.label == block.value.label]
        formulas = [put_in(value.value, self.known, value.inputs) for value in alike]
        formula = next((each for each in formulas if same(each.value, block.value.value)), None)
        if formula is None:
            return block
        self.substituted.add(block.value.name)
        showing = replace(block.showing, uses=formula.inputs)
        formula = with_value(formula, block.value.value, formula.inputs)
        return replace(block, formula=formula, reason=Prose(), symbols=True, showing=showing)


def defines(block: object, names: set[str]) -> TypeGuard[Definition]:
    return isinstance(block, Definition) and block.value.name in names


def _are_equal(first: object, second: object) -> bool:
    """A root may be held in two forms."""
    if isinstance(first, Expr) and isinstance(second, Expr) and first.is_number and second.is_number:
        return same(first, second)
    return first == second


def _says_the_same(first: Definition, second: Definition) -> bool:
    formulas = [write(line.formula, Writing.SYMBOLS) for line in (first, second)]
    return first.value.dimension == second.value.dimension and formulas[0] == formulas[1]


def _is_in_exam(block: Block) -> bool:
    return EXAM in block.showing.levels


def _is_seen_on_a_diagram(block: Block) -> bool:
    """A plain zero, or the choice of the largest among ordinates that have been worked."""
    if not isinstance(block, Definition):
        return False
    leaves = [leaf for leaf in block.formula.leaves() if leaf.value != 0]
    is_a_copy = len(leaves) == 1 and isinstance(leaves[0], Value) and leaves[0].value == block.value.value
    return not leaves or (is_a_copy and block.value.name.startswith(("found.max(", "found.min(")))


def _not_in_brief(block: Block) -> Block:
    return replace(block, showing=replace(block.showing, levels=block.showing.levels - {BRIEF}))
