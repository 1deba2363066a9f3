"""Print the path of the newest Python on this computer that can make a virtual environment."""

import os
import re
import subprocess
import sys
from pathlib import Path

# Wheels come late to other builds and to pre-releases, so they are left out.
DESCRIBE = """
import ensurepip, sys, sysconfig
assert sys.implementation.name == "cpython" and sys.version_info.releaselevel == "final"
assert not sysconfig.get_config_var("Py_GIL_DISABLED")
print(*sys.version_info[:3])
"""


def output_of(*command: str | Path) -> str:
    """Empty if it is missing, or fails."""
    try:
        return subprocess.run(command, capture_output=True, text=True, timeout=60, check=True).stdout.strip()
    except (OSError, subprocess.SubprocessError):
        return ""


def folders() -> list[Path]:
    """Those on the path, and those of each version that pyenv or uv keeps."""
    pyenv = output_of("pyenv", "root") or os.environ.get("PYENV_ROOT") or Path.home() / ".pyenv"
    found = [*map(Path, os.get_exec_path()), *Path(pyenv).glob("versions/*/bin")]
    if uv := output_of("uv", "python", "dir"):
        found += Path(uv).glob("*/bin")
    return found


def version_of(python: Path) -> list[int]:
    return [int(part) for part in output_of(python, "-c", DESCRIBE).split()]


pythons = {Path(sys.executable).resolve()}
for folder in folders():
    pythons |= {path.resolve() for path in folder.glob("python3*") if re.fullmatch(r"python3(\.\d+)?", path.name)}
print(max(sorted(pythons), key=version_of))
