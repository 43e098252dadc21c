"""A server of its own, with several requests at once."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import httpx2
import pytest

import taishin
from support import NEW, ROOT, model_data

pytestmark = pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="It finds the workers in /proc.")

PASSWORD = "kousha-2016-ab"
SCHOOL = json.loads(json.dumps(model_data(8), default=str))
LONG_LEDGER = "".join(json.dumps(SCHOOL | {"id": f"L{it}"}) + "\n" for it in range(12_000)).encode()


class Server(NamedTuple):
    client: httpx2.Client
    pid: int
    register: taishin.Register

    def workers(self):
        children = Path(f"/proc/{self.pid}/task/{self.pid}/children").read_text().split()
        return {int(it) for it in children if b"spawn_main" in Path(f"/proc/{it}/cmdline").read_bytes()}

    def score(self):
        return self.client.post("/api/score", json={"rules": [NEW], "building": SCHOOL})

    def progress(self):
        return self.client.get("/ui/progress", params={"job": "long"}).json()

    @contextmanager
    def importing(self):
        """A long request under way, which is abandoned on leaving."""
        url, cookie = self.client.base_url, "; ".join(map("=".join, self.client.cookies.items()))
        head = (
            f"POST /api/register/import?name=a.jsonl&rules={NEW} HTTP/1.1\r\nHost: {url.host}:{url.port}\r\n"
            f"Cookie: {cookie}\r\nX-Job: long\r\nContent-Length: {len(LONG_LEDGER)}\r\n\r\n"
        )
        with socket.create_connection((url.host, url.port)) as connection:
            connection.sendall(head.encode() + LONG_LEDGER)
            until(lambda: self.progress()["done"])
            yield connection


def until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("server")
    shutil.copytree(ROOT / "examples" / "example-city", made / "city")
    return made


@pytest.fixture(scope="module")
def server(folder):
    register = taishin.Register(folder / "city.taishin", create=True)
    register.set_password(PASSWORD)
    command = [sys.executable, "-m", "taishin", "serve", "--port", "0", "--rules", folder / "city"]
    with subprocess.Popen([*command, "--register", register.path], stdout=subprocess.PIPE, text=True) as process:
        try:
            with httpx2.Client(base_url=re.search(r"http://\S+", process.stdout.readline())[0], timeout=120) as client:
                client.post("/api/register/login", json={"password": PASSWORD, "name": "施設課"})
                yield Server(client, process.pid, register)
        finally:
            process.terminate()


def test_twenty_clients_that_edit_one_building_lose_no_edit(server):
    def save(base, building):
        body = {"rules": [NEW], "id": "S1", "base": base, "building": building}
        return server.client.post("/api/register/save", json=body).status_code

    def add_a_word(number):
        while True:
            now = server.client.get("/api/register/building", params={"id": "S1"}).json()
            if (status := save(now["revision"], {"name": f"{now['building']['name']} {number}"})) != 409:
                return status

    save(0, {"name": "20"})
    with ThreadPoolExecutor(20) as clients:
        assert list(clients.map(add_a_word, range(20))) == [200] * 20
    kept = server.register.get("S1")
    assert sorted(map(int, kept.entries["name"].split())) == list(range(21))
    assert (kept.revision.number, kept.revision.author) == (21, "施設課")


def test_the_workers_ask_for_the_login_too(server):
    assert httpx2.get(server.client.base_url.join("/api/register"), timeout=120).status_code == 401


def test_long_work_holds_nobody_up_shows_progress_and_stops_when_abandoned(server):
    with server.importing():
        assert server.score().json()["results"]["score"] == 4330
        assert 0 < server.progress()["done"] < server.progress()["total"] == 12_000
        workers = server.workers()
    until(lambda: workers - server.workers())
    assert server.progress() == {"done": 0, "total": None}


def test_a_killed_worker_is_reported_and_replaced(server):
    with server.importing() as connection:
        for worker in server.workers():
            os.kill(worker, signal.SIGKILL)
        assert connection.recv(12) == b"HTTP/1.1 422"
    until(lambda: server.score().status_code == 200)


def test_a_new_worker_does_not_answer_under_rules_that_were_edited_meanwhile(server, folder):
    pack = folder / "city" / "pack.yaml"
    text = pack.read_text(encoding="utf-8")
    pack.write_text(re.sub(r"(?m)^version:.*", 'version: "99"', text), encoding="utf-8")
    try:
        for worker in server.workers():
            os.kill(worker, signal.SIGKILL)
        until(lambda: "rules-changed" in server.score().text)
    finally:
        pack.write_text(text, encoding="utf-8")
    until(lambda: server.score().status_code == 200)
