"""Asks as the entries of `find`, and as the conditions of `such_that`."""

from itertools import product

from sympy import Expr

from tutor.words.labels import factor_of
from tutor.words.lines.asking import Ask
from tutor.words.lines.line import Line
from tutor.words.naming import as_a_condition, to_find
from tutor.words.phrases import Phrase
from tutor.words.sheet import unclear
from tutor.words.values import written

OF_A_BEAM = tuple(
    "reaction moment end_moment support_moment shear sfd bmd deflection slope contraflexure zero_shear curve energy "
    "bending_stress stress shear_stress indeterminacy kinematic thrust".split()
)
_ALONG = {
    "moment": "BM",
    "end_moment": "BM",
    "support_moment": "BM",
    "shear": "SF",
    "deflection": "dv",
    "slope": "theta",
    "radial_shear": "SF",
    "normal_thrust": "N",
    "tensile": "T",
    "dip": "dip",
}
_WHOLE = {
    "sfd": "SFD",
    "bmd": "BMD",
    "energy": "U",
    "indeterminacy": "Ds",
    "kinematic": "Dk",
    "zero_shear": "argmax(BM)",
}
_LARGEST = {"BM": "max bending moment", "SF": "max shear", "dv": "max deflection", "theta": "max slope"}


def signs_named(ask: Ask) -> list[str]:
    """The `maximum positive` value is a max, and the `maximum negative` a min."""
    return [which for which, word in (("max", "positive"), ("min", "negative")) if ask.says(word)]


class Finder:
    """For a beam. The other lines differ in what their reactions are called."""

    def __init__(self, line: Line, joints: dict[str, Expr], is_moving: bool = False) -> None:
        self.line, self.sheet, self.is_moving = line, line.sheet, is_moving
        self.names = {place: name for name, place in joints.items()}
        self.find: list[str] = []
        self.ordinates = [each for each in self.sheet.phrases if each.mark == "every"]  # Where the unit load stands.
        self.conditions: list[tuple[str, str]] = []

    def read(self, asks: list[Ask]) -> None:
        if self.sheet.says("ordinate"):
            self._gather_ordinates(asks)
        for ask in asks:
            entries = self.entries(ask)
            if ask.given:
                self._condition(ask, entries)
            else:
                self.find += entries
                self.sheet.use(ask.phrases, to_find(self.sheet.data["kind"], entries))
        self.find = list(dict.fromkeys(self.find))

    def refuse_conditions(self, asks: list[Ask]) -> None:
        if self.conditions:
            with_values = [ask.what for ask in asks if ask.given]
            raise unclear(with_values, "a question with such a condition must be set in the editor.")

    def _gather_ordinates(self, asks: list[Ask]) -> None:
        """In `the ILD for the moment at C, with ordinates at 2 m`, the last place is where the unit load stands."""
        sentences = {each.sentence for each in self.sheet.terms if each.tag == "ordinate"}
        for place in self.sheet.unused("place"):
            if place.sentence in sentences and place.mark != "every" and place.text.startswith("at"):
                self.ordinates.append(place)
        for ask in asks:
            if ask.says("influence") and len(ask.places) > 1 and ask.places[-1].mark != "point":
                self.ordinates.append(ask.places.pop())

    def _condition(self, ask: Ask, entries: list[str]) -> None:
        assert ask.given is not None
        if ask.what.tag == "slope" and len(self.line.held) == len(entries) == 2:  # At the ends, which are alike.
            entries = entries[:1]
        if len(entries) != 1:
            raise unclear([ask.what, ask.given], "it is not clear what has this value.")
        [entry] = entries
        start, end = self.line.usual_stretch
        value = ask.given.value.text if ask.given.value else written(factor_of(ask.given) * (end - start))
        is_signed = ask.what.tag in ("reaction", "thrust", "deflection", "tensile") or entry.startswith("max")
        self.conditions.append((entry if is_signed else f"abs({entry})", value))
        self.sheet.use(ask.phrases, as_a_condition(self.sheet.data["kind"], entry, value))

    def at(self, place: Expr) -> str:
        """A place as it is written after an @."""
        if name := self.names.get(place):
            return name
        text = written(place)
        return text if place.is_number and "/" not in text else f"({text})"

    def places(self, ask: Ask) -> list[Expr]:
        stretches = [stretch for each in ask.places if each.tag == "part" for stretch in self.line.stretches(each)]
        located = [each for each in ask.places if each.tag != "part" and each.mark != "every"]
        if stretches and not located:
            raise unclear(ask.places, "ask for this at a place, or for the whole beam.")
        if stretches:
            places = []
            for stretch, phrase in product(stretches, located):
                places += self.line.places(phrase, stretch)
        else:
            places = [at for phrase in located for at in self.line.places(phrase)]
        return list(dict.fromkeys(places))

    def entries(self, ask: Ask) -> list[str]:
        what = ask.what.tag
        if ask.is_a_diagram and not ask.says("influence"):
            if self.is_moving:
                return self._along(ask, _ALONG[what], [])
            return ["SFD" if what == "shear" else "BMD"]
        if what == "contraflexure":  # How many there are is not known before solving. The diagram marks them all.
            may_be_several = "points" in ask.what.text or "if any" in self.sheet.text
            return ["BMD" if may_be_several else "contraflexure_1"]
        if what in _WHOLE:
            return [_WHOLE[what]]
        if what == "curve":
            self.sheet.remark("The elastic curve is not drawn here. The diagrams at full detail show its shape.")
            return []
        if what in ("stress", "bending_stress", "shear_stress"):
            return _stresses(ask)
        if self.is_moving and what == "moment":
            wheel = self._wheel_under(ask)
            if wheel is not None:
                return [f"max(BM_under_{wheel})"]
        if what == "end_moment" and {each.tag for each in ask.places} == {"part"}:
            return self._end_moments(ask.places)
        return self._at_its_places(ask)

    def _at_its_places(self, ask: Ask) -> list[str]:
        what = ask.what.tag
        places = self.places(ask)
        is_over_the_whole = ask.says("max", "min") and (not self.is_moving or ask.says("absolute"))
        if ask.shares_its_place and is_over_the_whole:  # `The maximum deflection and the slope at A`.
            places = []
        if what in ("reaction", "thrust"):
            return self.reactions(ask, places)
        if what in ("end_moment", "support_moment") and not places:
            return ["end moments" if what == "end_moment" and len(self.line.held) > 2 else "support moments"]
        if what == "deflection" and ask.says("horizontal"):
            names = ["dv", "dh"] if ask.says("vertical") else ["dh"]
            return [entry for name in names for entry in self._along(ask, name, places)]
        return self._along(ask, _ALONG[what], places)

    def _end_moments(self, parts: list[Phrase]) -> list[str]:
        entries = []
        for part in parts:
            for start, end in self.line.stretches(part):
                first, second = self.names.get(start, ""), self.names.get(end, "")
                entries += [f"M_{first}{second}", f"M_{second}{first}"]
        return entries

    def _wheel_under(self, ask: Ask) -> int | None:
        """The number of the wheel in `under the 80 kN load`."""
        parts = [each for place in ask.places for each in place.within()]
        sizes = [value.text for each in parts for value in each.values("size")]
        if not sizes:
            return None
        wheels = self.sheet.data["moving"].get("loads", [])
        if wheels.count(sizes[0]) != 1:
            raise unclear(ask.places, "it is not clear which wheel that is.")
        return wheels.index(sizes[0]) + 1

    def reactions(self, ask: Ask, places: list[Expr]) -> list[str]:
        if not set(places) <= set(self.line.held):
            raise unclear(ask.places, "there is no support there.")
        letter = "H" if ask.says("horizontal") or ask.what.tag == "thrust" else "V"
        names = [f"{letter}_{self.names[place]}" for place in places or self.line.held]
        if ask.says("influence") or self.is_moving:
            return self._moving(ask, names)
        return names if places or letter == "H" or ask.says("vertical") else ["reactions"]

    def _moving(self, ask: Ask, names: list[str]) -> list[str]:
        """Their influence lines, or their extremes under the rolling load."""
        if ask.says("influence") and not (ask.says("max") and self.is_moving):
            return [entry for name in names for entry in self._influence_line(ask, name)]
        return [f"{which}({name})" for name in names for which in self._signs(ask, name)]

    def _influence_line(self, ask: Ask, name: str) -> list[str]:
        unit_loads = [each for each in self.sheet.phrases if each.tag == "unit_load_at"]
        loaded = [place for each in unit_loads for place in each.all("places") if place.tag == "place"]
        places = [at for each in self.ordinates + loaded for at in self.line.places(each)]
        if ask.says("max") and name.startswith("BM@"):  # The line's peak is under its section.
            places += self.places(ask)[:1]
        self.sheet.use(self.ordinates + unit_loads, "Where the unit load stands")
        self.sheet.take("ordinate", "influence", "unit_load", "moving")
        entries = [f"IL({name})", *(f"IL({name})@{self.at(place)}" for place in places)]
        if self.sheet.data.get("loads") and not self.is_moving:  # The fixed loads are there to be read off the line.
            entries.append(name)
        return entries

    def _signs(self, ask: Ask, name: str) -> list[str]:
        if signs := signs_named(ask):
            return signs
        if ask.says("min"):
            return ["max", "min"] if ask.says("max") else ["min"]
        is_a_simple_beam = len(self.line.held) == 2 and not self.line.overhangs and self.line.crown is None
        keeps_its_sign = name.startswith(("H", "T")) or (is_a_simple_beam and not name.startswith("SF"))
        return ["max"] if keeps_its_sign else ["max", "min"]

    def _along(self, ask: Ask, name: str, places: list[Expr]) -> list[str]:
        """For a quantity that varies along the line."""
        if ask.says("influence") or self.is_moving:
            return self._along_as_loads_move(ask, name, places)
        if places:
            return [entry for place in places for entry in self._either_side(ask, name, place)]
        return self.unplaced(ask, name)

    def _along_as_loads_move(self, ask: Ask, name: str, places: list[Expr]) -> list[str]:
        if places:
            placed = [f"{name}@{self.at(place)}" for place in places]
            wants_lines_too = ask.says("influence") and ask.says("max") and self.is_moving
            lines = [f"IL({each})" for each in placed] if wants_lines_too else []
            return lines + self._moving(ask, placed)
        if ask.says("influence") and not ask.says("max", "absolute"):
            raise unclear([ask.what], "an influence line needs its section.")
        where = ["argmax(BM)"] if ask.says("position") and name == "BM" else []
        return self._moving(ask, [name]) + where

    def _either_side(self, ask: Ask, name: str, place: Expr) -> list[str]:
        """Where the value jumps, both are given unless the question names a side."""
        line = self.line
        forces = [at for at, _ in line.point_loads] + line.held
        jumps = {"SF": forces, "BM": line.couples}.get(name, [])
        sides = {"left": f"{name}_left@{self.at(place)}", "right": f"{name}@{self.at(place)}"}
        if place not in jumps or place in (0, line.length):
            return [sides["right"]]
        named = [way for each in ask.places if each.mark == "beside" for way in each.tags("way")]
        return [sides[way] for way in named or sides]

    def unplaced(self, ask: Ask, name: str) -> list[str]:
        if ask.says("positive", "negative", "min") or name not in _LARGEST:
            found = [f"{which}({name})" for which in self._signs(ask, name)]
        elif ask.says("max", "limit") or ask.given:
            found = [_LARGEST[name]]
        elif name == "SF":
            return ["SFD"]
        elif name == "BM":
            return ["BMD" if len(self.line.held) < 3 else "support moments"]
        else:
            found = [_LARGEST[name]]
            self.sheet.remark(f"'{ask.what.text}' is taken to mean its maximum value.")
        if ask.says("position"):
            is_a_cantilevers_moment = len(self.line.held) == 1 and name == "BM"
            is_hogging = is_a_cantilevers_moment or signs_named(ask) == ["min"]
            found.append(f"argmin({name})" if is_hogging else f"argmax({name})")
        return found


def _stresses(ask: Ask) -> list[str]:
    if ask.places:
        raise unclear(ask.places, "in a beam, only the maximum stresses are found.")
    if ask.what.tag == "shear_stress":
        return ["max(tau)"]
    if not ask.says("compressive"):
        return ["max(stress)"]
    return ["max(stress)", "min(stress)"] if ask.says("tensile") else ["min(stress)"]
