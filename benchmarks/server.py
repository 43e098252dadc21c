"""The workbench's server: a light request while a heavy one runs, and on a connection that is kept alive."""

import json
import re
import statistics
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from functools import partial
from http.client import HTTPConnection

from stock import MEMBERS_PACK, large_building, schools
from timing import COMMAND, ENVIRONMENT, PACK, Settings, seconds


@contextmanager
def _serving() -> Iterator[int]:
    """Gives the port of a server of our own."""
    command = [str(COMMAND), "serve", "--port", "0", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=ENVIRONMENT) as process:
        try:
            assert process.stdout is not None
            address = re.search(r"http://127\.0\.0\.1:([0-9]+)", process.stdout.readline())
            if address is None:
                raise SystemExit("taishin serve did not start")
            yield int(address[1])
        finally:
            process.terminate()


def _score(connection: HTTPConnection, body: bytes) -> None:
    connection.request("POST", "/api/score", body, {"Content-Type": "application/json"})
    response = connection.getresponse()
    answer = response.read()
    if response.status != 200:
        raise SystemExit(f"/api/score answered {response.status}: {answer[:300].decode(errors='replace')}")


def _score_anew(port: int, body: bytes) -> None:
    with closing(HTTPConnection("127.0.0.1", port)) as connection:
        _score(connection, body)


def server(settings: Settings) -> None:
    light = json.dumps({"rules": [PACK], "building": next(schools(1))}).encode()
    heavy = json.dumps({"rules": [MEMBERS_PACK], "building": large_building(settings.scaled(10_000), 2)}).encode()
    with _serving() as port, closing(HTTPConnection("127.0.0.1", port)) as kept, ThreadPoolExecutor(1) as other_user:

        def beside_heavy() -> list[float]:
            running, times = other_user.submit(_score_anew, port, heavy), []
            while not (times and running.done()):
                time.sleep(0.02)
                times.append(seconds(partial(_score_anew, port, light)))
            running.result()
            return times

        # So that every process of the server has started, and has loaded the rules.
        beside_heavy()
        pairs = [
            (seconds(partial(_score_anew, port, light)), seconds(partial(_score, kept, light))) for _ in range(101)
        ]
        idle, kept_alive = (statistics.median(times) * 1000 for times in zip(*pairs, strict=True))
        busy = [taken * 1000 for taken in beside_heavy()]
    usual = statistics.median(busy)
    print(f"a light request, on a new connection: {idle:.1f} ms")
    print(f"on one that is kept alive: {kept_alive:.1f} ms, {kept_alive / idle:.1f} ×")
    print(f"beside a heavy request: {usual:.1f} ms, {usual / idle:.1f} ×; slowest of {len(busy)}: {max(busy):.0f} ms")
