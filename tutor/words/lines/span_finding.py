"""The entries of `find` for an arch, a cable or a suspension bridge."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.words.lines.asking import Ask
from tutor.words.lines.finding import Finder, signs_named
from tutor.words.sheet import unclear

OF_A_SPAN = tuple(
    "reaction thrust moment shear radial_shear normal_thrust sfd bmd tensile length area stress dip rise "
    "support_moment end_moment slope tower_force".split()
)
_WHOLE = {"tower_force": ("tower_V", "tower_H"), "length": ("length",), "area": ("area",), "rise": ("rise_change",)}


class SpanFinder(Finder):
    def entries(self, ask: Ask) -> list[str]:
        what, kind = ask.what.tag, self.sheet.data["kind"]
        if what == "tensile" and not ask.places and not ask.says("influence"):
            return self._tensions(ask)
        if what in _WHOLE:
            return list(_WHOLE[what])
        if what == "stress" and ask.given and ask.given.value:
            self.sheet.data["allowable_stress"] = ask.given.value.text
            self.sheet.use(ask.phrases, f"Allowable stress: {ask.given.value.text}")
            ask.given = None
            return []
        if what == "dip" and not ask.places and self.sheet.says("heating", "cooling"):
            return ["dip_change"]
        if what == "slope" and kind == "cable":
            places = self.places(ask) or self.line.held
            return [f"angle_{self.names[at]}" for at in places if at in self.names]
        if what in ("stress", "support_moment", "end_moment") and self.sheet.data.get("hinges") != "0":
            raise unclear([ask.what], f"that is not found for this {kind.replace('-', ' ')}.")
        if what in ("support_moment", "end_moment"):
            return ["M_A", "M_B"]
        return super().entries(ask)

    def _tensions(self, ask: Ask) -> list[str]:
        if ask.says("horizontal"):
            return ["H"]
        if self.sheet.says("anchor") and "anchor" in self.sheet.beside_text(ask.what)[:24]:
            return ["T_anchor"]
        loaded = sorted((at for at, _ in self.line.point_loads), key=self.line.size)
        if ask.says("max", "min"):
            return [f"{which}(T)" for which in ("max", "min") if ask.says(which)]
        if loaded:  # The tension in each straight length.
            return [f"T@{self.at(start)}" for start in [ZERO, *loaded]]
        return ["max(T)"]

    def reactions(self, ask: Ask, places: list[Expr]) -> list[str]:
        ends = [self.names[at] for at in places if at in self.line.held] or ["A", "B"]
        if ask.what.tag == "thrust" or ask.says("horizontal"):
            names = ["H"]
        elif ask.says("resultant", "inclination"):
            resultant = "R" if self.sheet.data["kind"] == "arch" else "T"
            names = [f"{resultant}_{end}" for end in ends]
            if ask.says("inclination"):
                names += [f"angle_{end}" for end in ends]
        else:
            names = [f"V_{end}" for end in ends]
            if not ask.says("vertical"):
                names.append("H")
        return self._moving(ask, names) if ask.says("influence") or self.is_moving else names

    def unplaced(self, ask: Ask, name: str) -> list[str]:
        signs = signs_named(ask) or ["max", "min"]
        if name in ("N", "dip"):
            signs = ["max"]
        found = [f"{which}({name})" for which in signs]
        if ask.says("position"):
            found += [f"arg{which}({name})" for which in signs]
        return found
