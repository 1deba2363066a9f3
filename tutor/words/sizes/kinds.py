"""Reading a list of sizes. Each kind has a table in data/kinds.txt, and a function for what that cannot say."""

from collections.abc import Callable

from tutor.words.grammar import members_of
from tutor.words.labels import bind
from tutor.words.sheet import Sheet
from tutor.words.sizes.bar import read_bar
from tutor.words.sizes.column import read_column
from tutor.words.sizes.dam import read_dam
from tutor.words.sizes.eccentric_load import read_eccentric_load
from tutor.words.sizes.fields import Fill, Filled, fill, table_of
from tutor.words.sizes.material import read_material
from tutor.words.sizes.oscillator import read_oscillator
from tutor.words.sizes.ring_beam import read_ring_beam
from tutor.words.sizes.section import read_section
from tutor.words.sizes.shaft import read_shaft
from tutor.words.sizes.shell import read_shell
from tutor.words.sizes.spring import read_spring
from tutor.words.sizes.stress import read_stress
from tutor.words.unknowns import solve_for

_READERS: dict[str, Callable[[Sheet, Fill], Filled]] = {
    "bar": read_bar,
    "column": read_column,
    "dam": read_dam,
    "eccentric_load": read_eccentric_load,
    "material": read_material,
    "oscillator": read_oscillator,
    "ring_beam": read_ring_beam,
    "section": read_section,
    "shaft": read_shaft,
    "shell": read_shell,
    "spring": read_spring,
    "stress": read_stress,
}


def read_fields(kind: str, sheet: Sheet) -> tuple[str, ...]:
    """Returns the terms that may be left unused."""
    sheet.data["kind"] = kind.replace("_", "-")
    sheet.join(kind)
    bind(sheet, members_of("HEAD") | members_of("QUANTITY"))
    table = table_of(kind)
    filled = _READERS[kind](sheet, lambda: fill(sheet, table))
    sheet.data["find"] = filled.find
    solve_for(sheet, filled.conditions, filled.unknowns)
    return tuple(table.spare - {"limit"})
