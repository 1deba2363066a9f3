"""One entry of `find`, or one side of a condition: a quantity by any of its names, or an expression, in any unit."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from tutor.algebra.exact import symbol
from tutor.errors import ProblemError, listed
from tutor.kinds.groups import Group, group_named
from tutor.kinds.kind import Kind
from tutor.kinds.other_names import Ambiguous, significant_words
from tutor.kinds.registry import kind_named
from tutor.model.problem import Problem, values_in
from tutor.model.quantities import Formula, Given, Quantity
from tutor.model.space_truss import SpaceTruss
from tutor.model.structure import Structure
from tutor.model.units import LENGTH, RATIO
from tutor.notation.names import GREEK
from tutor.reading.context import Context
from tutor.reading.derived import derived_quantity
from tutor.reading.expressions import first_name_in, names_in
from tutor.reading.formula_units import dimension_of, in_unit, is_one_number, split_asked_unit
from tutor.reading.spelling import plain_spelling
from tutor.reading.units import split_unit
from tutor.reading.vocabulary import Vocabulary

if TYPE_CHECKING:
    from tutor.reading.formulas import FormulaReader

_AT_COLLAPSE = [significant_words(words) for words in ("collapse load", "ultimate load", "plastic collapse load")]
_PLASTIC_MOMENT = [significant_words(f"plastic moment {rest}") for rest in ("", "capacity", "required")]
_WITH_A_PLACE = re.compile(r"(?P<name>[^@+*/^]+?)(?:@| (?:at|over) )(?P<place>[^@]+)")
_LARGEST_SIZE = re.compile(r"max\( *(?:abs\((\w+)\)|\|(\w+)\|) *\)", re.IGNORECASE)


class FindReader:
    def __init__(self, problem: Problem[Any], kind: Kind[Any], context: Context) -> None:
        self.problem, self.kind, self.context = problem, kind, context
        self.symbols = {each.name for each in problem.symbols}
        self.givens: Mapping[str, Given] = {each.name: each for each in problem.givens}

    @property
    def _letters(self) -> set[str]:
        return {*self.symbols, *self.context.givens.lets, *self.context.givens.settled}

    def formal(self, text: str) -> Quantity:
        """In the spelling of the manual."""
        subject = self.problem.subject
        if isinstance(subject, Structure | SpaceTruss) and (derived := derived_quantity(text, subject)):
            return replace(derived, text=text)
        if isinstance(subject, Structure) and re.search("stress|sigma|tau|^Zp?$", text):
            from tutor.reading.member_stresses import stress_quantity  # Most files need not wait for it to load.

            if stress := stress_quantity(text, self.problem, self.context):
                return replace(stress, text=text)
        return self.kind.quantity(text, self.problem, self.context)

    def entry(self, text: str) -> Group:
        body, unit = split_asked_unit(text)
        group = None
        if not self._is_formal(body) and body not in self.symbols:
            group = group_named(body, self.problem, self.kind.quantities, self.formal)
        if group is None:
            return Group((self.one(text),))
        if unit is None:
            return group
        suffix = text.removeprefix(body)
        return replace(group, quantities=tuple(self.one(f"{each}{suffix}") for each in group.quantities), unboxed=())

    def _is_formal(self, text: str) -> bool:
        with suppress(ProblemError):
            return bool(re.fullmatch(r"\w+", text) and self.formal(text))
        return False

    def one(self, text: str, in_a_condition: bool = False) -> Quantity:
        body, unit = split_asked_unit(text)
        if unit is None:
            found = self._without_unit(text, in_a_condition)
            if found.name == "frequency" and "natural" in text.lower() and not in_a_condition:
                self.context.remark("The natural frequency is given in Hz. For rad/s, ask for omega.")
            return replace(found, typed=text)
        try:
            found = self._without_unit(body, in_a_condition)
        except ProblemError:
            with suppress(ProblemError):  # In "force in MN", the unit is a member.
                return replace(self._named(text), typed=text)
            raise
        return replace(in_unit(replace(found, typed=body), unit, self.problem.units), typed=text)

    def single(self, text: str) -> Quantity:
        """By any of its names, but not an expression."""
        name = self._symbol_spelt(text)
        if name and (self.problem.such_that or not self._is_formal(text)):
            return replace(self._unknown(name, text), typed=text)
        return replace(self._named(text), typed=text)

    def left_side(self, text: str) -> Quantity:
        return self.one(text, in_a_condition=True)

    def right_side(self, text: str) -> Quantity | None:
        if re.fullmatch(r"[^\W\d]\w*@[^@()]+", text) and self.may_be_one(text):
            return self.formal(text)
        reader = self._reader(text, in_a_condition=True)
        is_a_key = [each.name in self.givens and each.name not in self.context.givens for each in reader.named]
        if any(is_a_key) or any(isinstance(each, Quantity) for each in reader.named):
            return self._expression(reader)
        if (
            re.search("[_@]|m(?:ax|in) *\\(", text)
            and not names_in(text) <= self._letters | self.context.vocabulary.asked
        ):
            reader.read()  # It was meant for a quantity, and this says what is wrong with it.
        return None

    def _without_unit(self, text: str, in_a_condition: bool) -> Quantity:
        name = self._symbol_spelt(text)
        if name and self.problem.such_that and not in_a_condition:
            return self._unknown(name, text)
        fault = None
        if self.may_be_one(text):
            try:
                found = self._named(text) if name is None else self.formal(text)
                return self._as_meant(found) if in_a_condition else found
            except Ambiguous:
                raise
            except ProblemError as error:
                fault = error
        if not in_a_condition:
            if text in self.context.givens.lets:
                raise ProblemError(f"{text} is asked for, but 'let' gives it a value.", "Remove it from 'let'.")
            if name:
                return self._unknown(name, text)
        reader = self._reader(text, in_a_condition)
        if fault and not (name or re.search(r"[-+*/^(|×√²³]|^[0-9]|ratio of", text) and reader.named):
            raise fault
        return self._expression(reader)

    def _symbol_spelt(self, text: str) -> str | None:
        spellings = {name: (name, name.replace("_", ""), GREEK.get(name, name)) for name in sorted(self.symbols)}
        return next((name for name, ways in spellings.items() if text in ways), None)

    def _unknown(self, name: str, text: str) -> Quantity:
        """A symbol of the problem, which an inverse or collapse problem gives a value."""
        return Quantity("symbol", self.context.dimension_of(name), index=name, text=text)

    def may_be_one(self, text: str) -> bool:
        """`BM@L/2` is one quantity, with arithmetic in its place. `BM@3/V_A` and `dv@3/L` are not."""
        found = _WITH_A_PLACE.fullmatch(re.sub(r"^(IL|max|min) *\(.*?\)(?= *@)", r"\1", text))
        if found is None:
            return not re.search(r"[+*/^×]", re.sub(r"\((?:[^()]|\([^()]*\))*\)|\+ve", "", text))
        place = split_unit(found["place"], None)[0]
        if not re.search(r"[-+*/^×−]| [A-Z]\w*_", place[1:]) or re.fullmatch(
            r"\([^()]*\)|(?:the )?mid-\w+|\w+-\w+[0-9]", place
        ):
            return "_" not in place or names_in(place) <= self._letters
        strangers = names_in(place) - self._letters - {"L", "l"}
        names_a_quantity = any(not name.islower() or "_" in name for name in strangers)
        return not names_a_quantity and not re.match(r" *[0-9.]+ */ *[^0-9 ]", place)

    def _named(self, text: str) -> Quantity:
        try:
            found = self.formal(text)
        except ProblemError:
            from tutor.kinds.plain_names import PlainNames  # Most files need not wait for it to load.

            names = PlainNames(self.problem, self.kind.quantities, self.formal, self._letters, self.context)
            if plain := self._at_collapse(text) or names.read(text):
                return plain
            raise
        if re.fullmatch(r".*@ *[0-9.]+ *[*/] *[0-9.]+", text):
            self.context.remark(f"In '{text}', all that follows the @ is read as the place.")
        return found

    def _at_collapse(self, text: str) -> Quantity | None:
        structure, words = self.problem.subject, significant_words(text)
        if not isinstance(structure, Structure):
            return None
        if words in _PLASTIC_MOMENT and "Mp" in self.symbols:
            return self._unknown("Mp", "Mp")
        if words not in _AT_COLLAPSE:
            return None
        sizes = [
            getattr(load, key) for load in structure.loads for key in ("size", "first", "last") if hasattr(load, key)
        ]
        names = {each.name for size in sizes for each in size.free_symbols}
        if len(names) > 1:  # In W/L, the L is a length.
            names -= {each.name for value in values_in(structure.joints) for each in value.free_symbols}
        if len(names) != 1:
            raise Ambiguous(
                f"'{text}' needs one symbol that stands for the load.",
                f"Ask for {listed(sorted(names), 'or')}." if names else "Write the load as W, or ask for load_factor.",
            )
        name = names.pop()
        return self._unknown(name, name)

    def _as_meant(self, found: Quantity) -> Quantity:
        """Nobody puts the moment reaction of a pin, which is 0, in a condition or a formula."""
        structure = self.problem.subject
        is_a_reaction = isinstance(structure, Structure) and found.name == "M" and found.joint
        if is_a_reaction and structure.turns_freely_at(found.joint):
            self.context.remark(f"Here {found} is read as the bending moment at {found.joint}.")
            return self.formal(f"BM@{found.joint}")
        return found

    def _reader(self, text: str, in_a_condition: bool) -> "FormulaReader":
        from tutor.reading.formulas import FormulaReader  # Most files need not wait for it to load.

        text = _LARGEST_SIZE.sub(lambda found: f"abs(max {found[1] or found[2]})", text)
        if ratio := re.fullmatch(r"(?:the )?ratio of (.+?) to (.+)", text, re.IGNORECASE):
            text = f"({ratio[1]})/({ratio[2]})"
        return FormulaReader(text, partial(self.operand, in_a_condition=in_a_condition), self._letters, self.context)

    def _expression(self, reader: "FormulaReader") -> Quantity:
        formula = reader.read()
        if isinstance(formula, Quantity):
            return formula
        if not isinstance(formula, Formula):
            formula = Formula("+", (formula,))
        scales = [each for each in formula.operands if each in (1000, 10**6)]
        if scales and formula.operator in "*/" and len(reader.named) == 1 and any(dimension_of(formula, "").powers):
            self.context.remark(
                f"In '{reader.typed}', {scales[0]} does not change the unit. For that, write 'in mm' or the like."
            )
        return Quantity("combination", dimension_of(formula, reader.typed), text=reader.typed, formula=formula)

    def operand(self, text: str, in_a_condition: bool = False) -> Quantity | Given:
        """A name in an expression: a symbol, else a quantity, else a value at the top of the file."""
        is_one_symbol = first_name_in(plain_spelling(text)) == text
        name = self._symbol_spelt(text) or (names_in(text).pop() if is_one_symbol and names_in(text) else text)
        if name in self._letters:
            if (
                name not in self.problem.keys
                and self._is_formal(text)
                and not (text in ("F", "K") and isinstance(self.problem.subject, Structure))
            ):
                self.context.remark(f"In an expression, {text} is read as the file's symbol, not as the quantity.")
            return self._given(name)
        try:
            if not self.may_be_one(text):
                raise ProblemError(f"'{text}' is not one quantity.", "Put its place in brackets, as in BM@(L/2).")
            is_a_product = text.isalpha() and names_in(text) <= self._letters
            is_spoken_for = is_a_product or name in self.context.vocabulary.asked or name in self.givens
            found = self.formal(text) if is_spoken_for else self._named(text)
            if text in ("K", "F") and not is_one_number(found):  # In a formula, these matrices are likelier symbols.
                raise ProblemError(f"'{text}' is not a symbol of this problem.")
            return self._as_meant(found)
        except ProblemError:
            if name in self.givens:
                return self.givens[name]
            if self.context.has_span and name in self.context.span_letters(name):
                return Given(name, self.context.parse(name, LENGTH), LENGTH)
            is_new = in_a_condition and is_one_symbol and ("_" not in text or name in self.context.vocabulary.asked)
            if is_new or name in self.context.givens:
                return self._given(name)
            raise

    def _given(self, name: str) -> Given:
        givens = self.context.givens
        if name in self.givens:
            givens.used.add(name)
            return self.givens[name]
        dimension = self.context.dimension_of(name)
        value = givens.value(name, dimension)
        return Given(name, symbol(name) if value is None else value, None if dimension == RATIO else dimension)


def context_of(problem: Problem[Any]) -> Context:
    """For reading more of a problem whose file has been read."""
    names = [*(each.name for each in problem.symbols), *dict(problem.lets)]
    context = Context(problem.units, problem.ordering, Vocabulary.of_symbols(names), kind_named(problem.kind).running)
    context.dimensions = dict(problem.dimensions)
    context.givens.settled = dict(problem.lets)
    context.givens.keys = problem.keys
    return context


def reader_for(problem: Problem[Any]) -> FindReader:
    return FindReader(problem, kind_named(problem.kind), context_of(problem))
