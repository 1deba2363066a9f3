"""A student's record, in SQLite. Each answer is committed as it is given, and several processes may share the file."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, astuple, dataclass, field, fields, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from uuid import uuid4

from tutor.errors import ProblemError
from tutor.study.home import home

VERSION = 1
_SCHEMA = (
    """CREATE TABLE attempts (id TEXT PRIMARY KEY, at TEXT NOT NULL, question TEXT NOT NULL, card TEXT NOT NULL,
       topic TEXT NOT NULL, answer TEXT NOT NULL, correct INTEGER NOT NULL,
       slip TEXT NOT NULL, hints INTEGER NOT NULL)""",
    "CREATE TABLE mocks (id TEXT PRIMARY KEY, state TEXT NOT NULL)",
)
_WAIT_SECONDS = 30


def now() -> datetime:
    return datetime.now(UTC)


@dataclass(frozen=True, kw_only=True)
class Attempt:
    id: str = field(default_factory=lambda: uuid4().hex)
    at: str = field(default_factory=lambda: now().isoformat())
    question: str
    card: str
    topic: str
    answer: str
    correct: bool
    slip: str = ""
    hints: int = 0


class Progress:
    def __init__(self, path: Path | None = None) -> None:
        self.path = path or home() / "progress.sqlite"
        self.notice = ""  # Something that the student must be told, such as that a damaged file was set aside.
        try:
            self._prepare()
        except sqlite3.DatabaseError:
            aside = self.path.with_name(f"{self.path.stem}.damaged-{now():%Y%m%d-%H%M%S-%f}{self.path.suffix}")
            for ending in ("", "-journal"):
                if Path(f"{self.path}{ending}").exists():
                    Path(f"{self.path}{ending}").rename(f"{aside}{ending}")
            self.notice = f"Your progress file was damaged. It has been kept as {aside}, and a new one started."
            self._prepare()

    def _prepare(self) -> None:
        with self.transaction() as database:
            version = database.execute("PRAGMA user_version").fetchone()[0]
            if version > VERSION:
                raise ProblemError(f"{self.path} was written by a newer version of the tutor.", "Please update.")
            if database.execute("PRAGMA quick_check").fetchone()[0] != "ok":
                raise sqlite3.DatabaseError
            tables = {name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}
            if not tables and version == 0:
                for statement in (*_SCHEMA, f"PRAGMA user_version = {VERSION}"):
                    database.execute(statement)
            elif not tables >= {"attempts", "mocks"}:
                raise sqlite3.DatabaseError

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All or nothing, with other writers kept waiting."""
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with closing(sqlite3.connect(self.path, _WAIT_SECONDS, isolation_level=None)) as database:
                database.execute("BEGIN IMMEDIATE")
                yield database
                database.execute("COMMIT")
        except (OSError, sqlite3.OperationalError) as error:  # Locked, full or read-only: not damage.
            raise ProblemError(f"Cannot use the progress file {self.path}: {error}.") from None

    def record(self, attempt: Attempt) -> None:
        with self.transaction() as database:
            add_attempts(database, [attempt])

    def attempts(self) -> list[Attempt]:
        names = [each.name for each in fields(Attempt)]
        with self.transaction() as database:
            rows = database.execute("SELECT * FROM attempts ORDER BY at, id").fetchall()
        attempts = (Attempt(**dict(zip(names, row, strict=True))) for row in rows)
        return [replace(attempt, correct=bool(attempt.correct)) for attempt in attempts]

    def mocks(self) -> list[dict[str, Any]]:
        """Oldest first."""
        with self.transaction() as database:
            states = [json.loads(state) for (state,) in database.execute("SELECT state FROM mocks")]
        return sorted(states, key=lambda state: state["started"])

    def exported(self) -> str:
        data = {"version": VERSION, "attempts": [asdict(each) for each in self.attempts()], "mocks": self.mocks()}
        return json.dumps(data, indent=1, ensure_ascii=False) + "\n"

    def merge(self, attempts: list[Attempt], mocks: list[dict[str, Any]]) -> int:
        """Add what is not here yet, and return how many that was. Nothing here is replaced."""
        with self.transaction() as database:
            add_attempts(database, attempts)
            database.executemany("INSERT OR IGNORE INTO mocks VALUES (?, ?)", [(m["id"], json.dumps(m)) for m in mocks])
            return database.total_changes


def add_attempts(database: sqlite3.Connection, attempts: list[Attempt]) -> None:
    database.executemany("INSERT OR IGNORE INTO attempts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", map(astuple, attempts))
