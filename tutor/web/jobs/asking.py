"""A question in words, for the first page."""

from typing import Any

from tutor.reading.file_layout import problem_file
from tutor.words.reader import read_words
from tutor.words.sheet import Unread


def reading(text: str) -> dict[str, Any]:
    """With a gap, `text` is as much of the problem file as was understood."""
    try:
        read = read_words(text)
    except Unread as gap:
        if not gap.readings:
            raise
        return {"text": problem_file(gap.understood), "phrases": gap.readings, "gap": str(gap), "unread": gap.quoted}
    return {"text": read.file, "phrases": read.phrases}
