"""From a file's bytes to text."""

import codecs
from pathlib import Path

from tutor.errors import ProblemError

MOST_BYTES = 200_000


def read_file(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return decode(file.read(MOST_BYTES + 1))
    except OSError as error:
        reason = "it is a folder" if path.is_dir() else (error.strerror or "it cannot be opened").lower()
        raise ProblemError(f"Cannot read '{path}': {reason}.") from None


def decode(data: bytes) -> str:
    """UTF-8, or whatever else Notepad saves: UTF-16, UTF-32 or Windows-1252."""
    if len(data) > MOST_BYTES:
        raise too_long()
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise ProblemError("This is not a text file.", "Save the problem as plain text (UTF-8).")


def too_long() -> ProblemError:
    return ProblemError(f"The file is over the limit of {MOST_BYTES // 1000} kB.", "Is it a problem file?")
