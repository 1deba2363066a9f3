"""Reading progress that was exported, perhaps on another computer."""

import json
from datetime import UTC, datetime

import msgspec

from tutor.errors import ProblemError
from tutor.study.practice.progress import VERSION, Progress
from tutor.study.practice.records import Attempt, Mock


def import_progress(progress: Progress, content: bytes) -> int:
    """All of it or none of it. Returns how many records were new, or further on."""
    try:
        data = json.loads(content)
        if data["version"] > VERSION:
            raise ProblemError("This progress was exported by a newer version of the tutor.", "Please update.")
        msgspec.json.encode(data)  # JSON can spell half a character, which could be neither stored nor shown.
        for attempt in data["attempts"]:
            attempt["at"] = datetime.fromisoformat(attempt["at"]).astimezone(UTC).isoformat()
        attempts = msgspec.convert(data["attempts"], list[Attempt])
        mocks = msgspec.convert(data["mocks"], list[Mock])
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError, msgspec.ValidationError) as error:
        raise ProblemError(f"This is not a progress export ({error}).", "Nothing was changed.") from None
    return progress.merge(attempts, mocks)
