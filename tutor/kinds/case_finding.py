"""What can be asked of a file with cases: `fixed.P_euler`, and expressions in such quantities."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from tutor.errors import ProblemError, SeveralErrors, Undecidable, listed
from tutor.kinds.finding import FindReader, reader_for
from tutor.kinds.groups import Group
from tutor.kinds.kind import Kind
from tutor.model.cases import Cases, of_case
from tutor.model.problem import Problem
from tutor.model.quantities import Given, Quantity
from tutor.model.structure import Structure
from tutor.reading.context import Context
from tutor.reading.formula_units import split_asked_unit


def case_names_in(text: str, names: Collection[str]) -> list[str]:
    return [name for name in re.findall(r"([A-Za-z]\w*)\.(?=[^\W\d])", text) if name in names]


@contextmanager
def in_case(lead: str) -> Iterator[None]:
    """A refusal says which case it is about."""
    try:
        yield
    except SeveralErrors as several:
        raise SeveralErrors(ProblemError(f"{lead}: {e.cause}", e.fix, e.line) for e in several.errors) from None
    except Undecidable:
        raise
    except ProblemError as error:
        raise ProblemError(f"{lead}: {error.cause}", error.fix, error.line) from None


class CasesReader(FindReader):
    def __init__(self, problem: Problem[Cases], kind: Kind[Any], context: Context) -> None:
        super().__init__(problem, kind, context)
        self.readers = {case.name: reader_for(case.problem) for case in problem.subject.cases}
        everywhere = [given for case in problem.subject.cases for given in case.problem.givens]
        agreed = [given for given in everywhere if all(each == given for each in everywhere if each.name == given.name)]
        self.givens = {given.name: given for given in agreed}

    def entry(self, text: str) -> Group:
        """What names no case is asked of each."""
        name, _, rest = text.partition(".")
        if name in self.readers and not re.search(r"[-+*/^]", rest) and not case_names_in(rest, self.readers):
            return self._group(name, rest, typed=text)
        is_about_the_unknowns = self.problem.such_that and self._reader(split_asked_unit(text)[0], False).is_readable
        if re.search(r"[A-Za-z]\.[^\W\d]", text) or is_about_the_unknowns:
            return Group((self.one(text),))
        groups = [self._group(name, text) for name in self.readers]
        return Group(
            tuple(each for group in groups for each in group.quantities),
            tuple(each for group in groups for each in group.diagrams),
            tuple(each for group in groups for each in group.unboxed),
        )

    def _group(self, name: str, text: str, typed: str = "") -> Group:
        with self._reading(name) as reader:
            group = reader.entry(text)
        quantities = [of_case(name, each) for each in group.quantities]
        if typed and group.quantities[0].typed == text:
            quantities = [replace(quantities[0], typed=typed)]
        diagrams = tuple(f"{name}.{each}" for each in group.diagrams)
        return Group(tuple(quantities), diagrams, tuple(of_case(name, each) for each in group.unboxed))

    @contextmanager
    def _reading(self, name: str) -> Iterator[FindReader]:
        reader = self.readers[name]
        facts = reader.context.ordering.facts
        with in_case(f"In case '{name}'"):
            yield reader
        for remark in reader.context.remarks:
            self.context.remark(remark)
        self.context.ordering = self.context.ordering.assuming(*reader.context.ordering.facts[len(facts) :])

    def _split(self, text: str) -> tuple[str, str]:
        name, dot, rest = text.partition(".")
        if name in self.readers and rest:
            return name, rest
        if dot and name.isidentifier():
            raise ProblemError(f"There is no case '{name}'.", f"The cases are {listed(self.readers)}.")
        raise ProblemError(f"'{text}' does not say which case it is of.", f"Write it like {min(self.readers)}.{text}.")

    def formal(self, text: str) -> Quantity:
        name, rest = self._split(text)
        if case_names_in(rest, self.readers) or not self.readers[name].may_be_one(rest):
            raise ProblemError(f"'{text}' is not one quantity.")
        with self._reading(name) as reader:
            return of_case(name, reader.single(rest))

    def _named(self, text: str) -> Quantity:
        return self.formal(text)

    def may_be_one(self, text: str) -> bool:
        name, _, rest = text.partition(".")
        return self.readers[name].may_be_one(rest) if name in self.readers else super().may_be_one(text)

    def operand(self, text: str, in_a_condition: bool = False) -> Quantity | Given:
        name, _, rest = text.partition(".")
        if name not in self.readers or not rest or case_names_in(rest, self.readers):
            return super().operand(text, in_a_condition)
        with self._reading(name) as reader:
            found = reader.operand(rest)
            if isinstance(found, Quantity):
                return of_case(name, replace(found, typed=rest))
            if found.name in reader.symbols and (
                reader.problem.such_that or isinstance(reader.problem.subject, Structure)
            ):
                return of_case(name, reader.single(rest))
        number = self.problem.subject.number(name)
        return replace(found, name=f"{found.name}{',' if '_' in found.name else '_'}{number}")
