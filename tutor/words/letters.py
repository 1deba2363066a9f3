"""What a letter or two stand for: a point (`at A`), a label (`E = 200 GPa`), a symbol (`a load W`) or a word."""

import re

from tutor.words.measures import symbol_at
from tutor.words.phrases import Phrase, cut_from
from tutor.words.vocabulary import vocabulary

_LABELS = {  # The term that each stands for when it labels a value.
    "E": "E", "Es": "E", "Ec": "E", "Eb": "E", "Ea": "E", "G": "G", "C": "G", "N": "G", "K": "K", "v": "nu",
    "I": "I", "Ic": "I", "I0": "I", "Io": "I", "Ixx": "Ixx", "Iyy": "Iyy", "Ix": "Ixx", "Iy": "Iyy", "J": "J",
    "A": "area", "Z": "Z", "Zp": "Zp", "EI": "EI", "El": "EI", "AE": "AE", "EA": "AE", "k": "stiffness",
    "Mp": "Mp", "MP": "Mp", "fy": "fy", "Fy": "fy", "σc": "crushing", "fc": "crushing",
    "σx": "sx", "sx": "sx", "px": "sx", "σy": "sy", "sy": "sy", "py": "sy", "τxy": "txy", "txy": "txy",
    "σ1": "s1", "σ2": "s2", "σ3": "s3", "σz": "s3", "εx": "ex", "εy": "ey", "γxy": "gxy",
    "α": "alpha", "αs": "alpha", "αc": "alpha", "αb": "alpha", "αa": "alpha",
    "φ": "repose", "γ": "density", "ζ": "damping", "ξ": "damping",
}  # fmt: skip
_NOT_ALWAYS_LABELS = set("E G C N K I J A k v φ Z α AE EA EI El Mp MP".split())
_LABEL = re.compile(r"[A-Za-zσταεγφζξ]_?(?:[A-Za-z0-3]{1,2})?(?![A-Za-z])")
_NAME = re.compile(r"[A-Z]{1,9}(?![A-Za-z])")
_RIGIDITY_OF_A_MEMBER = re.compile(r"(?P<what>EI|I)_?(?P<member>[A-Z]{2}|[a-h]{2})(?![A-Za-z])")
_SELDOM_MEMBERS = set("AE EA BE DO AS AT OF ON MS RC FS NA CG OD ID CI MP".split())
_NEVER_MEMBERS = ("II", "III", "KN", "WL", "PL")
_BEFORE_A_NAME = (
    r"(?:at|from|to|supports?|ends?|joints?|points?|of|between|beyond|over|under|below|above|section|hinge|on)"
)
_NOT_AFTER_A_NAME = r" ?[=/]| per| from| section|-"
_BEFORE_A_SYMBOL = re.compile(
    r"(?:loads?|force|weight|couple|moment|torque|span|length|rise|dip|sag|height|radius|diameter|depth|width|side|"
    r"intensity|carries|carrying|mass|stiffness|distance|pressure|thickness|stress|pull|udl|UDL)(?: of)?,? ['\"(]?$"
)


class Letters:
    """Each `..._at` gives what starts at that place in the text, if it is of that sort."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.points = self._points_in_runs() | self._points_alone()  # The capitals that are surely names.

    def _points_in_runs(self) -> set[str]:
        """Those of `AB` and `ABC`."""
        without_units = re.sub(r"\d\s*[A-Z]{2,3}\b", "", self.text)
        runs = re.findall(r"(?<![A-Za-z\d_])[A-Z]{2,9}(?![A-Za-z])", without_units)
        return set("".join(run for run in runs if self._is_a_run_of_points(run)))

    def _points_alone(self) -> set[str]:
        """Those of `at C` and `D (4, 3)`."""
        placed = re.findall(rf"\b{_BEFORE_A_NAME} ['\"]?([A-Z])\b(?!{_NOT_AFTER_A_NAME})", self.text)
        with_coordinates = re.findall(r"\b([A-Z]) ?\(-?[\d.Lh]+,", self.text)
        return (set(placed) - set("LWIPMT")) | set(with_coordinates)

    def _is_a_run_of_points(self, run: str) -> bool:
        if run in _SELDOM_MEMBERS:  # Only as in `member BE` or `AB, BE`.
            return bool(re.search(rf"(?:\b(?:members?|bars?|span|and)|[A-Z]{{2}},) {run}\b(?! ?=)", self.text))
        if vocabulary().known_form(run.lower()) or run in _LABELS or run in _NEVER_MEMBERS:
            return False
        is_a_reaction = re.fullmatch("[RVM][A-E]", run) and "truss" not in self.text
        repeats_a_letter = len(set(run)) < len(run)
        return not (is_a_reaction or repeats_a_letter or _RIGIDITY_OF_A_MEMBER.fullmatch(run))

    def rigidity_at(self, start: int) -> list[Phrase]:
        """`I_AB` and `EIbc` are a term and a member."""
        found = _RIGIDITY_OF_A_MEMBER.match(self.text, start)
        if found is None:
            return []
        member = Phrase("pair", found.start("member"), found.end(), found["member"].upper())
        if "_" in found.group() or set(member.text) <= self.points:
            return [cut_from(self.text, found["what"], start, found.end("what")), member]
        return []

    def label_at(self, start: int) -> Phrase | None:
        found = _LABEL.match(self.text, start)
        if found is None:
            return None
        letters = found.group().replace("_", "")
        if letters in _LABELS and self._is_a_label(letters, self.text[:start], self.text[found.end() :]):
            return cut_from(self.text, _LABELS[letters], start, found.end())
        return None

    def _is_a_label(self, letters: str, before: str, after: str) -> bool:
        equals_a_number = re.match(r"\)? ?= ?[-+(\d]", after)
        if equals_a_number or letters not in _NOT_ALWAYS_LABELS:
            return True
        if letters in self.points or letters in ("A", "C", "N"):
            return False
        if letters in ("E", "G", "K", "J"):
            return True
        leads_to_a_value = re.match(r"\)? ?(?:=|:? ?\d)|,? (?:as|is|of|for|value)\b", after)  # `take EI as 8000`
        is_itself_a_value = re.search(r"(?:\bis|=) ?$", before)  # `the rigidity is EI for AB`
        return bool(letters.isupper() and leads_to_a_value and not is_itself_a_value)

    def name_at(self, start: int) -> Phrase | None:
        """The name of one or more points, or a capital that is a word."""
        found = _NAME.match(self.text, start)
        if found is None:
            return None
        run, before, after = found.group(), self.text[:start], self.text[found.end() :]
        if len(run) > 1:
            if not self._is_a_run_of_points(run):
                return None
            tag = "pair" if len(run) == 2 else "names"
        elif _is_a_word(run, before, after):
            tag = "word"
        elif self._is_a_symbol(run, before, after):
            return None
        else:
            tag = "name"
        return cut_from(self.text, tag, start, found.end())

    def _is_a_symbol(self, capital: str, before: str, after: str) -> bool:
        """`a load P`, `W per metre`; and the usual symbols, unless the question has such a point."""
        if capital in "LWPMTI" and capital not in self.points:
            return True
        is_used_as_one = _BEFORE_A_SYMBOL.search(before) or re.match(r" ?/| per\b| ?=", after)
        return capital in "LWPMTQFRHDIV" and bool(is_used_as_one)

    def symbol_at(self, start: int) -> Phrase | None:
        found = symbol_at(self.text, start)
        if found is None or self.text[start] == "(":
            return None
        value, end = found
        if _is_only_english(value.size, self.text[:start], self.text[end:]):
            return None
        return cut_from(self.text, value.sort.title(), start, end, value)


def _is_a_word(capital: str, before: str, after: str) -> bool:
    """As in `A beam`, `T section` and `X-X`."""
    if capital == "A":
        starts_a_sentence = re.search(r"(?:^|[.:?)]) ?$", before)
        is_a_point = re.match(r" ?(?:is|and|&|to|[,(=:]|being)(?!\w)", after)
        return bool(starts_a_sentence and not is_a_point)
    if capital in "XY" and before.endswith(f"{capital}-"):
        return True
    names_a_shape_or_axis = re.match(r"[ -]+(?:section|beam|girder|shape)|-?[XY]\b|[ -]axis", after, re.IGNORECASE)
    return capital in "ITHLCXY" and bool(names_a_shape_or_axis)


def _is_only_english(symbol: str, before: str, after: str) -> bool:
    """As in `x axis`, `c/c` and `a load`; but not in `a from the left`, `x = 2 m` or `mass m`."""
    if re.match(r"[ -]+(?:section|beam|axis|direction)|-[a-z]|/c\b", after):
        return True
    if symbol == "a":
        is_quoted = before.endswith(("'", '"'))
        return not (is_quoted or re.match(r" ?(?:[=,.)]|from\b|and\b|$)", after))
    if symbol == "m" and before.endswith("mass "):
        return False
    return symbol in ("s", "c", "i", "x", "y", "m") and not re.match(r" ?=| from\b", after)
