"""The loads and quantities of an arch, cable or stiffening girder, all of which are placed by x from A."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy, total
from tutor.errors import ProblemError, listed
from tutor.model.geometry import DOWN, UP, Vector
from tutor.model.loads import Couple, PointLoad, SpanLoad, SpreadLoad
from tutor.model.quantities import EXTREMES, Quantity
from tutor.model.single_span import SPAN
from tutor.model.units import DEFLECTION, EXPANSION, FORCE, LENGTH, MOMENT, TEMPERATURE, Dimension
from tutor.reading.context import Context
from tutor.reading.directions import is_normal, read_along, read_directed, read_direction, read_turning
from tutor.reading.loads import remark_on_minus_signs
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.quantities import from_table, read_quantity
from tutor.reading.spread_loads import read_intensity

_STRETCH = ("from", "to", "dir", "per")
_KEYS = {"point": ("at", "dir"), "udl": _STRETCH, "uvl": _STRETCH, "moment": ("at", "dir"), "temperature": (),
         "spread": (), "settlement": ("at", "dir")}  # fmt: skip
_STRAINS = {"temperature": TEMPERATURE, "spread": DEFLECTION}


@dataclass
class SpanReader:
    context: Context
    span: Expr
    points: Mapping[str, Expr] = field(default_factory=dict)  # Named places besides A and B.
    takes_side_loads: bool = False  # Whether a point load may be horizontal or inclined.

    def __post_init__(self) -> None:
        self.context.take_span(self.span)

    def x(self, text: str, key: str = "") -> Expr:
        named = {"A": ZERO, "B": self.span, **self.points}
        if text in named:
            return named[text]
        return self.context.within(self.context.parse(text, LENGTH, key), ZERO, self.span, "the span")

    def place(self, node: Node) -> Expr:
        with node.blamed():
            return self.x(node.text(), node.key)

    def loads(self, fields: Fields, kinds: tuple[str, ...]) -> tuple[tuple[SpanLoad, ...], dict[str, Expr]]:
        """The forces and couples; and the sum of each kind of strain, which may also stand at the top of the file."""
        strains: dict[str, list[Expr]] = {
            kind: [self.context.value(fields[kind], dimension)] if kind in fields else []
            for kind, dimension in _STRAINS.items()
        }
        strains |= {"settlement_A": [], "settlement_B": []}
        loads: list[SpanLoad] = []

        def read(node: Node) -> None:
            entry = node.fields((*kinds, "at", *_STRETCH), "- {point: 8, at: 5}")
            found = [kind for kind in kinds if kind in entry]
            if len(found) != 1:
                raise node.error(
                    f"One entry holds both {listed(found)}." if found else "This load has no size.",
                    f"Each entry needs just one of {listed(kinds, 'or')}.",
                )
            kind = found[0]
            entry.allow_only((kind, *_KEYS[kind]), f"'{kind}'")
            if kind in _STRAINS:
                strains[kind].append(self.context.value(entry[kind], _STRAINS[kind]))
            elif kind == "settlement":
                end = entry.need("at", "{settlement: 10 mm, at: B}").choice(("A", "B"))
                size, way = read_directed(entry[kind], DEFLECTION, entry, self.context)
                strains[f"settlement_{end}"].append(-size * way.y)
                strains["spread"].append(size * way.x if end == "B" else -size * way.x)
            else:
                loads.append(self._spread(entry) if kind in ("udl", "uvl") else self._concentrated(entry))

        each(fields.entries("loads"), read)
        remark_on_minus_signs(fields.entries("loads"), self.context)
        return tuple(loads), {kind: total(sizes) for kind, sizes in strains.items()}

    def _concentrated(self, entry: Fields) -> SpanLoad:
        at = self.place(entry.need("at", "{point: 8, at: 5}"))
        if "moment" in entry:
            return Couple(SPAN, at, read_turning(entry["moment"], MOMENT, entry, self.context))
        size, direction = read_along(entry["point"], FORCE, entry, self.context)
        if self.takes_side_loads and not is_normal(entry):
            direction = direction or read_direction(entry, self.context)
            if direction.x != 0:
                return PointLoad(SPAN, at, size, direction)
        return PointLoad(SPAN, at, tidy(size * self._downward(entry, direction)))

    def _spread(self, entry: Fields) -> SpanLoad:
        if "per" in entry and entry["per"].choice(("horizontal", "length")) == "length":
            raise entry["per"].error(
                "Here a spread load is per horizontal length.", "For a cable's own weight, use 'self_weight'."
            )
        load = read_intensity(entry, self.place, (ZERO, self.span), "A", self.context)
        sign = self._downward(entry, load.direction)
        return SpreadLoad(SPAN, load.start, load.end, tidy(sign * load.first), tidy(sign * load.last))

    def _downward(self, entry: Fields, direction: Vector | None) -> int:
        """1 for a load that acts down, and −1 for one that acts up."""
        if not is_normal(entry):
            direction = direction or read_direction(entry, self.context)
        if direction not in (DOWN, UP) and self.takes_side_loads:
            raise entry.get("dir", entry.owner).error(
                "An arch takes distributed loads that are vertical, and point loads in a stated direction.",
                "Use 'down' or 'up'; or, for a point load, 'left', 'right' or an angle.",
            )
        if direction not in (DOWN, UP):
            raise entry.get("dir", entry.owner).error(
                "This kind of problem takes vertical loads only.", "Use 'down' or 'up'."
            )
        return 1 if direction == DOWN else -1

    def quantity(self, text: str, fixed: Mapping[str, Dimension], varying: Mapping[str, Dimension]) -> Quantity:
        quantity = read_quantity(text, from_table(fixed, varying, self.x), self.x)
        inner = quantity.of or quantity
        if inner.name in varying and inner.at is None and quantity.name not in EXTREMES:
            raise ProblemError(f"'{text}' needs a position.", f"Write {inner.key}@2, or max({inner.key}).")
        return quantity


def remark_if_too_flat(key: str, height: Expr, span: Expr, context: Context) -> None:
    """`dip: 1/10` is likelier a share of the span than 0.1 m."""
    if height.is_number and span.is_number and 0 < height < min(1, span / 100):
        context.remark(
            f"{key} = {context.shown(height)} is very small for this span, and is used as typed. "
            f"For a share of the span, write it like '{key}: L/10'."
        )


def read_count(node: Node, least: int, most: int) -> int:
    text = node.text()
    if not (text.isdecimal() and len(text) < 9 and least <= int(text) <= most):
        raise node.error(f"'{node.key}' must be a whole number from {least} to {most}, but it is {text}.")
    return int(text)


def read_alpha(fields: Fields, context: Context, temperature: Expr) -> Expr:
    if temperature != 0 and "alpha" not in fields:
        raise ProblemError("The temperature changes, but there is no 'alpha'.", "Add a line like 'alpha: 12e-6'.")
    return context.positive(fields["alpha"], EXPANSION) if "alpha" in fields else ZERO
