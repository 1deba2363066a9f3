"""What an oscillator problem gives."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from sympy import Expr

from tutor.kinds.kind import Field, FileData
from tutor.kinds.oscillator.model import Oscillator, Springs
from tutor.model.masses import Inertia
from tutor.model.units import CIRCULAR_FREQUENCY, DAMPING, DEFLECTION, FORCE, MASS, RATIO, STIFFNESS
from tutor.reading.context import Context
from tutor.reading.masses import gravity_for, read_inertia
from tutor.reading.nodes import Node
from tutor.reading.unlikely_sizes import Usual

MOST_SPRINGS = 6  # In one group.
_MOST_NESTED = 3
_GROUP = "k: {series: [20, {parallel: [10, 15]}]}"
MASS_FIELD = Field("mass", "mass", MASS, "250 kg")
STIFFNESS_FIELD = Field("k", "stiffness", STIFFNESS, "40 kN/m")
FIELDS = (
    MASS_FIELD,
    Field("weight", "weight", FORCE, "2.5 kN"),
    STIFFNESS_FIELD,
    Field("static_deflection", "static deflection", DEFLECTION, "5 mm", usual=Usual(1e-6, 0.01, 1, ("mm", "m"))),
    Field("damping", "damping ratio", RATIO, "0.05", sign="not negative"),
    Field("c", "damping coefficient", DAMPING, "600 N s/m", sign="not negative"),
    Field("decrement", "logarithmic decrement", RATIO, "0.3"),
    Field("amplitudes", "amplitudes of two peaks", example="[20 mm, 5 mm]"),
    Field("cycles", "number of cycles between the peaks", RATIO, "4", default="1"),
    Field("forcing", "forcing frequency", CIRCULAR_FREQUENCY, "10 rad/s"),
    Field("force", "amplitude of the harmonic force", FORCE, "500 N"),
)
_ALTERNATIVES = (("mass", "weight"), ("k", "static_deflection"), ("damping", "c", "decrement", "amplitudes"))


def read(data: FileData) -> Oscillator:
    for keys in _ALTERNATIVES:
        given = [key for key in keys if key in data]
        if given[1:]:
            raise data.node(given[1]).error(f"'{given[0]}' is given, so '{given[1]}' follows from it.", "Keep one.")
    sag = data.optional("static_deflection")
    return Oscillator(
        _inertia(data),
        _springs(data.node("k"), data.context, count(1)) if "k" in data else None,
        sag,
        None if sag is None else gravity_for(sag, data.context),
        _ratio(data),
        data.optional("c"),
        data.optional("decrement"),
        _amplitudes(data) if "amplitudes" in data else (),
        data.value("cycles"),
        data.optional("forcing"),
        data.optional("force"),
    )


def _inertia(data: FileData) -> Inertia | None:
    for key in ("mass", "weight"):
        if key in data:
            return read_inertia(data.node(key), data.context, is_weight=key == "weight")
    return None


def _ratio(data: FileData) -> Expr | None:
    if "damping" not in data:
        return None
    node = data.node("damping")
    if node.text().endswith("%"):
        data.fields["damping"] = replace(node, content=f"({node.text()[:-1]})/100")
    ratio = data.value("damping")
    if ratio.is_number and ratio > 1:
        data.context.remark("A damping ratio above 1 means an overdamped system. For 5 per cent, write 0.05.")
    return ratio


def _springs(node: Node, context: Context, counter: Iterator[int], depth: int = 0) -> Expr | Springs:
    if node.is_text:
        return context.positive(replace(node, key="k"), STIFFNESS)
    groups = node.fields(("series", "parallel"), _GROUP)
    entries = [entry for group in groups.values() for entry in group.items()]
    if len(groups) != 1 or not 2 <= len(entries) <= MOST_SPRINGS or depth == _MOST_NESTED:
        cause = f"A group is 2 to {MOST_SPRINGS} springs in series or in parallel, at most {_MOST_NESTED} groups deep."
        raise node.error(cause, f"For example: {_GROUP}")
    parts, numbers = [], []
    for entry in entries:
        parts.append(part := _springs(entry, context, counter, depth + 1))
        numbers.append("".join(part.numbers) if isinstance(part, Springs) else str(next(counter)))
    return Springs("series" in groups, tuple(parts), tuple(numbers))


def _amplitudes(data: FileData) -> tuple[Expr, ...]:
    peaks = tuple(data.context.positive(node, DEFLECTION) for node in data.node("amplitudes").items())
    if len(peaks) != 2:
        raise data.node("amplitudes").error("'amplitudes' takes two peaks.", "For example: amplitudes: [20 mm, 5 mm]")
    data.require(peaks[0] - peaks[1], "amplitudes", "The second amplitude must be less than the first.")
    return peaks
