"""The ways a request can fail."""

from collections.abc import Iterable


class ProblemError(Exception):
    """The input cannot be used. The message names the cause and, where it can, the line and a fix."""

    def __init__(self, cause: str, fix: str = "", line: int | None = None) -> None:
        super().__init__(cause, fix, line)
        self.cause, self.fix, self.line = cause, fix, line

    def __str__(self) -> str:
        place = f"Line {self.line}: " if self.line else ""
        return printable(f"{place}{self.cause} {self.fix}".strip())


class SeveralErrors(ProblemError):
    """Independent faults of one file, reported together."""

    def __init__(self, errors: Iterable[ProblemError]) -> None:
        self.errors = sorted(errors, key=lambda error: error.line or 0)
        super().__init__("\n".join(dict.fromkeys(map(str, self.errors))))

    def __reduce__(self) -> tuple[type, tuple[list[ProblemError]]]:
        return SeveralErrors, (self.errors,)


class Undecidable(ProblemError):
    """The answer depends on how symbols compare, and the problem does not say."""

    @property
    def says_what_to_assume(self) -> bool:
        """If not, only numbers will do."""
        return False


class SelfCheckError(Exception):
    """The working disagrees with the independent check, so no answer is given."""


def printable(text: str) -> str:
    """Users' text without the control characters that could drive a terminal. Indian scripts need the joiners."""
    return "".join(map(_harmless, text))


def _harmless(character: str) -> str:
    if character.isprintable() or character in "\n\u200c\u200d":
        return character
    return " " if character.isspace() else "\ufffd"


def listed(items: Iterable[object], last: str = "and") -> str:
    """'A', 'A and B', 'A, B and C'."""
    *most, final = [str(item) for item in items] or [""]
    return f"{', '.join(most)} {last} {final}" if most else final
