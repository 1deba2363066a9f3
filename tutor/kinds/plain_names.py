"""Quantities as students type them: `RA`, `δB`, `slope at A`, `max deflection`, `shape factor`.

Each is put into the spelling of the manual, and then read by its kind. A kind's own words and symbols, from its
`Findable`s, are known with no more code.
"""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from tutor.errors import ProblemError, listed
from tutor.kinds.other_names import OF_A_STRUCTURE, OF_ANY_KIND, STEMS, Ambiguous, significant_words, squeezed
from tutor.model.problem import Problem
from tutor.model.quantities import Formula, Quantity
from tutor.model.space_truss import SpaceTruss
from tutor.model.structure import Structure
from tutor.reading.context import Context
from tutor.reading.expressions import names_in
from tutor.reading.names import find_joint
from tutor.reading.plain_places import place_named
from tutor.reading.units import split_unit
from tutor.working.findable import Findables
from tutor.working.naming import words_for

_LINK = re.compile(
    r" +(?:(?:just |immediately )?(?:to the )?(?P<side>left|right) of|at|in|of|on|over|under) +| +", re.I
)
_EXTREME = re.compile(
    r"(?P<where>(?:position|location|point) of (?:the )?)?(?:absolute )?"
    r"(?P<which>max(?:imum)?|greatest|largest|min(?:imum)?|least|smallest)[. _]+"
    r"(?:(?P<positive>sagging|positive|\+ve|downward)|(?P<negative>hogging|negative|-ve|upward))? *(?P<what>.+)",
    re.IGNORECASE,
)
_AS_THE_PAGE_HAS_IT = ("BM", "SF")  # BM_max is printed for the maximum sagging moment.


@dataclass(frozen=True)
class PlainNames:
    problem: Problem[Any]
    declared: Findables
    formal: Callable[[str], Quantity]  # Reads the manual's spelling.
    symbols: Collection[str]
    context: Context

    def read(self, text: str) -> Quantity | None:
        """None if the text is nothing that it knows."""
        text = re.sub(r"^(?:find )?(?:the )?(?:value of (?:the )?)?|[.?]$", "", " ".join(text.split()), flags=re.I)
        return self._by_symbol(text) or self._in_words(text, self._at) or self._extreme(text)

    def _by_symbol(self, text: str) -> Quantity | None:
        letters = squeezed(text)
        if len(letters) < 2 or re.search(r"[^\w'-]", letters):
            return None
        stems = self._stems()
        spellings = [name for stem, name in stems if stem == letters]
        spellings = spellings or [name for stem, name in stems if stem.lower() == letters.lower()]
        if found := self._only_one(text, self._readable(spellings)):
            return found
        if " " in text and not re.fullmatch(r"\S{1,5} \S{1,4}", text):
            return None
        if part := re.fullmatch(r"R?([A-Z])([xy])|R([xy])([A-Z])", letters):
            name = "H" if "x" in letters else "V"
            return next(iter(self._readable([f"{name}_{part[1] or part[4]}"])), None)
        placed = [(name, letters[len(stem) :]) for stem, name in stems if letters.lower().startswith(stem.lower())]
        for name, place in placed:
            if place in ("max", "min") and self._readable([f"{place}({name})"]):
                return self._extreme_of(
                    name, "largest" if place == "max" and name not in _AS_THE_PAGE_HAS_IT else place
                )
            if place == "max" and name in ("M", "V") and self._readable(["max(BM)"]):
                return self._extreme_of("BM" if name == "M" else "SF", "largest")
        found_there = []
        for name, place in placed:
            with suppress(ProblemError):
                found_there += [self._at(name, place, by_name_only=True)] if place else []
        return self._only_one(text, found_there)

    def _stems(self) -> list[tuple[str, str]]:
        """Each way to write a quantity's symbol, with its name."""
        stems = [(squeezed(spelling), each.name) for each in self.declared for spelling in (each.name, each.symbol)]
        stems += [(stem, name) for name, spellings in STEMS.items() for stem in spellings.split()]
        return [pair for pair in dict.fromkeys(stems) if pair[0]]

    def _readable(self, spellings: list[str]) -> list[Quantity]:
        found = []
        for spelling in spellings:
            with suppress(ProblemError):
                found.append(self.formal(spelling))
        return found

    def _only_one(self, text: str, found: list[Quantity]) -> Quantity | None:
        found = list(dict.fromkeys(found))
        if found[1:]:
            raise Ambiguous(f"'{text}' could mean {listed(found, 'or')}.", "Ask for the one that you mean.")
        return found[0] if found else None

    def _in_words(self, text: str, read: Callable[[str, str, bool], Quantity]) -> Quantity | None:
        """What it is, and then perhaps where. `read` takes a name, a place, and whether it is just left of that."""
        splits = [(text, "", False)]
        for link in _LINK.finditer(text):
            splits.append((text[: link.start()], text[link.end() :], (link["side"] or "").lower() == "left"))
        faults: list[ProblemError] = []
        for is_exact in (True, False):
            for what, place, left in sorted(splits, key=lambda split: -len(split[0])):
                found = []
                for name in self._meaning(what, is_exact):
                    try:
                        found.append(read(name, place, left))
                    except ProblemError as error:
                        faults.append(error)
                if found and not is_exact:
                    self._only_one(text, found)
                if found:
                    self._say_if_chosen(what, found[0])
                    return found[0]
        if faults and not _EXTREME.fullmatch(text):
            raise faults[0]
        return None

    def _say_if_chosen(self, what: str, found: Quantity) -> None:
        """Where the words typed are only some of its own, as "stress" is of "Euler stress"."""
        inner = found.parts[0] if found.name == "largest" else found
        name = (inner.of or inner).name
        if name in self.declared:
            wanted, words = significant_words(what), self.declared[name].words
            if wanted < significant_words(_noun_of(words)) and wanted != significant_words(name):
                self.context.remark(f"'{what}' is read as the {words}.")

    def _meaning(self, what: str, is_exact: bool) -> list[str]:
        """The names that have these words, the likeliest first; or those that have them among others."""
        wanted = significant_words(what)
        own = [(each.name, significant_words(each.words)) for each in self.declared]
        if not wanted:
            return []
        if not is_exact:
            leading = [each.name for each in self.declared if significant_words(_noun_of(each.words)) == wanted]
            return leading or [name for name, words in own if wanted <= words]
        own += [(each.name, significant_words(each.name)) for each in self.declared if len(what) > 1]
        others = [(name, phrases) for name, phrases in OF_ANY_KIND.items() if name in self.declared]
        if isinstance(self.problem.subject, Structure | SpaceTruss):
            others = [*OF_A_STRUCTURE.items(), *others]
        own += [(name, significant_words(phrase)) for name, phrases in others for phrase in phrases.split(", ")]
        return list(dict.fromkeys(name for name, words in own if words == wanted))

    def _at(self, name: str, place: str, left: bool = False, by_name_only: bool = False) -> Quantity:
        if not place:
            return self._with_remarks(name, self.formal(name))
        if not by_name_only:
            place = place_named(place, self.problem.subject, self.context)
        faults = []
        for spelling in self._placed(f"{name}_left" if left else name, place, by_name_only):
            try:
                found = self.formal(spelling)
            except ProblemError as error:
                faults.append(error)
                continue
            if found.name == name or name not in self.declared:  # "Stress at 1" is not sigma_1.
                return self._with_remarks(name, found)
        raise faults[0] if faults else ProblemError(f"'{place}' is not a place in this problem.")

    def _placed(self, name: str, place: str, by_name_only: bool) -> Iterator[str]:
        subject = self.problem.subject
        joint = find_joint(place, getattr(subject, "places", "AB" if hasattr(subject, "span") else ()))
        if joint and name.startswith(("BM", "SF", "AF")) and name != "BM":
            yield f"{name}@{joint}"
        if joint and name == "BM":
            yield f"BM@{joint}" if self.problem.kind != "frame" else f"moment at {joint}"
        if joint or re.fullmatch(r"[\w'-]+", place):
            yield f"{name}_{joint or place}"
        if joint or (not by_name_only and names_in(split_unit(place, None)[0]) <= {*self.symbols, "L", "l"}):
            yield f"{name}@{joint or place}"

    def _with_remarks(self, name: str, found: Quantity) -> Quantity:
        if name == "dv" and self.problem.kind in ("frame", "truss", "space-truss"):
            self.context.remark("A deflection is taken as vertical. For the horizontal one, ask for it by that name.")
        if name == "contraflexure_1":
            self.context.remark("The point of contraflexure is the first from the left. The next is contraflexure_2.")
        return found

    def _extreme(self, text: str) -> Quantity | None:
        found = _EXTREME.fullmatch(text)
        if found is None:
            return None
        which = "min" if found["which"].lower().startswith(("min", "least", "small")) else "largest"
        if found["positive"] or found["negative"]:
            if which == "min":
                return None
            which = "max" if found["positive"] else "min"
        if found["where"]:
            if which == "largest":
                self.context.remark(f"'{text}' is read as the place of the maximum positive value.")
            which = "argmin" if which == "min" else "argmax"

        def read(name: str, place: str, _: bool) -> Quantity:
            if re.fullmatch(f"(?:the )?(?:{self.problem.kind}|span|cantilever|)", place.lower()):
                return self._extreme_of(name, which)
            spellings = list(self._placed(name, place_named(place, self.problem.subject, self.context), False))
            *likelier, last = spellings or [f"{name}_{place}"]
            for spelling in likelier:
                with suppress(ProblemError):
                    return self._extreme_of(spelling, which)
            return self._extreme_of(last, which)

        return self._in_words(found["what"] or "moment", read)

    def _extreme_of(self, name: str, which: str) -> Quantity:
        """The largest is the greater in size of the maximum and the minimum, with its sign."""
        if which != "largest":
            return self._with_remarks(name, self.formal(f"{which}({name})"))
        top = self._with_remarks(name, self.formal(f"max({name})"))
        bottom = self._readable([f"min({name})"])
        if not bottom or top.of is None:
            return top
        words = self.declared[top.of.name].words if top.of.name in self.declared else words_for(top.of)
        both = Formula("largest", (top, *bottom))
        return replace(Quantity("largest", top.dimension, index=top.of.key, formula=both), words=f"maximum {words}")


def _noun_of(words: str) -> str:
    return re.split(" (?:of|in|at|on|along) ", words)[0]
