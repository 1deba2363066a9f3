"""Stresses on an inclined plane, and strains along an inclined line.

    σ_n = (σ_x + σ_y)/2 + ((σ_x − σ_y)/2) cos 2θ + τ_xy sin 2θ        τ_n = −((σ_x − σ_y)/2) sin 2θ + τ_xy cos 2θ

θ runs anticlockwise from x to the plane's normal. The same holds for strains, with γ/2 in place of τ.
"""

from collections.abc import Collection

from sympy import Expr

from tutor.errors import ProblemError
from tutor.kinds.stress.figures import in_degrees, plane_sketch
from tutor.kinds.stress.quantities import QUANTITIES, quantity_at
from tutor.kinds.stress.question import angle_as_typed
from tutor.kinds.stress.sheet import STRAINS, STRESSES, Sheet
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.terms import Bracket, Call, Operand, Term, Value, named, sqrt


class Plane:
    """`tag` keeps its symbols apart from those of any other plane on the page."""

    def __init__(self, sheet: Sheet, angle: Expr, tag: str) -> None:
        self.sheet, self.angle, self.tag = sheet, angle, tag
        typed = angle_as_typed(angle)
        double = named(f"2θ_{tag}" if tag else "2θ", 2 * typed)
        self.cos, self.sin = (Call(function, (double,), degrees=typed == angle) for function in ("cos", "sin"))

    def record(self, wanted: Collection[str]) -> None:
        if not {"sigma", "tau", "resultant", "obliquity"}.isdisjoint(wanted):
            self._record_stresses(wanted)
        if "eps" in wanted or "gamma" in wanted:
            self._record_strains(wanted)

    def _label(self, name: str) -> str:
        symbol = QUANTITIES[name].symbol
        return f"{symbol}_{self.tag}" if self.tag and "_" not in symbol else symbol + self.tag

    def _let(self, name: str, formula: Operand, reason: str = "") -> Value:
        quantity = quantity_at(self.sheet.point, name, self.angle)
        return self.sheet.write(quantity, formula, self._label(name), reason)

    def _start(self, title: str, what: str) -> None:
        work = self.sheet.work
        work.step(title)
        theta = f"θ_{self.tag}" if self.tag else "θ"
        if str(angle_as_typed(self.angle)) != "theta":
            with work.only(BRIEF, EXAM, FULL):
                work.say(f"{what} is at ${theta}$ = {{}} from x.", in_degrees(angle_as_typed(self.angle)))

    def _record_stresses(self, wanted: Collection[str]) -> None:
        sheet = self.sheet
        x, y, shear = sheet.components(STRESSES)
        self._start("Stresses on the inclined plane", "The normal to the plane")
        sheet.work.explain("Cut a wedge from the element. Resolve the forces on it normal to the plane, and along it.")
        half_difference = Bracket(((x - y) / 2,))
        needs_both = "resultant" in wanted or "obliquity" in wanted
        found: dict[str, Value] = {}
        if needs_both or "sigma" in wanted:
            found["sigma"] = self._let("sigma", (x + y) / 2 + half_difference * self.cos + shear * self.sin)
        if needs_both or "tau" in wanted:
            found["tau"] = self._let("tau", -half_difference * self.sin + shear * self.cos)
        if "resultant" in wanted:
            self._let("resultant", sqrt(found["sigma"] ** 2 + found["tau"] ** 2), "Resultant")
        if "obliquity" in wanted:
            self._record_obliquity(found["sigma"], found["tau"])
        if self.angle.is_number and all(stress.value.is_number for stress in found.values()):
            stresses = {name: (self._label(name), stress) for name, stress in found.items()}
            sheet.work.figure("The inclined plane", lambda: plane_sketch(self.angle, stresses, sheet.canvas))

    def _record_obliquity(self, normal: Value, shear: Value) -> None:
        if normal.value == 0 and shear.value == 0:
            raise ProblemError("There is no stress on this plane, so it has no obliquity.")
        if normal.value == 0:
            self._let("obliquity", 90, "There is no normal stress, so the resultant lies along the plane")
            return
        ratio: Term = shear / normal
        if self.sheet.work.ordering.known_sign(ratio.value) not in (0, 1):
            ratio = Call("Abs", (ratio,))
        self._let("obliquity", Call("atan", (ratio,), degrees=True), "Angle between the resultant and the normal")

    def _record_strains(self, wanted: Collection[str]) -> None:
        x, y, shear = self.sheet.components(STRAINS)
        self._start("Strains along the inclined line", "The line")
        if "eps" in wanted:
            self._let("eps", (x + y) / 2 + Bracket(((x - y) / 2,)) * self.cos + Bracket((shear / 2,)) * self.sin)
        if "gamma" in wanted:
            self._let("gamma", -Bracket((x - y,)) * self.sin + shear * self.cos)
