"""Cutting tidy text into its smallest pieces: words, signs, values, names and the marks of a list."""

import re

from tutor.words.letters import Letters
from tutor.words.measures import number_at, symbol_at, unit_at
from tutor.words.phrases import Phrase, cut_from
from tutor.words.values import Value
from tutor.words.vocabulary import vocabulary

_ITEM = re.compile(
    r"\(?(?:i{1,3}|iv|vi?)\)"  # `(ii)`
    r"|(?:i{1,3}|iv)\.(?= )"  # `ii.`
    r"|\(?[a-f]\)"  # `(b)`
    r"|\([1-6]\)"  # `(2)`
    r"|(?<=[ :])(?<!\d, )(?<![L0-9] )[1-6]\)"  # `2)`, but not the end of `(4, 2)`
)
_SHORT_NAMES = {
    "R": "reaction", "V": "reaction", "M": "moment", "θ": "slope", "δ": "deflection", "Δ": "deflection",
    "y": "deflection", "τ": "shear_stress", "σ": "stress", "T": "tensile",
}  # fmt: skip
_WITH_A_PLACE = re.compile(r"(?P<what>[RVMθδΔ])_?(?P<place>[A-E])(?![A-Za-z])")
_WITH_MAX = re.compile(r"(?P<what>[MδΔyτσθT])_? ?max\b")
_POISSONS_RATIO = re.compile(r"1 ?/ ?m(?= ?=| as)")  # `1/m = 0.3`
_NUMBER_AS_A_WORD = re.compile(r"1st|2nd|3(?=[- ](?:hinge|pin|moment))|2(?=[- ](?:hinged|pinned))")
_BEFORE_A_UNIT = re.compile(r"(?:\bin|_|\.\.|-{2}|…|\bis) ?\(?$")  # `in`, or a blank to be filled.
_INITIALS = re.compile(r"(?<![A-Za-z.])(?:[A-Za-z]\. ?){1,2}[A-Za-z](?![A-Za-z])\.?")
_TWO_INITIALS = re.compile(r"[A-Za-z]\. ?[A-Za-z]\b\.?")
_NOT_INITIALS = ("as", "be", "at", "it", "of", "on", "is")
_WORD_OR_SIGN = re.compile(r"[A-Za-zü]+(?:'s?(?![A-Za-z]))?|[123](?:st|nd)\b|\S")
_SHORT_FORM = re.compile(
    r"\b(?:wt|maxm|minm|max|min|dia|approx|fig|no|nos|resp|conc|temp|sp|gr|abs|viz|diam|sq|cu)$", re.IGNORECASE
)
_PUNCTUATION = {".": "stop", "?": "stop", ",": "comma", ";": "semicolon", ":": "colon", "(": "open", ")": "close"}
_IDLE_SIGNS = set("\\_'\"[]*!|•…·")


def pieces_of(text: str) -> list[Phrase]:
    cutter = _Cutter(text)
    pieces: list[Phrase] = []
    position = 0
    while position < len(text):
        if text[position] == " ":
            position += 1
        else:
            pieces += cutter.pieces_at(position)
            position = pieces[-1].end
    return pieces


class _Cutter:
    """Each method gives what starts at that place in the text, if it is of that sort."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.letters = Letters(text)

    def pieces_at(self, start: int) -> list[Phrase]:
        if item := self._item(start):
            return [item]
        for read_several in (self._quantity_at_a_point, self._greatest_quantity, self.letters.rigidity_at):
            if pieces := read_several(start):
                return pieces
        for read_one in (
            self._poissons_ratio,
            self._number,
            self._unit_of_the_answer,
            self._initials,
            self.letters.label_at,
            self.letters.name_at,
            self.letters.symbol_at,
        ):
            if piece := read_one(start):
                return [piece]
        return [self._word_or_sign(start)]

    def _piece(self, tag: str, start: int, end: int, value: Value | None = None) -> Phrase:
        return cut_from(self.text, tag, start, end, value)

    def _item(self, start: int) -> Phrase | None:
        """`(ii)` or `b. Find`, but not the symbol in `width (b)`."""
        before = self.text[:start]
        if item := _ITEM.match(self.text, start):
            is_within_brackets = before.endswith("(") and not self.text[start].isdigit()
            is_a_symbol = re.search(r"(?:width|depth|diameter|constant|eccentricity) $", before)
            if not is_within_brackets and not is_a_symbol:
                return self._piece("item", start, item.end())
        if re.match(r"[a-d]\. [A-Z]", self.text[start:]) and re.search(r"(?:^|[.)?] )$", before):
            return self._piece("item", start, start + 2)
        return None

    def _quantity_at_a_point(self, start: int) -> list[Phrase]:
        """`RB` is `reaction at B`."""
        found = _WITH_A_PLACE.match(self.text, start)
        if found is None or self._is_a_member(found):
            return []
        name = self._piece("name", found.start("place"), found.end())
        quantity = self._piece(_SHORT_NAMES[found["what"]], start, name.start)
        return [quantity, self._piece("at", name.start, name.start), name]

    def _is_a_member(self, found: re.Match[str]) -> bool:
        """`RB` is a member if the rest of the question has a joint R, as in `QR`, `RST` or `at R`."""
        if not found.group().isalpha():
            return False
        rest = self.text[: found.start()] + self.text[found.end() :]
        rest = re.sub(r"\b(?:BM|SF|ILD|UDL|FEM|MI)D?\b", "", rest)
        joint = found["what"]
        return bool(re.search(rf"\b(?:[A-Z]+{joint}|{joint}[A-Z]{{2}}|at {joint}\b)", rest))

    def _greatest_quantity(self, start: int) -> list[Phrase]:
        """`Mmax` is `maximum moment`."""
        found = _WITH_MAX.match(self.text, start)
        if found is None:
            return []
        return [self._piece("max", start, start), self._piece(_SHORT_NAMES[found["what"]], start, found.end())]

    def _poissons_ratio(self, start: int) -> Phrase | None:
        found = _POISSONS_RATIO.match(self.text, start)
        return self._piece("nu", start, found.end()) if found else None

    def _number(self, start: int) -> Phrase | None:
        is_a_bare_decimal = re.match(r"\.\d", self.text[start:]) and self.text[start - 1 : start] in ("", " ", "=")
        if not self.text[start].isdigit() and not is_a_bare_decimal:
            return None
        if word := _NUMBER_AS_A_WORD.match(self.text, start):
            return self._piece("word", start, word.end())
        number = number_at(self.text, start)
        assert number is not None
        value, end = number
        if value.sort == "number":
            value, end = self._with_its_letter(value, start, end)
        return self._piece(value.sort.title(), start, end, value)

    def _with_its_letter(self, number: Value, start: int, end: int) -> tuple[Value, int]:
        """`2W` and `3 EI` are formulas, `6 M` is six metres, and the 2 of `2x4` is only a number."""
        found = symbol_at(self.text, start)
        if found is None or found[1] <= end:
            return number, end
        formula, formula_end = found
        letter = self.text[end:formula_end].strip()
        is_spaced = self.text[end] == " "
        may_be_metres = letter == "M" and "I" not in self.text[end : end + 4]  # Not `M.I.`
        if may_be_metres and (is_spaced or self.text.isupper()):
            metre, _ = unit_at(" m", 0)
            return Value(number.size, metre, "length", number.remark), formula_end
        is_a_usual_symbol = re.match("EI|Mp|[ILWlw]", letter)
        if letter not in ("x", "X") and (is_a_usual_symbol or not is_spaced):
            return formula, formula_end
        return number, end

    def _unit_of_the_answer(self, start: int) -> Phrase | None:
        """`the deflection in mm`, `the reaction is ____ kN`."""
        if not self.text[start].isalpha() or not _BEFORE_A_UNIT.search(self.text[:start]):
            return None
        unit, end = unit_at(self.text, start)
        goes_on = re.match(r" ?=|[a-z]", self.text[end:])
        if unit is None or goes_on or self.text[start:end].isupper():
            return None
        return Phrase("Unit", start, end, unit.text)

    def _initials(self, start: int) -> Phrase | None:
        """`S.F.D.` is the word sfd. Its last full stop may also end the sentence."""
        found = _INITIALS.match(self.text, start)
        if found is None:
            return None
        word = re.sub(r"\W", "", found.group()).lower()
        if word not in vocabulary().words:  # `B.M. A beam`
            found, word = _TWO_INITIALS.match(self.text, start), word[:2]
        if found is None or word not in vocabulary().words or word in _NOT_INITIALS:
            return None
        end = found.end()
        if found.group().endswith(".") and _starts_a_sentence(self.text[end:]):
            end -= 1
        return Phrase("word", start, end, word)

    def _word_or_sign(self, start: int) -> Phrase:
        found = _WORD_OR_SIGN.match(self.text, start)
        assert found is not None
        tag = _tag_of(found.group(), before=self.text[:start], after=self.text[found.end() :])
        return self._piece(tag, start, found.end())


def _starts_a_sentence(text: str) -> bool:
    """` Take` and ` EI =` do. The ` Diagram` of `B.M. Diagram` does not."""
    is_in_a_title = text.startswith((" Diagram", " Beam"))
    return bool(re.match(r" [A-Z][a-z ]| [A-Z]+ ?=", text)) and not is_in_a_title


def _tag_of(sign: str, before: str, after: str) -> str:
    """A `blank` is to be dropped, like the stop of `dia. 20 mm` and the hyphen of `mid-span`."""
    if sign == "." and _SHORT_FORM.search(before) and not re.match(r" [A-Z][a-z ]", after):
        return "blank"
    if sign == "." and re.search(r"\d ?[A-Za-z/]+[234]?$", before) and re.match(r",| [a-z]{2}", after):  # `5 m. long`
        return "blank"
    if sign == "-" and not re.match(r" ?ve\b", after):  # `-ve` is a word.
        stands_apart = before[-1:] in ("", " ", "=", "(")
        return "minus" if stands_apart and re.match(r"\d", after) else "blank"
    if sign in _IDLE_SIGNS:
        return "blank"
    return _PUNCTUATION.get(sign, "word")
