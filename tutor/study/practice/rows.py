"""Attempts and mock tests as rows of the progress file. Text comes from SQLite as bytes, as it may be damaged."""

import json
import sqlite3
from collections.abc import Iterator, Sequence
from dataclasses import asdict, astuple, fields, replace
from datetime import UTC, datetime
from typing import Any

import msgspec

from tutor.study.practice.records import Attempt, Mock

SCHEMA = (
    """CREATE TABLE attempts (id TEXT PRIMARY KEY, at TEXT NOT NULL, question TEXT NOT NULL, card TEXT NOT NULL,
       topic TEXT NOT NULL, answer TEXT NOT NULL, correct INTEGER NOT NULL,
       slip TEXT NOT NULL, hints INTEGER NOT NULL)""",
    "CREATE TABLE mocks (id TEXT PRIMARY KEY, state TEXT NOT NULL)",
)
COLUMNS = {"attempts": [column.name for column in fields(Attempt)], "mocks": ["id", "state"]}


def record_in(table: str, row: Sequence[Any]) -> Any:
    """The Attempt or the Mock that a row holds, or None if the row is damaged."""
    try:
        cells = [cell.decode() if isinstance(cell, bytes) else cell for cell in row]
        named = dict(zip(COLUMNS[table], cells, strict=True))
        if table == "attempts":
            attempt = msgspec.convert(named, Attempt, strict=False)  # SQLite keeps true and false as 1 and 0.
            time = datetime.fromisoformat(attempt.at)
            return replace(attempt, at=time.astimezone(UTC).isoformat()) if time.utcoffset() else attempt
        mock = msgspec.convert(json.loads(named["state"]), Mock)
    except (ValueError, TypeError, RecursionError, msgspec.ValidationError):
        return None
    return mock if mock.id == named["id"] else None


def records_in(database: sqlite3.Connection, table: str) -> Iterator[Any]:
    """Those that can be read."""
    for row in database.execute(f"SELECT * FROM {table}"):
        if record := record_in(table, row):
            yield record


def damaged_rows(database: sqlite3.Connection) -> list[tuple[str, int]]:
    """The table and the number of each row that cannot be read."""
    damaged = []
    for table in COLUMNS:
        for number, *row in database.execute(f"SELECT rowid, * FROM {table}"):
            if record_in(table, row) is None:
                damaged.append((table, number))
    return damaged


def add_attempts(database: sqlite3.Connection, attempts: list[Attempt]) -> None:
    database.executemany("INSERT OR IGNORE INTO attempts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", map(astuple, attempts))


def find_mock(database: sqlite3.Connection, identifier: str) -> Mock | None:
    row = database.execute("SELECT * FROM mocks WHERE id = ?", [identifier]).fetchone()
    return record_in("mocks", row) if row else None


def save_mock(database: sqlite3.Connection, mock: Mock) -> None:
    database.execute("INSERT OR REPLACE INTO mocks VALUES (?, ?)", [mock.id, json.dumps(asdict(mock))])
