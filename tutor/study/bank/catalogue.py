"""Which entries there are: the shipped ones, and those in folders that a teacher has added."""

import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from pathlib import Path

from tutor.errors import ProblemError
from tutor.reading.decoding import read_file
from tutor.reading.document import parse_document
from tutor.reading.nodes import Node
from tutor.resources import data_folder
from tutor.saving import write_whole
from tutor.study.bank.entries import Entry, read_entry
from tutor.study.home import home
from tutor.study.topics import EXAMS, TOPICS

_ENDINGS = (".yaml", ".yml", ".json")


def _register() -> Path:
    return home() / "banks.txt"


def added_folders() -> list[Path]:
    return [Path(line) for line in read_file(_register()).splitlines() if line.strip()] if _register().is_file() else []


def folders() -> list[Path]:
    """Each is one source, named after it."""
    return sorted(path for path in data_folder("problem_bank").iterdir() if path.is_dir()) + added_folders()


def files_in(folder: Path) -> dict[str, Path]:
    paths = (path for path in folder.glob("*") if path.suffix.lower() in _ENDINGS and not path.name.startswith("."))
    return {f"{folder.name}/{path.stem}": path for path in sorted(paths, key=lambda path: _in_order(path.stem))}


def _in_order(number: str) -> list[tuple[int, int | str]]:
    """So that 2.9 comes before 2.10."""
    return [(0, int(part)) if part.isdecimal() else (1, part) for part in re.findall(r"\d+|[^\d.]+", number)]


def entry_files() -> dict[str, Path]:
    return {identifier: path for folder in folders() for identifier, path in files_in(folder).items()}


def find_entry(identifier: str) -> Entry | None:
    wanted = identifier.strip().replace("\\", "/").lower()
    for folder in folders():
        if wanted.startswith(f"{folder.name.lower()}/"):
            for name, path in files_in(folder).items():
                if name.lower() == wanted:
                    return read_entry(name, path)
    return None


def not_found(identifier: str, what: str = "bank problem") -> ProblemError:
    if reason := not_recovered().get(identifier):
        return ProblemError(f"{identifier} is not in the bank. {reason}")
    near = get_close_matches(identifier, entry_files(), n=1, cutoff=0.8)
    return ProblemError(f"There is no {what} '{identifier}'.", f"Did you mean {near[0]}?" if near else "")


def not_recovered() -> dict[str, str]:
    """The numbered problems of the sources that are not in the bank, and why."""
    document = parse_document(read_file(data_folder("problem_bank") / "not_recovered.yaml"))
    return {key.text(): value.text() for key, value in document.pairs()}


def entries(topic: str = "", source: str = "", exam: str = "", words: Iterable[str] = ()) -> list[Entry]:
    sources = [folder.name for folder in folders()]
    topic = _one_of([*TOPICS, "other"], topic, "topic")
    source = _one_of(sources, source, "source")
    exam = _one_of(EXAMS, exam, "exam")
    found = (
        read_entry(name, path) for name, path in entry_files().items() if name.split("/")[0] == source or not source
    )
    wanted = [word.lower() for phrase in words for word in phrase.split()]
    return [
        entry
        for entry in found
        if topic in ("", entry.topic)
        and exam in ("", *entry.exams)
        and all(word in f"{entry.id} {entry.topic} {entry.text}".lower() for word in wanted)
    ]


def _one_of(known: Sequence[str], text: str, key: str) -> str:
    """In its proper spelling. Empty text leaves the choice open."""
    return Node(text, 0, key).choice(known) if text else ""


def add_folder(folder: Path) -> int:
    """Remember a folder of problems, once every file in it reads. Returns how many there are."""
    folder = folder.resolve()
    files = files_in(folder)
    if not files:
        raise ProblemError(f"There are no .yaml problem files in '{folder}'.")
    if any(other.name.lower() == folder.name.lower() and other != folder for other in folders()):
        raise ProblemError(f"The bank already has a source named '{folder.name}'.", "Rename the folder.")
    for name, path in files.items():
        read_entry(name, path)
    _save([*dict.fromkeys([*added_folders(), folder])])
    return len(files)


def remove_folder(name: str) -> None:
    """Forget an added folder. Its files are left alone."""
    kept = [folder for folder in added_folders() if name != folder.name and Path(name).resolve() != folder]
    if kept == added_folders():
        raise ProblemError(f"No folder named '{name}' has been added.")
    _save(kept)


def _save(paths: list[Path]) -> None:
    write_whole(_register(), "".join(f"{path}\n" for path in paths), make_folder=True)
