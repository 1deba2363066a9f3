"""The app's guards and routes, through Flask's test client."""

import json
import re

import pytest

from benchmarks.problems import building
from tutor.errors import ProblemError
from tutor.web.app import create_app
from tutor.web.guarding import MOST_BYTES
from tutor.web.jobs import solving
from tutor.web.pages import gallery
from tutor.web.workers import Workers

pytestmark = pytest.mark.xdist_group("workers")
BEAM = "kind: beam\njoints: {A: 0, B: 4}\nsupports: {A: pin, B: roller}\nloads: [{udl: 3}]\nfind: [V_A]"


@pytest.fixture(scope="module")
def workers():
    pool = Workers(1, time_limit=60)
    yield pool
    pool.close()


def visitor(app):
    client = app.test_client()
    token = re.search('name="tutor-token" content="(\\w+)"', client.get("/").text)[1]
    client.environ_base["HTTP_X_TUTOR_TOKEN"] = token
    return client


@pytest.fixture
def client(workers):
    return visitor(create_app(workers))


def test_only_the_tutor_s_own_address_is_served(client):
    assert client.get("/", headers={"Host": "127.0.0.1:8750"}).status_code == 200
    assert client.get("/", headers={"Host": "elsewhere.example"}).status_code == 400


@pytest.mark.parametrize("headers", [{"Origin": "http://elsewhere.example"}, {"Origin": "null"}, {"X-Tutor-Token": ""}])
def test_a_post_from_another_site_is_refused(client, headers):
    assert client.post("/api/solution", json={"text": BEAM}).json["method"] == "statics"
    assert client.post("/api/solution", json={"text": BEAM}, headers=headers).status_code == 403


def test_pages_allow_nothing_from_outside(client):
    policy = client.get("/").headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy


def test_a_large_request_is_refused(client):
    assert client.post("/api/preview", json={"text": "x" * MOST_BYTES}).status_code == 413


def test_a_request_cannot_name_a_file(client, tmp_path):
    path = tmp_path / "beam.yaml"
    path.write_text(BEAM)
    for route, body in (
        ("solution", {"id": str(path)}),
        ("question", {"id": str(path)}),
        ("solution", {"text": str(path)}),
    ):
        assert list(client.post(f"/api/{route}", json=body).json) == ["error"]
    path.write_text("title: Private\nminutes: 5\nsections: [{questions: 1}]")
    assert "Private" not in client.post("/api/mocks", json={"pattern": str(path)}).text


@pytest.mark.parametrize("body", ["", "[1]", '{"text": 3}', '{"data": {"kind": [[]], "joints": 7}}', "[" * 5000])
def test_a_malformed_request_gets_an_explanation(client, body):
    reply = client.post("/api/preview", data=body)
    assert reply.status_code == 200 and (reply.json.get("error") or reply.json["errors"])


@pytest.mark.parametrize(("host", "seen_by_other"), [("127.0.0.1", 1), ("0.0.0.0", 0)])
def test_in_a_classroom_each_browser_has_its_own_progress(workers, host, seen_by_other):
    app = create_app(workers, host)
    first, second = visitor(app), visitor(app)
    first.post("/api/answer", json={"id": "workbook/6.C1", "answers": ["2.74"]})
    first.post("/api/mocks", json={"pattern": "ese", "questions": 2})
    assert first.get("/api/progress").json["answered"] == 1
    assert second.get("/api/progress").json["answered"] == len(second.get("/api/mocks").json) == seen_by_other


def test_every_picture_in_the_gallery_solves(client):
    for index, problem in enumerate(gallery()):
        preview = client.post("/api/preview", json={"data": problem}).json
        assert preview["errors"] == [], problem["title"]
        assert "Answer" in client.post("/api/solution", json={"text": preview["text"]}).json["html"]
        assert b"<svg" in client.get(f"/gallery/{index}.svg").data


def test_a_solve_past_the_time_limit_is_stopped_and_the_next_one_works(workers):
    with pytest.raises(ProblemError, match="more than the limit"):
        workers.run(solving.solution, json.dumps(building(10, 3)), "", "", allowance=1e-6)
    assert workers.run(solving.solution, BEAM, "", "")["method"] == "statics"
