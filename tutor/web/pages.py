"""The pages, and the styles that they share with a saved solution."""

from functools import cache
from typing import Any

import yaml
from flask import Blueprint, Response, abort, current_app, render_template, send_file

from tutor.kinds.registry import every_kind
from tutor.reading.file_layout import problem_file
from tutor.resources import data_folder
from tutor.study.families.catalogue import FAMILIES
from tutor.study.practice.patterns import pattern_files
from tutor.study.topics import EXAMS, TOPICS
from tutor.web.context import run
from tutor.web.forms import forms
from tutor.web.guarding import derived
from tutor.web.jobs import editing

routes = Blueprint("pages", __name__)
PAGES = {"solve": "Solve", "bank": "Bank", "practice": "Practise", "mock": "Mocks", "progress": "Progress",
         "worksheet": "Worksheets"}  # fmt: skip


@cache
def gallery() -> list[dict[str, Any]]:
    text = (data_folder("templates") / "web" / "gallery.yaml").read_text(encoding="utf-8")
    examples = [{"kind": name, **kind.example} for name, kind in every_kind().items() if kind.example]
    # Through text, as the form holds every value as it would be typed.
    return [
        *yaml.load(text, yaml.BaseLoader),
        *(yaml.load(problem_file(example), yaml.BaseLoader) for example in examples),
    ]


@routes.get("/")
@routes.get(f"/<any({', '.join(PAGES)}):name>")
def page(name: str = "solve") -> str:
    return render_template(
        f"{name}.html",
        page=name,
        pages=PAGES,
        token=derived("token"),
        topics=TOPICS,
        exams=EXAMS,
        gallery=gallery(),
        forms=forms(),
        families=FAMILIES.values(),
        patterns=list(pattern_files()),
    )


@routes.get("/gallery/<int:index>.svg")
def thumbnail(index: int) -> Response:
    if index >= len(gallery()):
        abort(404)
    drawn = current_app.extensions.setdefault("thumbnails", {})
    if index not in drawn:
        drawn[index] = run(editing.thumbnail, gallery()[index])
    return Response(drawn[index], mimetype="image/svg+xml", headers={"Cache-Control": "max-age=3600"})


@routes.get("/solution.css")
def solution_styles() -> Response:
    return send_file(data_folder("templates") / "html" / "solution.css", "text/css")


@routes.get("/maths.woff2")
def maths_font() -> Response:
    return send_file(data_folder("templates") / "html" / "fonts" / "stix-two-math.woff2", "font/woff2", max_age=86400)


@routes.get("/static/<name>.js")
def script(name: str) -> Response:
    """Windows can register .js as plain text, and browsers then refuse the module."""
    response = current_app.send_static_file(f"{name}.js")
    response.mimetype = "text/javascript"
    return response
