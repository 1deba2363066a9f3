"""What a kind of problem declares. The reader, the remarks and the web form are all made from this."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import field
from typing import Any, Generic, Literal, TypeVar

from sympy import Expr

from tutor.errors import ProblemError, listed
from tutor.exercises.family import Family
from tutor.exercises.slip import Slip
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import Dimension
from tutor.reading.context import Context
from tutor.reading.nodes import Fields, Node
from tutor.reading.quantities import read_listed
from tutor.reading.unlikely_sizes import Usual
from tutor.reading.varying import Coordinates
from tutor.readonly import readonly
from tutor.working.findable import Findables
from tutor.working.method import Method
from tutor.working.records import Question

Subject = TypeVar("Subject")


@readonly
class Field:
    """A key at the top of a problem file.

    With a `dimension` it holds one value, and with `choices` one word. With neither, the kind reads it for itself.
    """

    key: str
    words: str  # What it is, to follow "the".
    dimension: Dimension | None = None
    example: str = ""  # As it would be typed. It is shown when the key is missing.
    default: str = ""  # What it is if it is left out, as it would be typed.
    sign: Literal["positive", "not negative", "any"] = "positive"
    usual: Usual | None = None  # A size outside this gets a remark.
    choices: tuple[str, ...] = ()
    synonyms: Mapping[str, str] = field(default_factory=dict)  # Other words for the choices.
    only_for: tuple[str, ...] = ()  # The quantities that use it, if not all do. With none of them, it gets a remark.

    @property
    def in_a_sentence(self) -> str:
        """Words that start with a person's name, as Young's modulus does, take no article."""
        return self.words if self.words[0].isupper() else f"the {self.words}"

    @property
    def as_typed(self) -> str:
        return f"{self.key}: {self.example}" if self.example else ""


@readonly
class Idle:
    """Keys that have no effect on what is asked. A file that gives any of them gets a remark."""

    keys: tuple[str, ...]
    why: str


class FileData:
    """The keys of one file, read as its kind declares them."""

    def __init__(self, kind: str, declared: tuple[Field, ...], fields: Fields, context: Context) -> None:
        self.kind = kind
        self.fields = fields
        self.context = context
        self._declared = {each.key: each for each in declared}
        for each in declared:
            if each.usual and each.dimension:
                context.sizes.usual[each.dimension, each.key] = each.usual

    def __contains__(self, key: str) -> bool:
        return key in self.fields

    def node(self, key: str) -> Node:
        """For a key that the kind reads for itself. It must be given."""
        return self.fields.need(key, self._declared[key].as_typed)

    def value(self, key: str) -> Expr:
        """In the problem's units. A key that has no default must be given."""
        declared = self._declared[key]
        assert declared.dimension is not None, f"'{key}' is not declared as one value"
        if key not in self and declared.default:
            return Context(self.context.units).parse(declared.default, declared.dimension)
        node = self.node(key)
        if declared.sign == "positive":
            return self.context.positive(node, declared.dimension)
        value = self.context.value(node, declared.dimension)
        if declared.sign == "not negative" and not self.context.require(value, or_zero=True):
            raise node.error(f"'{key}' cannot be negative.")
        return value

    def optional(self, key: str) -> Expr | None:
        return self.value(key) if key in self else None

    def choice(self, key: str) -> str:
        declared = self._declared[key]
        if key not in self and declared.default:
            return declared.default
        return self.node(key).choice(declared.choices, declared.synonyms)

    def require(self, value: Expr, key: str, cause: str, or_zero: bool = False) -> None:
        """Refuse the file, at this key's line, unless the value can be positive."""
        if not self.context.require(value, or_zero):
            # A size in the wrong unit is the likeliest reason.
            raise self.fields.get(key, self.fields.owner).error(cause, " ".join(self.context.sizes.remarks))


@readonly
class Kind(Generic[Subject]):
    fields: tuple[Field, ...]
    read: Callable[[FileData], Subject]  # Gives frozen data. If that has an `ordering`, it is filled in afterwards.
    pose: Callable[[Problem[Subject]], Question]
    quantities: Findables = field(default_factory=Findables)
    methods: Mapping[str, Method] = field(default_factory=dict)  # Its own. Those of `hand_methods` say whom they suit.
    # For quantities that take a place, or that not every problem has. Otherwise each is just looked up by its name.
    read_quantity: Callable[[str, Subject, Context], Quantity] | None = None
    # From the subject and the names of what was answered, for rules that a field's `only_for` cannot state.
    idle_keys: Callable[[Subject, set[str]], Iterable[Idle]] | None = None
    running: Coordinates = Coordinates.NONE  # Letters that a value must not hold, unless it may vary with them.
    signed_unknowns: bool = (
        False  # Whether an inverse problem's unknown may come out zero or negative, as a stress may.
    )
    families: tuple[Family, ...] = ()
    slips: tuple[Slip, ...] = ()  # The most particular first.
    example: Mapping[str, Any] | None = None  # A problem file's data, with a title, for the web app's gallery.

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(each.key for each in self.fields)

    def quantity(self, text: str, problem: Problem[Subject], context: Context) -> Quantity:
        if self.read_quantity is None:
            found = read_listed(text, self.quantities.dimensions())
        else:
            found = self.read_quantity(text, problem.subject, context)
        name = (found.of or found).name
        needs = self.quantities[name].needs if name in self.quantities else ()
        if missing := [each for each in self.fields if each.key in needs and each.key not in problem.keys]:
            words = listed(field.in_a_sentence for field in missing)
            lines = listed(f"'{field.as_typed}'" for field in missing)
            noun = "lines" if len(missing) > 1 else "a line"
            raise ProblemError(f"'{text}' needs {words}.", f"Add {noun} like {lines}.")
        return found
