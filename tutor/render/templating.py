"""The Jinja environments."""

from collections.abc import Mapping
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from tutor.resources import data_folder

# LaTeX is full of braces.
_ANGLE_BRACKETS: dict[str, Any] = {"block_start_string": "<%", "block_end_string": "%>", "variable_start_string": "<<",
                                   "variable_end_string": ">>", "comment_start_string": "<#",
                                   "comment_end_string": "#>"}  # fmt: skip
_ENVIRONMENTS: dict[str, Environment] = {}


def environment(folder: str, filters: Mapping[str, Any]) -> Environment:
    """One for each format, made once. Only HTML is escaped by Jinja; the others escape in their filters."""
    if folder not in _ENVIRONMENTS:
        _ENVIRONMENTS[folder] = Environment(
            loader=FileSystemLoader(data_folder("templates") / folder),
            autoescape=folder == "html",
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            **(_ANGLE_BRACKETS if folder == "latex" else {}),
        )
        _ENVIRONMENTS[folder].filters.update(filters)
    return _ENVIRONMENTS[folder]
