"""Reading a solution's lines as they are printed, and redoing them."""

import math
import re
from collections import Counter, defaultdict

from sympy import Expr

from tests.support.calculator import RAISED, Calculator, Unreadable
from tutor.notation.names import symbol_markup
from tutor.notation.unicode import to_unicode
from tutor.render.document import document_of
from tutor.render.parts import Line, Table
from tutor.working.detail import Detail
from tutor.working.records import Definition
from tutor.working.selecting import steps_at

RESULT = re.compile(
    r"(?P<number>−?(?P<digits>\d+(?:\.\d+)?)(?: × 10(?P<power>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))?)"
    r"(?P<unit>°| (?!sin|cos|tan|sec)[a-zA-Z].*|/m.*)?"
)
LOOSELY = 2e-3  # Of the largest term, where symbols stand for numbers that were rounded to four figures.


def faults_in(solution, tally=None):
    """At every level of detail. `tally` counts what could be redone."""
    solution = solution.in_full()
    found = {}
    for detail in Detail:
        for fault in Page(solution, detail, Counter() if tally is None else tally).faults():
            found.setdefault(fault, f"[{detail.value}] {fault}")
    return list(found.values())


class Page:
    def __init__(self, solution, detail, tally):
        self.document = document_of(solution, detail=detail)
        self.tally = tally
        in_answers = {symbol for answer in solution.answers for symbol in answer.value.value.free_symbols}
        symbols = sorted(solution.problem.symbols | {symbol for symbol in in_answers if symbol.is_positive}, key=str)
        self.sizes = {symbol: 1.1 + 0.37 * math.sqrt(index + 1) for index, symbol in enumerate(symbols)}
        answers = list(solution.answers)
        for answer in answers:  # The unknown of an inverse problem has been found.
            answers += answer.parts
            for symbol in symbols:
                if answer.quantity.name == "symbol" and answer.quantity.key == symbol.name:
                    self.sizes[symbol] = float(answer.value.value.xreplace(self.sizes))
        self.givens = {printed_name(symbol): size for symbol, size in self.sizes.items()}
        blocks = [block for step in steps_at(solution, detail) for block in step.blocks]
        defined = [block.value for block in blocks if isinstance(block, Definition)]
        in_own_units = {block.value.name for block in blocks if isinstance(block, Definition) and block.units}
        boxed = [answer.value for answer in solution.answers if answer.value.name not in in_own_units]
        self.defined = self.by_label([*defined, *boxed])
        named = self.by_label(solution.values.values()) | self.defined
        self.solved = {label: values[0] for label, values in named.items() if len(values) == 1}

    def by_label(self, values):
        found = defaultdict(list)
        for value in values:
            if " in " in value.name:  # The same value again, in the unit that was asked for.
                continue
            if re.fullmatch(r"IL_.+_part\d+", value.name):  # One piece of a function of x, even where it is constant.
                continue
            if (
                isinstance(value.value, Expr)
                and not value.value.is_Matrix
                and value.value.free_symbols <= set(self.sizes)
            ):
                number = complex(value.value.xreplace(self.sizes))
                same = found[to_unicode(value.label)]
                if not number.imag and not any(
                    math.isclose(number.real, each, rel_tol=1e-6, abs_tol=1e-12) for each in same
                ):
                    same.append(number.real)
        return {label: values for label, values in found.items() if values}

    def faults(self):
        for label, values in self.defined.items():
            if len(values) > 1 and not re.fullmatch(r"[a-z]{3,}[a-z ]*", label):  # "load" is a word, not a symbol.
                yield f"{label} has {len(values)} values"
        parts = [part for step in self.document.steps for part in step.parts]
        for index, part in enumerate(parts):
            if isinstance(part, Line) and part.forms:
                yield from self.chain([to_unicode(form) for form in part.forms], to_unicode(part.left))
            elif isinstance(part, Line):
                yield from self.equation(to_unicode(part.left), next_result(parts[index:]))
            elif isinstance(part, Table):
                for entry in (entry for row in part.rows for entry in row if entry.numeric):
                    yield from self.chain(str(entry.text).split(" = "), "")

    def chain(self, forms, label):
        """Each form against the result. A form in numbers must give its printed digits."""
        results = [index for index, form in enumerate(forms) if (found := RESULT.fullmatch(form)) and found["unit"]]
        last = results[0] if results and results[0] else len(forms) - 1
        result = RESULT.fullmatch(forms[last])
        line = " = ".join([label, *forms])
        if len(results) > 1 and results[0] and not same_digits(*(RESULT.fullmatch(forms[n]) for n in results[:2])):
            yield f"the two units have different digits: {line}"
        for index, form in enumerate(forms[:last]):
            if result and is_arithmetic(form):
                if not self.gives_digits(form, result):
                    yield f"'{form}' does not give its result: {line}"
            elif not self.balances(form, result["number"] if result else forms[last], is_formula=index == 0):
                yield f"'{form}' is not its result: {line}"

    def gives_digits(self, form, result):
        calculator = Calculator(form, {})
        try:
            value = calculator.value()
        except Unreadable:
            return True
        self.tally["sums"] += 1
        printed = Calculator(result["number"], {}).value()
        if result["unit"] == "°" and (calculator.gives_angle or "°" in form):
            value = math.degrees(value)
        places = len(result["digits"].partition(".")[2])
        if not places and len(result["digits"]) > 6:
            places = 6 - len(result["digits"])
        last_place = 10.0 ** (int((result["power"] or "0").translate(RAISED)) - places)
        # Zeros dropped from the end count: 160 stands for 160.0, at the least.
        last_place = min(last_place, (abs(printed) or calculator.scale) * 1e-3 or 1)
        return abs(value - printed) <= 0.505 * last_place

    def equation(self, text, root=None):
        """One that is solved for a symbol of the problem, as for a dam's width, holds at the root that follows it."""
        sides = text.split(" = ")
        trials = [{}] if root is None else [{}, *({name: root} for name in self.givens)]
        if len(sides) == 2 and not any(self.balances(*sides, True, True, trial) for trial in trials):
            yield f"it does not hold: {text}"

    def balances(self, left, right, is_formula, solved=False, trial=None):
        """A textbook formula has letters of its own, such as L for any span. There, only subscripted ones are read."""
        known = {label: value for label, value in self.solved.items() if len(label) > 1 and label not in self.givens}
        if (
            not is_formula
            or (solved and re.search(r"\d", left + right))
            or not any(len(name) == 1 for name in self.givens)
        ):
            known |= self.givens | (trial or {})
        sides = [Calculator(side, known) for side in (left, right)]
        try:
            values = [side.value() for side in sides]
        except Unreadable:
            return True
        if sides[0].gives_angle:
            return True
        self.tally["equations" if solved else "formulas"] += 1
        scale = max(*(side.scale for side in sides), *(size_of_terms(side, known) for side in (left, right)))
        in_table = re.fullmatch(r"−?\d\.\d\d|−?0\.\d{3}", right)  # Three figures, as a table's small entry has.
        rounding = 0.505 * 10.0 ** -len(right.partition(".")[2]) if in_table else 0
        return abs(values[0] - values[1]) <= max(LOOSELY * scale, rounding) + 1e-12


def size_of_terms(text, known):
    """With every term taken as positive, so that those which cancel inside a bracket count."""
    try:
        return abs(Calculator(text.replace("−", "+"), {name: abs(value) for name, value in known.items()}).value()) / 2
    except Unreadable:
        return 0


def next_result(parts):
    line = next((part for part in parts if isinstance(part, Line) and part.forms), None)
    result = line and RESULT.fullmatch(to_unicode(line.forms[-1]))
    return Calculator(result["number"], {}).value() if result else None


def printed_name(symbol):
    return to_unicode(symbol_markup(symbol.name))


def is_arithmetic(form):
    return not re.search(r"[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹π]", re.sub(r"sinh?|cosh?|tan|ln", "", form))


def same_digits(first, second):
    """Radians and degrees are not a power of ten apart."""
    digits = [result["digits"].replace(".", "").strip("0") for result in (first, second)]
    return (
        digits[0] == digits[1]
        or "°" in (first["unit"], second["unit"])
        or any(unit in first["unit"] + second["unit"] for unit in ("ft", "in", "kip", "si", "kg", " t"))
    )
