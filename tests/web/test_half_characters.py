"""Half of a surrogate pair, which JSON can carry and UTF-8 cannot."""

import json

import pytest
from fastapi.testclient import TestClient

import taishin
from support import NEW, model_data, write
from taishin.web.app import create_app

HALF, SPELT = "山\ud842田", "山\\ud842田"
BUILDING = json.loads(json.dumps(model_data(8), default=str))


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app([NEW]), base_url="http://localhost")


def post(client, path, **body):
    content = json.dumps({"rules": [NEW], "building": BUILDING, **body})
    return client.post(f"{path}?lang=ja", content=content, headers={"content-type": "application/json"})


@pytest.mark.parametrize(
    "body",
    [
        {"building": BUILDING | {HALF: 1}},
        {"building": BUILDING | {"age": HALF}},
        {"rules": [HALF]},
        {"rule": HALF},
        {HALF: 1},
    ],
    ids=["key", "value", "pack", "rule", "field"],
)
def test_a_refusal_spells_it_out(client, body):
    answer = post(client, "/api/explain", **body)
    assert answer.status_code == 422
    assert any(SPELT in said for problem in answer.json()["problems"] for said in map(str, problem.values()))


def test_a_building_with_one_is_scored_saved_and_opened(client):
    building = BUILDING | {"name": HALF}
    assert post(client, "/api/score", building=building).json()["results"]["score"] == 4330
    saved = post(client, "/ui/save", building=building, format="yaml").content
    for name, content in (("a.yaml", saved), ("a.json", json.dumps(building))):
        opened = client.post("/ui/open", params={"lang": "ja", "name": name, "rules": NEW}, content=content)
        assert opened.json()["building"]["name"] == SPELT


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (r"\ud842\udfb7", "𠮷"),
        (r"\uD842\uDFB7\udfb7", r"𠮷\udfb7"),
        (r"\\ud842", r"\ud842"),
        (r"\\\ud842\ud842\udfb7", r"\\ud842𠮷"),
    ],
)
def test_whole_pairs_and_backslashes_stay(tmp_path, written, read):
    assert taishin.read(write(tmp_path / "a.json", f'{{"name": "{written}"}}')).data["name"] == read
