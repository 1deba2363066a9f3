"""Whatever goes wrong in a route or a job, the page gets a plain message and the app goes on."""

import pickle
import re

import pytest

from tutor.study.practice.worksheets import print_paper
from tutor.web.app import create_app
from tutor.web.jobs import studying
from tutor.web.workers import Fault, Workers, _reply_to


def fail(*arguments):
    raise KeyError("inner detail")


@pytest.mark.parametrize(
    ("route", "body", "broken"),
    [
        ("/", None, "pages.gallery"),
        ("/api/bank", None, "study_routes.entries"),
        ("/api/progress", None, "study_routes.mastery"),
        ("/api/next", {}, "study_routes.Pool"),
        ("/api/mocks", {"pattern": "ese"}, "mock_routes.set_paper"),
        ("/api/worksheet", {"title": "", "families": ["euler-column"]}, "teacher_routes.plan_papers"),
    ],
)
def test_a_fault_in_a_route_is_a_plain_message(monkeypatch, caplog, route, body, broken):
    client = create_app(Workers(0)).test_client()
    token = re.search('name="tutor-token" content="(\\w+)"', client.get("/").text)[1]
    monkeypatch.setattr(f"tutor.web.{broken}", fail)
    reply = client.open(route, method="GET" if body is None else "POST", json=body, headers={"X-Tutor-Token": token})
    assert reply.status_code == 500
    assert reply.json["error"].startswith("The tutor has a fault here.")
    assert "Traceback" not in caplog.text


def something_that_cannot_be_sent():
    return lambda: None


def test_a_result_that_cannot_be_sent_is_a_plain_message():
    succeeded, error = pickle.loads(_reply_to(pickle.dumps((something_that_cannot_be_sent, ()))))
    assert not succeeded and str(error).startswith("The tutor has a fault here.")


def test_a_worker_outlives_a_fault_in_its_job(capfd):
    workers = Workers(1, time_limit=60)
    try:
        with pytest.raises(Fault, match="has a fault here.*AttributeError at study/practice/"):
            workers.run(print_paper, "not a paper")
        assert workers.run(studying.question, "workbook/3.9")["id"] == "workbook/3.9"
    finally:
        workers.close()
    assert capfd.readouterr().err == ""
