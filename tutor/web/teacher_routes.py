"""Worksheets."""

from io import BytesIO
from secrets import randbelow
from typing import Annotated, Literal
from zipfile import ZIP_DEFLATED, ZipFile

from flask import Blueprint, Response
from msgspec import Meta, Struct

from tutor.errors import printable
from tutor.study.practice.choosing import Pool
from tutor.study.practice.worksheets import plan_papers, print_paper, worksheet_files
from tutor.web.context import body, download, run

routes = Blueprint("teacher", __name__, url_prefix="/api")
Line = Annotated[str, Meta(max_length=120)]


class Order(Struct):
    title: Line
    families: Annotated[list[str], Meta(min_length=1, max_length=20)]
    level: Annotated[int, Meta(ge=1, le=3)] = 2
    form: Literal["numerical", "mcq", "multiple-select", "conventional"] = "conventional"
    students: Annotated[list[Line], Meta(max_length=80)] = []
    format: Literal["pdf", "html", "moodle"] = "pdf"


@routes.post("/worksheet")
def worksheet() -> Response:
    """One paper at a time, so that a class that is using the app keeps its other workers."""
    order = body(Order)
    archive = BytesIO()
    title, *students = (" ".join(printable(line).split()) for line in (order.title, *order.students))
    pool = Pool(level=order.level, form=order.form)
    papers = plan_papers(title or "Worksheet", order.families, pool, 0, students, randbelow(10**6), order.format)
    printed = (run(print_paper, paper, allowance=3) for paper in papers)
    with ZipFile(archive, "w", ZIP_DEFLATED) as files:
        for name, content in worksheet_files(papers, printed):
            files.writestr(name, content)
    return download(archive.getvalue(), "worksheet.zip")
