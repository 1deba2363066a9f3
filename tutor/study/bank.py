"""Finding a numbered problem by its id, such as workbook/6.C1."""

from pathlib import Path
from typing import Any

from tutor.model.problem import Problem
from tutor.reading.decoding import read_file
from tutor.reading.document import parse_document
from tutor.reading.problems import problem_from
from tutor.resources import data_folder


def entry_files() -> dict[str, Path]:
    folder = data_folder("problem_bank")
    return {f"{path.parent.name}/{path.stem}": path for path in sorted(folder.glob("*/*.yaml"))}


def bank_problem(identifier: str) -> Problem[Any] | None:
    wanted = identifier.replace("\\", "/").lower()
    path = next((path for name, path in entry_files().items() if name.lower() == wanted), None)
    if path is None:
        return None
    return problem_from(parse_document(read_file(path)).fields(("topic", "printed", "problem")).need("problem"))
