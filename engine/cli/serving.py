"""The `serve` command."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..core.problems import InputError, Problem
from ..core.text import Text
from .command import COMPUTED, Command, option, whole_number

if TYPE_CHECKING:
    import socket

    from ..register_api import Register

_PORT = 8000
_SECONDS_TO_FINISH = 3
_THIS_COMPUTER = ("127.0.0.1", "localhost", "::1")


def _serve(args: Namespace) -> int:
    try:
        import uvicorn

        from ..web.app import create_app
    except ModuleNotFoundError:
        message = Text(
            "ワークベンチには追加のパッケージが必要です。"
            'taishin のフォルダで pip install ".[web]" を実行してください。',
            'The workbench needs further packages. In the taishin folder, run: pip install ".[web]"',
        )
        raise InputError(Problem("missing-extra", message)) from None
    name = "localhost" if args.host in ("0.0.0.0", "::") else f"[{args.host}]" if ":" in args.host else args.host
    # A further host name means a proxy, and so other computers too.
    shared = args.host not in _THIS_COMPUTER or bool(args.allow_host)
    register = _shared_register(args.register) if shared else _own_register(args.register)
    app = create_app(args.rules, [name, *args.allow_host], register, shared=shared, pooled=True)
    with _listening(args.host, _ports(args)) as listener:
        address = f"http://{name}:{listener.getsockname()[1]}/"
        said = Text(
            f"{address} をブラウザで開いてください。Ctrl+C で終了します。",
            f"Open {address} in a browser. Ctrl+C stops.",
        )
        print(said.say(args.lang), flush=True)
        if args.browser:
            import webbrowser

            webbrowser.open(f"{address}?lang=ja" if args.lang == "ja" else address)
        config = uvicorn.Config(
            app, log_level="warning", ws="none", proxy_headers=False, timeout_graceful_shutdown=_SECONDS_TO_FINISH
        )
        uvicorn.Server(config).run([listener])
    return COMPUTED


def _own_register(file: str | None) -> Register:
    from ..register_api import Register

    return Register(file, create=True) if file else Register.default()


def _shared_register(file: str | None) -> Register | None:
    from ..register_api import Register

    if not file:
        return None
    if (register := Register(file, create=True)).password_hash() is None:
        message = Text(
            "ほかのコンピュータから登録簿を使うには、パスワードが必要です。"
            "先に taishin register password {file} を実行してください。",
            'A register needs a password before other computers can use it. Run "taishin register password {file}".',
        )
        raise InputError(Problem("no-password", message.fill(file=file)))
    return register


def _ports(args: Namespace) -> Sequence[int]:
    """A browser that we open can be sent to any port. It stores drafts by port, so the same ones are tried first."""
    if args.port is not None:
        return [args.port]
    return [*range(_PORT, _PORT + 10), 0] if args.browser else [_PORT]


def _listening(host: str, ports: Sequence[int]) -> socket.socket:
    import socket

    for port in ports:
        try:
            listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
        except (OSError, OverflowError, TypeError) as error:
            reason = str(error)
        else:
            # Connections inherit it. Without it, each answer on a kept-alive one waits 40 ms between head and body.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    message = Text(
        f"{host} のポート {ports[0]} を使えません（{reason}）。--port で別の番号を指定してください。",
        f"Cannot listen on {host}, port {ports[0]} ({reason}). Choose another with --port.",
    )
    raise InputError(Problem("cannot-listen", message))


COMMANDS = (
    Command(
        "serve",
        Text("ブラウザで使うワークベンチを起動する", "start the workbench for a browser"),
        (
            option(
                "--rules",
                action="append",
                default=[],
                metavar="PACK",
                ja="提供するパック。繰り返せる（既定: 同梱の全基準）",
                en="a pack to offer; may be repeated (default: every bundled standard)",
            ),
            option(
                "--register",
                metavar="FILE",
                ja="開く登録簿。なければ作る（既定: 自分用の登録簿）",
                en="the register to open, which is made if there is none (default: your own)",
            ),
            option(
                "--port",
                type=whole_number,
                metavar="N",
                ja="ポート（既定: 8000。--browser のときは、使用中なら次の番号）",
                en="the port (default: 8000, or with --browser the next that is free)",
            ),
            option(
                "--host",
                default="127.0.0.1",
                metavar="ADDRESS",
                ja="待ち受けるアドレス（既定: このコンピュータだけ）。登録簿はパスワードがあるときだけ使える",
                en="the address to listen on (default: this computer only); a register then needs a password",
            ),
            option(
                "--allow-host",
                action="append",
                default=[],
                metavar="NAME",
                ja="ほかに受け付けるホスト名",
                en="a further host name to answer to",
            ),
            option("--browser", action="store_true", ja="ブラウザも開く", en="open a browser too"),
        ),
        _serve,
        prints_result=False,
    ),
)
