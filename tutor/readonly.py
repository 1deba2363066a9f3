"""Dataclasses that are quick to define, for the modules that every solution loads.

`@dataclass(frozen=True)` compiles six methods for each class whenever the program starts. Over two hundred classes,
that takes longer than solving a beam. These compile only `__init__`, and it is mypy that refuses a change to a field.
"""

from dataclasses import Field, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

_Class = TypeVar("_Class")


@dataclass_transform(frozen_default=True, field_specifiers=(field, Field))
def readonly(cls: type[_Class]) -> type[_Class]:
    """In place of `@dataclass(frozen=True)`: two are equal if their fields are."""
    made: Any = readonly_by_identity(cls)
    names = [each.name for each in fields(made) if each.compare]
    compared = attrgetter(*names) if names else lambda _: ()

    def equals(self: object, other: object) -> Any:
        if type(other) is not type(self):
            return NotImplemented
        return self is other or compared(self) == compared(other)

    made.__eq__ = equals
    made.__hash__ = lambda self: hash(compared(self))
    return cls


@dataclass_transform(frozen_default=True, eq_default=False, field_specifiers=(field, Field))
def readonly_by_identity(cls: type[_Class]) -> type[_Class]:
    """In place of `@dataclass(frozen=True, eq=False)`: each is equal only to itself."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # Or `dataclass` would take as long again to make one up.
    made: Any = dataclass(cls, eq=False, repr=False)
    made.__repr__ = _with_its_fields
    return cls


def _with_its_fields(self: Any) -> str:
    shown = ", ".join(f"{each.name}={getattr(self, each.name)!r}" for each in fields(self))
    return f"{type(self).__qualname__}({shown})"
