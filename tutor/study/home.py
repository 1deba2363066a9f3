"""The folder where a user's own things are kept."""

import os
from pathlib import Path


def home() -> Path:
    from platformdirs import user_data_path  # Solving a file has no use for it.

    chosen = os.environ.get("TUTOR_HOME")
    return Path(chosen).expanduser() if chosen else user_data_path("structural-tutor", appauthor=False)
