"""Who gets at a register that has a password."""

import io

import pytest
from fastapi.testclient import TestClient

import taishin
from support import NEW
from taishin.web.app import create_app
from taishin.web.sessions import Attempts, Sessions

PASSWORD = "kousha-2016-ab"
OPEN_TO_ALL = {"/api/register/login", "/api/register/logout"}


@pytest.fixture
def register(tmp_path):
    made = taishin.Register(tmp_path / "city.taishin", create=True)
    made.set_password(PASSWORD)
    return made


@pytest.fixture
def client(register):
    with TestClient(create_app([NEW], register=register, shared=True), base_url="http://localhost") as made:
        yield made


def log_in(client, password=PASSWORD, **more):
    return client.post("/api/register/login", json={"password": password, **more})


def save(client, **headers):
    body = {"rules": [NEW], "id": "S1", "base": 0, "building": {"age": 54}}
    return client.post("/api/register/save", json=body, headers=headers)


def test_every_route_of_the_register_needs_a_login(client):
    paths = client.get("/openapi.json").json()["paths"]
    guarded = [(method, it) for it in paths if "register" in it and it not in OPEN_TO_ALL for method in paths[it]]
    assert len(guarded) >= 12
    assert {client.request(method, path, json={}).status_code for method, path in guarded} == {401}


def test_the_routes_that_only_calculate_need_none(client):
    assert client.get("/api/packs").status_code == 200


def test_a_change_is_signed_with_the_name_given_at_login(client, register):
    cookie = log_in(client, name="施設課").headers["set-cookie"].lower()
    assert "httponly" in cookie and "samesite=strict" in cookie
    assert save(client).status_code == 200
    assert register.get("S1").revision.author == "施設課"
    assert client.get("/api/register/login").json() == {"name": "施設課"}


def test_a_password_typed_in_full_width_is_the_same(client):
    assert log_in(client, "ｋｏｕｓｈａ－２０１６－ａｂ").status_code == 204


@pytest.mark.parametrize("ending", ["logout", "new password", "no password"])
def test_a_session_ends(client, register, ending):
    log_in(client)
    cookies = dict(client.cookies)
    if ending == "logout":
        client.post("/api/register/logout")
    else:
        register.set_password(PASSWORD + "2" if ending == "new password" else None)
    client.cookies = cookies
    assert client.get("/api/register").status_code == 401


@pytest.mark.parametrize(
    "header", [{"Origin": "http://localhost:9"}, {"Origin": "null"}, {"Sec-Fetch-Site": "same-site"}]
)
def test_another_site_cannot_use_a_session(client, register, header):
    log_in(client)
    assert save(client, **header).status_code == 403
    assert register.ids() == []


def test_after_five_wrong_guesses_even_the_password_waits(client):
    assert [log_in(client, f"guess {it}").status_code for it in range(5)] == [401] * 5
    refused = log_in(client)
    assert refused.status_code == 429 and 0 < int(refused.headers["retry-after"]) <= 300


def test_attempts_are_limited_over_all_addresses_and_lapse():
    now = [0]
    attempts = Attempts(lambda: now[0])
    assert [attempts.take(str(it)) for it in range(51)] == [0] * 50 + [300]
    now[0] = 300
    assert attempts.take("0") == 0


def test_a_login_does_not_forgive_the_guesses_from_its_address():
    attempts = Attempts(lambda: 0)
    for _ in range(5):
        attempts.take("proxy")
    attempts.succeeded("proxy")
    assert [attempts.take("proxy"), attempts.take("proxy")] == [0, 300]


def test_a_session_lasts_twelve_hours():
    now = [0]
    sessions = Sessions(lambda: now[0])
    token = sessions.begin("", "hash")
    now[0] = 12 * 3600 - 1
    assert sessions.find(token)
    now[0] += 1
    assert sessions.find(token) is None


def test_the_file_holds_a_salted_hash_and_not_the_password(register):
    first = register.password_hash()
    register.set_password(PASSWORD)
    assert register.password_hash() != first
    assert PASSWORD.encode() not in register.path.read_bytes()


def test_a_register_is_shared_only_once_it_has_a_password(cli, tmp_path, monkeypatch):
    apps, file = [], tmp_path / "new.taishin"
    monkeypatch.setattr("uvicorn.Server.run", lambda server, _: apps.append(server.config.app))
    serve = ("serve", "--rules", NEW, "--port", 0, "--allow-host", "office")
    assert cli(*serve).status == 0 and apps.pop().state.register is None
    assert "taishin register password" in cli(*serve, "--register", file).err
    monkeypatch.setattr("sys.stdin", io.StringIO(f"short\n{PASSWORD}\n"))
    assert "at least 10 characters" in cli("register", "password", file).err
    assert cli("register", "password", file).status == 0
    assert cli(*serve, "--register", file).status == 0 and apps.pop().state.shared
