"""Writing a file safely."""

import os
from pathlib import Path

from tutor.errors import ProblemError


def write_whole(path: Path, content: str | bytes, make_folder: bool = False) -> None:
    """Through a file beside it, so that a failure never leaves half a file in place of a good one."""
    data = content.encode() if isinstance(content, str) else content
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if make_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and not path.is_file():  # A device or a pipe cannot be replaced.
            path.write_bytes(data)
            return
        try:
            draft.write_bytes(data)
            _put_in_place(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise ProblemError(f"Cannot write '{path}': {(error.strerror or str(error)).lower()}.") from None


def _put_in_place(draft: Path, target: Path) -> None:
    try:
        draft.replace(target)
    except PermissionError:  # Windows says only "access is denied" of a PDF that is open in a viewer.
        raise ProblemError(
            f"Cannot replace '{target.name}': it is open in another program, or is read-only.",
            "Close it and try again, or choose another name.",
        ) from None
