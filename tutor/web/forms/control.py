"""One part of a form, as templates/web/static/outline.js draws it."""

from dataclasses import replace
from typing import Any

import yaml

from tutor.kinds.kind import Field
from tutor.model.units import Units
from tutor.readonly import readonly

_UNITS = {text: Units(*text.split()) for text in ("kN m", "N mm", "t m", "kip ft")}
_CHOICE_WORDS = {
    "true": "Yes",
    "false": "No",
    "normal": "Perpendicular",
    "wall-roller": "Roller on a wall",
    "bar": "Tie or strut",
}


@readonly
class Control(Field):
    """A field, and how to enter it. Its `example` is what it holds when it is first added."""

    is_list: bool = False  # Several values, typed with commas between them.
    parts: tuple["Control", ...] = ()  # It is a set of values, each under its own key.
    is_short: bool = False  # Its first part may stand for the whole set, as `pin` does for `{type: pin}`.
    rows: tuple["Control", ...] = ()  # It has a row for each entry. These are the sorts of entry, told by their keys.
    named: str = ""  # The label of each row's name, if the rows have names.
    among: str = ""  # Its choices are the drawing's "members" or "supports".
    or_size: str = ""  # The label of a size that may stand in place of its choices.
    blank: str = ""  # What it means to choose nothing.
    only_with: tuple[str, ...] = ()  # A part that belongs only with these choices of the first part.
    is_extra: bool = False  # Hidden until it is added from a menu.
    brings: str = ""  # Keys that it needs at the top of the file, as they would be typed.
    replaces: str = ""  # A key that cannot stand beside it.
    help: str = ""


def control_of(field: Field, **changes: Any) -> Control:
    return replace(Control(**vars(field)), **changes)


def label_of(words: str) -> str:
    """A lone letter, such as x, keeps its case."""
    return words[0].upper() + words[1:] if words[1:] else words


def as_data(control: Control) -> dict[str, Any]:
    """`units` gives its unit in each system that the form offers."""
    dimension = control.dimension
    found = {
        "key": control.key,
        "label": label_of(control.words),
        "units": dimension and {text: units.text(dimension) for text, units in _UNITS.items()},
        "example": yaml.load(control.example, yaml.BaseLoader),
        "default": control.default,
        "choices": {word: _CHOICE_WORDS.get(word, label_of(word.replace("-", " "))) for word in control.choices},
        "isList": control.is_list,
        "parts": [as_data(part) for part in control.parts],
        "isShort": control.is_short,
        "rows": [as_data(row) for row in control.rows],
        "named": control.named,
        "among": control.among,
        "orSize": control.or_size,
        "blank": control.blank,
        "onlyWith": control.only_with,
        "isExtra": control.is_extra,
        "brings": yaml.load(control.brings, yaml.BaseLoader),
        "replaces": control.replaces,
        "help": control.help,
    }
    return {name: value for name, value in found.items() if value}
