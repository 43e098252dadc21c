"""The socket that `serve` listens on."""

import socket

import pytest

from support import NEW


@pytest.fixture
def served(monkeypatch):
    """In place of the server and the browser: what each of them is given."""
    seen = {}

    def run(_, sockets):
        [listener] = sockets
        with socket.create_connection(listener.getsockname()), listener.accept()[0] as connection:
            seen["port"] = listener.getsockname()[1]
            seen["at once"] = connection.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)

    monkeypatch.setattr("uvicorn.Server.run", run)
    monkeypatch.setattr("webbrowser.open", lambda address: seen.update(address=address))
    return seen


def test_an_answer_is_not_held_back_on_a_kept_alive_connection(cli, served):
    assert cli("serve", "--rules", NEW, "--port", 0).status == 0
    assert served["at once"]


def test_only_a_browser_that_we_open_is_sent_to_another_port(cli, served, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as other:
        taken = other.getsockname()[1]
        monkeypatch.setattr("taishin.cli.serving._PORT", taken)
        for flags in ((), ("--browser", "--port", taken)):
            assert "Choose another with --port" in cli("serve", "--rules", NEW, *flags).err
        assert cli("serve", "--rules", NEW, "--browser", "--lang", "ja").status == 0
    assert served["port"] != taken and served["address"] == f"http://127.0.0.1:{served['port']}/?lang=ja"
