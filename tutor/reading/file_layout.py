"""Between a problem file's text and plain data, for whatever writes problems rather than types them."""

from typing import Any

import yaml

from tutor.reading.nodes import Node

Path = tuple[str | int, ...]


def data_of(node: Node) -> Any:
    if node.is_mapping:
        return {key.text(): data_of(value) for key, value in node.pairs()}
    return node.content if node.is_text else [data_of(item) for item in node.items()]


class _Dumper(yaml.SafeDumper):
    yaml_implicit_resolvers: dict[Any, Any] = {}  # Every scalar is read as text, so none needs quotes to stay text.

    def ignore_aliases(self, data: object) -> bool:
        return True


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _as_text(item) for key, item in value.items()}
    return [_as_text(item) for item in value] if isinstance(value, list | tuple) else " ".join(str(value).split())


def _inline(value: Any) -> str:
    options: dict[str, Any] = {"default_flow_style": True, "sort_keys": False, "allow_unicode": True, "width": 10**9}
    return str(yaml.dump([_as_text(value)], Dumper=_Dumper, **options)).strip()[1:-1]


def laid_out(data: dict[str, Any], spread: tuple[str, ...] | None = None) -> tuple[str, list[Path]]:
    """The text, and the place in the data that each line holds. Keys in `spread` (or all) get a line an entry."""
    lines: list[tuple[str, Path]] = []
    for key, value in data.items():
        head = f"{_inline(key)}:"
        if not value or not isinstance(value, dict | list) or (spread is not None and key not in spread):
            lines.append((f"{head} {_inline(value)}", (key,)))
        elif isinstance(value, dict):
            lines += [
                (head, (key,)),
                *((f"  {_inline(name)}: {_inline(item)}", (key, name)) for name, item in value.items()),
            ]
        else:
            lines += [(head, (key,)), *((f"  - {_inline(item)}", (key, index)) for index, item in enumerate(value))]
    return "".join(f"{line}\n" for line, _ in lines), [path for _, path in lines]


def problem_file(data: dict[str, Any]) -> str:
    """One key to a line, and one load to a line, as a person would lay it out."""
    return laid_out(data, spread=("loads",))[0]
