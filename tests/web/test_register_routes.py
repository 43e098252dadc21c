"""The register's routes. Figures are those that the manual prints."""

import base64
import json

import pytest
from fastapi.testclient import TestClient

import taishin
from support import NEW, model_data
from taishin.web.app import create_app

BUILDING = json.loads(json.dumps(model_data(8), default=str))


@pytest.fixture
def client(tmp_path):
    register = taishin.Register(tmp_path / "city.taishin", create=True)
    with TestClient(create_app([NEW], register=register), base_url="http://localhost") as made:
        yield made


def get(client, path, **query):
    return client.get(f"/api/register/{path}", params={"rules": NEW, **query}).json()


def post(client, path, **body):
    return client.post(f"/api/register/{path}", json=body)


def save(client, base, id="S/7", **changes):
    return post(client, "save", rules=[NEW], id=id, base=base, building=BUILDING | changes)


def imported(client, rows, **query):
    lines = "\n".join(map(json.dumps, rows))
    return client.post("/api/register/import", params={"rules": NEW, "name": "a.jsonl", **query}, content=lines)


def test_with_no_register_there_is_no_route():
    client = TestClient(create_app([NEW]), base_url="http://localhost")
    assert client.get("/api/register").status_code == 404


def test_a_save_from_an_old_revision_is_a_conflict(client):
    assert save(client, 0).json()["revision"] == 1
    assert save(client, 1, age=55).json()["revision"] == 2
    assert save(client, 1, age=56).status_code == 409
    assert get(client, "building", id="S/7")["building"]["age"] == "55"
    assert post(client, "restore", id="S/7", base=2, revision=1).json()["revision"] == 3
    assert get(client, "buildings")["buildings"][0]["score"]["headline"] == 4330
    assert [it["action"] for it in get(client, "history", id="S/7")["revisions"]] == ["save", "save", "restore"]


def test_an_import_does_only_what_its_preview_showed(client):
    rows = [BUILDING | {"id": "S/7"}]
    preview = imported(client, rows).json()
    assert (preview["added"], get(client, "buildings")["total"]) == (1, 0)
    save(client, 0, age=40)
    assert imported(client, rows, confirm=preview["confirm"]).status_code == 409
    assert imported(client, rows, confirm=imported(client, rows).json()["confirm"]).json()["changed"] == 1
    assert get(client, "building", id="S/7")["revision"] == 2


def test_printing_names_what_it_left_out(client):
    save(client, 0)
    save(client, 0, id="S8", cover=[])
    answer = post(client, "report", rules=[NEW], ids=["S8"], format="html").json()
    assert (answer["content"], [it["id"] for it in answer["left_out"]]) == (None, ["S8"])
    answer = post(client, "report", rules=[NEW], ids=["S/7"], format="html").json()
    assert b">4330</a>" in base64.b64decode(answer["content"])
