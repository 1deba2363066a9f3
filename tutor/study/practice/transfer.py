"""Reading progress that was exported, perhaps on another computer."""

import json
from dataclasses import asdict, replace
from datetime import UTC, datetime

import msgspec

from tutor.errors import ProblemError
from tutor.study.practice.mocks import Mock
from tutor.study.practice.progress import VERSION, Attempt, Progress


def import_progress(progress: Progress, content: bytes) -> int:
    """All of it or none of it. Returns how many records were new."""
    try:
        data = json.loads(content)
        if data["version"] > VERSION:
            raise ProblemError("This progress was exported by a newer version of the tutor.", "Please update.")
        attempts, mocks = msgspec.convert(data["attempts"], list[Attempt]), msgspec.convert(data["mocks"], list[Mock])
        attempts = [replace(each, at=datetime.fromisoformat(each.at).astimezone(UTC).isoformat()) for each in attempts]
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError, msgspec.ValidationError) as error:
        raise ProblemError(f"This is not a progress export ({error}).", "Nothing was changed.") from None
    return progress.merge(attempts, [asdict(mock) for mock in mocks])
