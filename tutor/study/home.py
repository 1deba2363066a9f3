"""The folder where a user's own things are kept."""

import os
from pathlib import Path

from platformdirs import user_data_path


def home() -> Path:
    chosen = os.environ.get("TUTOR_HOME")
    return Path(chosen).expanduser() if chosen else user_data_path("structural-tutor", appauthor=False)
