"""One file of the bank. Reading it does no algebra, so that listing the whole bank is quick."""

from dataclasses import field
from pathlib import Path

from tutor.errors import ProblemError, printable
from tutor.reading.decoding import read_file
from tutor.reading.document import parse_document
from tutor.reading.nodes import Fields, Node
from tutor.readonly import readonly
from tutor.study.topics import EXAMS, TOPICS

LETTERS = "ABCDEF"
CONCEPT_TYPES = ("mcq", "multiple-select", "short-answer")
_SHARED = ("topic", "exams", "level", "printed", "erratum", "options")
_COMPUTED = ("problem", "reconstructed", "rounding", "range")
_CONCEPT = ("question", "answer", "keywords", "explanation")
_EXAMS_BY_SOURCE = {"workbook": ("GATE", "ESE"), "test": ("GATE",), "psc": ("PSC",), "university": ("university",),
                    "diploma": ("diploma",)}  # fmt: skip


@readonly
class Entry:
    id: str
    type: str  # "computed", or one of CONCEPT_TYPES.
    topic: str
    exams: tuple[str, ...]
    level: int
    text: str  # The question, or a problem's title and statement: what a search looks through.
    options: tuple[str, ...] = ()
    printed: tuple[tuple[str, str], ...] = ()  # By quantity; a concept question's is under "answer".
    errata: tuple[tuple[str, str], ...] = ()  # By quantity; one about the working alone is under "".
    rounding: str = ""  # Why printed values are further off than rounding usually leaves them.
    range: tuple[str, ...] = ()  # The accepted limits of the first answer.
    reconstructed: bool = False
    answer: str = ""  # A concept question's letters, or its model answer.
    keywords: tuple[tuple[str, ...], ...] = ()  # A short answer needs one spelling from each group.
    explanation: str = ""
    problem: Node | None = field(default=None, compare=False)

    @property
    def source(self) -> str:
        return self.id.split("/")[0]

    @property
    def number(self) -> str:
        return self.id.split("/", 1)[1]


def read_entry(identifier: str, path: Path) -> Entry:
    try:
        return _entry(identifier, parse_document(read_file(path)))
    except ProblemError as error:
        raise ProblemError(f"In {path}: {error}") from None


def _words(node: Node | None) -> str:
    return " ".join(printable(node.text()).split()) if node else ""


def _entry(identifier: str, document: Node) -> Entry:
    if any(key.text().lower() == "kind" for key, _ in document.pairs()):  # A teacher's plain problem file.
        return Entry(identifier, "computed", "other", (), 2, _problem_words(document), problem=document)
    fields = document.fields((*_SHARED, *_COMPUTED, *_CONCEPT))
    computed = "problem" in fields
    if computed:
        fields.allow_only((*_SHARED, *_COMPUTED), "a problem")
    else:
        fields.allow_only((*_SHARED, *_CONCEPT), "a question")
    options = _options(fields)
    limits = _range(fields)
    kind, answer = ("computed", "") if computed else _concept_answer(fields, len(options))
    exams = tuple(node.choice(EXAMS) for node in fields.entries("exams"))
    return Entry(
        id=identifier,
        type=kind,
        topic=fields.need("topic", "topic: trusses").choice(TOPICS),
        exams=exams or _EXAMS_BY_SOURCE.get(identifier.split("/")[0], ()),
        level=int(fields["level"].choice(("1", "2", "3"))) if "level" in fields else 2,
        text=_problem_words(fields["problem"]) if computed else _words(fields.need("question")),
        options=options,
        printed=_by_quantity(fields.get("printed"), "answer"),
        errata=_by_quantity(fields.get("erratum"), "answer" if not computed and "printed" in fields else ""),
        rounding=_words(fields.get("rounding")),
        range=limits,
        reconstructed="reconstructed" in fields and fields["reconstructed"].flag(),
        answer=answer,
        keywords=tuple(tuple(map(_words, group.items())) for group in fields.entries("keywords")),
        explanation="" if computed else _words(fields.need("explanation")),
        problem=fields.get("problem"),
    )


def _options(fields: Fields) -> tuple[str, ...]:
    options = tuple(map(_words, fields.entries("options")))
    if len(options) == 1 or len(options) > len(LETTERS):
        raise fields["options"].error(f"Give from 2 to {len(LETTERS)} options.")
    return options


def _range(fields: Fields) -> tuple[str, ...]:
    limits = tuple(map(_words, fields.entries("range")))
    if len(limits) not in (0, 2):
        raise fields["range"].error("'range' takes the lowest and the highest accepted value.")
    return limits


def _problem_words(problem: Node) -> str:
    values = {key.text().lower(): value for key, value in problem.pairs()}
    return ". ".join(
        _words(values[key]) for key in ("title", "statement") if key in values and not values[key].is_empty
    )


def _concept_answer(fields: Fields, count: int) -> tuple[str, str]:
    node = fields.need("answer")
    if not count:
        fields.need("keywords", "keywords: [[sway, sidesway], symmetric]")
        return "short-answer", _words(node)
    letters = sorted(item.choice(tuple(LETTERS[:count])) for item in node.items())
    return "mcq" if node.is_text else "multiple-select", ", ".join(letters)


def _by_quantity(node: Node | None, default: str) -> tuple[tuple[str, str], ...]:
    """A key may list several quantities, with commas between them."""
    if node is None:
        return ()
    if not node.is_mapping:
        return ((default, ", ".join(map(_words, node.items()))),)
    return tuple((name.strip(), _words(value)) for key, value in node.pairs() for name in key.text().split(","))
