"""A student's record, in SQLite. Each answer is committed as it is given, and several processes may share the file."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from tutor.errors import ProblemError
from tutor.study.home import home
from tutor.study.practice.records import Attempt, Mock, now
from tutor.study.practice.rows import COLUMNS, SCHEMA, add_attempts, damaged_rows, find_mock, records_in, save_mock

VERSION = 1
_WAIT_SECONDS = 30


def _connected(path: Path | str, uri: bool = False) -> closing[sqlite3.Connection]:
    database = sqlite3.connect(path, timeout=_WAIT_SECONDS, isolation_level=None, uri=uri)
    database.text_factory = bytes
    return closing(database)


class Progress:
    def __init__(self, path: Path | None = None) -> None:
        self.path = path or home() / "progress.sqlite"
        self.notice = ""  # Something that the student must be told, such as that a damaged file was set aside.
        try:
            self._prepare()
        except (sqlite3.DatabaseError, UnicodeDecodeError):  # SQLite's own message can quote the damaged bytes.
            self._start_again()

    def _prepare(self) -> None:
        with self.transaction() as database:
            version = database.execute("PRAGMA user_version").fetchone()[0]
            if version > VERSION:
                raise ProblemError(f"{self.path} was written by a newer version of the tutor.", "Please update.")
            if database.execute("PRAGMA quick_check").fetchone()[0] != b"ok":
                raise sqlite3.DatabaseError
            if version == 0 and not database.execute("SELECT name FROM sqlite_master").fetchall():
                for statement in (*SCHEMA, f"PRAGMA user_version = {VERSION}"):
                    database.execute(statement)
            for table, columns in COLUMNS.items():
                if [column[1].decode() for column in database.execute(f"PRAGMA table_info({table})")] != columns:
                    raise sqlite3.DatabaseError
            self._take_out_damaged_rows(database)

    def _take_out_damaged_rows(self, database: sqlite3.Connection) -> None:
        """They are deleted only once a whole copy of the file is safe."""
        damaged = damaged_rows(database)
        if not damaged:
            return
        aside = self._name_for_damaged_file()
        with _connected(self.path) as source, _connected(aside) as copy:
            source.backup(copy)
        for table, number in damaged:
            database.execute(f"DELETE FROM {table} WHERE rowid = ?", [number])
        self.notice = (
            f"Your progress file was damaged: {len(damaged)} of its records cannot be read. The others are still here. "
            f"The whole file has been kept as {aside}."
        )

    def _start_again(self) -> None:
        """Keep the damaged file, and begin a new one with whatever can be read from it."""
        aside = self._name_for_damaged_file()
        for ending in ("", "-journal"):
            if Path(f"{self.path}{ending}").exists():
                Path(f"{self.path}{ending}").rename(f"{aside}{ending}")
        self._prepare()
        rescued = self.merge(_still_readable(aside, "attempts"), _still_readable(aside, "mocks"))
        self.notice = (
            f"Your progress file was damaged. It has been kept as {aside}, "
            f"and a new one started with the {rescued} records that could be read."
        )

    def _name_for_damaged_file(self) -> Path:
        return self.path.with_name(f"{self.path.stem}.damaged-{now():%Y%m%d-%H%M%S-%f}{self.path.suffix}")

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All or nothing, with other writers kept waiting."""
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with _connected(self.path) as database:
                database.execute("BEGIN IMMEDIATE")
                yield database
                database.execute("COMMIT")
        except (OSError, sqlite3.OperationalError) as error:  # Locked, full or read-only: not damage.
            raise ProblemError(f"Cannot use the progress file {self.path}: {error}.") from None

    def record(self, attempt: Attempt) -> None:
        with self.transaction() as database:
            add_attempts(database, [attempt])

    def attempts(self) -> list[Attempt]:
        """Oldest first."""
        with self.transaction() as database:
            return sorted(records_in(database, "attempts"), key=lambda attempt: (attempt.at, attempt.id))

    def mocks(self) -> list[Mock]:
        """Oldest first."""
        with self.transaction() as database:
            return sorted(records_in(database, "mocks"), key=lambda mock: mock.started)

    def exported(self) -> str:
        data = {
            "version": VERSION,
            "attempts": [asdict(attempt) for attempt in self.attempts()],
            "mocks": [asdict(mock) for mock in self.mocks()],
        }
        return json.dumps(data, indent=1, ensure_ascii=False) + "\n"

    def merge(self, attempts: list[Attempt], mocks: list[Mock]) -> int:
        """Add what is not here yet, and bring unfinished tests up to date. Returns how many records that was."""
        with self.transaction() as database:
            add_attempts(database, attempts)
            count = database.total_changes
            for mock in mocks:
                here = find_mock(database, mock.id)
                if here and not mock.is_further_on_than(here):
                    continue
                if here and here.has_answers_missing_from(mock):  # It was carried on in both places.
                    save_mock(database, replace(here, id=f"{here.id}-{now():%H%M%S%f}"))
                save_mock(database, mock)
                count += 1
            return count


def _still_readable(damaged: Path, table: str) -> list[Any]:
    records = []
    untouched = f"{damaged.resolve().as_uri()}?immutable=1"
    with suppress(sqlite3.Error, UnicodeDecodeError), _connected(untouched, uri=True) as database:
        database.execute("PRAGMA writable_schema = ON")  # Without it SQLite reads nothing from a file cut short.
        for record in records_in(database, table):
            records.append(record)
    return records
