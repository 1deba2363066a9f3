"""YAML text to nodes. Every scalar stays text, so 0.1 is never a float and N is never false."""

import re
from collections.abc import Iterator
from dataclasses import replace

import yaml

from tutor.errors import ProblemError
from tutor.reading.decoding import MOST_BYTES, too_long
from tutor.reading.nodes import Node

MOST_DEPTH = 12
MOST_NODES = 20_000  # Counting each use of an alias in full.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TYPOGRAPHY = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u200b": "", "\ufeff": "", "\x1a": ""})
_CURLY_QUOTED = re.compile(r"(?m)(?<=[ \[{,])[“‘]([^“”‘’\"\n]*)[”’](?= *(?:$|[,\]}:]))")


def parse_document(text: str) -> Node:
    if len(text) > MOST_BYTES:
        raise too_long()
    text = re.sub(r"\r\n?", "\n", text.translate(_TYPOGRAPHY)).expandtabs(4)
    text = re.sub(r"(?m)^```\w* *$", "", text)  # Copied with its fence from a page or a message.
    text = _CURLY_QUOTED.sub(r'"\1"', text)
    text = re.sub(r"(?m)^( *)[–−•](?= )", r"\1-", text)
    text = re.sub(r"(?m)^([A-Za-z_]+):(?=\S)", r"\1: ", text)
    try:
        documents = list(_Composer(yaml.parse(text, _LOADER)).documents())
    except (yaml.YAMLError, UnicodeError) as error:
        raise _explained(error) from None
    documents = [document for document in documents if not document.is_empty]
    if not documents:
        raise ProblemError("The file is empty.", "A problem starts with its kind, such as 'kind: beam'.")
    if len(documents) > 1:
        raise documents[1].error("A second problem starts here.", "Keep one problem in a file.")
    return documents[0]


class _Composer:
    def __init__(self, events: Iterator[yaml.Event]) -> None:
        self.events = events
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def documents(self) -> Iterator[Node]:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                yield self.node(next(self.events), "the file", 0)

    def node(self, event: yaml.Event, key: str, depth: int) -> Node:
        line = event.start_mark.line + 1 if event.start_mark else 0
        before, anchor = self.count, getattr(event, "anchor", None)
        if isinstance(event, yaml.AliasEvent):
            if anchor not in self.anchors:
                raise ProblemError(f"'*{anchor}' refers to nothing above it.", "Put text with a * in quotes.", line)
            node, size = self.anchors[anchor]
            self.grow(size, line)
            return replace(node, key=key)
        self.grow(1, line)
        if depth > MOST_DEPTH:
            raise ProblemError(f"Brackets are nested beyond the limit of {MOST_DEPTH}.", line=line)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(event.value, line, key)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node([self.node(item, key, depth + 1) for item in self.until(yaml.SequenceEndEvent)], line, key)
        else:
            node = Node([self.pair(item, key, depth + 1) for item in self.until(yaml.MappingEndEvent)], line, key, True)
        if anchor:
            self.anchors[anchor] = node, self.count - before
        return node

    def pair(self, event: yaml.Event, owner: str, depth: int) -> tuple[Node, Node]:
        key = self.node(event, f"a key of {owner}", depth)
        value = self.node(next(self.events), key.text(), depth)
        if value.content == "" and ":" in key.text():  # {A:0}, typed without the space.
            name, text = key.text().split(":", 1)
            return replace(key, content=name), Node(text, key.line, name)
        return key, replace(value, line=key.line) if value.content == "" else value

    def until(self, closing: type[yaml.Event]) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), closing):
            yield event

    def grow(self, size: int, line: int) -> None:
        self.count += size
        if self.count > MOST_NODES:
            raise ProblemError(f"The file holds more than the limit of {MOST_NODES} values.", line=line)


def _explained(error: Exception) -> ProblemError:
    if not isinstance(error, yaml.MarkedYAMLError):
        return ProblemError("The file holds a character that is not text.", "Save it as plain text (UTF-8).")
    context, problem = error.context or "", error.problem or ""
    mark = error.context_mark if "flow" in context or "quoted" in context or "simple key" in context else None
    mark = mark or error.problem_mark
    line = mark.line + 1 if mark else None
    if "flow" in context:
        return ProblemError(
            "A bracket opened here is not closed, or a comma is missing inside it.",
            "Each { needs a } and each [ a ], with commas between the entries.",
            line,
        )
    if "quoted" in context:
        return ProblemError("A quotation mark opened here is not closed, or a backslash stands inside it.", line=line)
    if "mapping values" in problem:
        return ProblemError(
            "There is a colon where none is expected.",
            "Check the indentation, and put text that holds ': ' in quotes.",
            line,
        )
    if "simple key" in context:
        return ProblemError("This line has no colon after its key.", "Write it as 'key: value'.", line)
    return ProblemError(
        f"The layout cannot be read here ({problem}).",
        "Check the indentation: entries of one list or mapping must line up.",
        line,
    )
