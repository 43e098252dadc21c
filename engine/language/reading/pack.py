"""One pack folder, read and checked against the schemas."""

from __future__ import annotations

import hashlib
import json
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from ...core.document import Document, Node, scalar_text
from ...core.problems import InputError, Problem, RuleError
from ...core.text import Text
from ...core.version import PACK_FORMAT
from ...core.yaml_reader import read_yaml
from .. import literals
from ..definitions import PackInfo, Publication
from .schema import schema_problems

MANIFEST = "pack.yaml"


class Pack(NamedTuple):
    info: PackInfo
    manifest: Node
    files: tuple[Node, ...]
    """The files that hold definitions: the manifest, then those that it includes."""


def bundled_folder() -> Path:
    return Path(str(files("taishin.rules")))


def bundled_ids() -> list[str]:
    return sorted(path.parent.name for path in bundled_folder().glob(f"*/{MANIFEST}"))


def read_pack(folder: Path) -> Pack:
    manifest = read_checked(inside(folder, MANIFEST, None), "pack").root
    included: list[Node] = []
    problems: list[Problem] = []
    for entry in manifest.each("include"):
        try:
            included.append(read_checked(inside(folder, entry.text, entry), "rules").root)
        except RuleError as error:
            problems += error.problems
    if problems:
        raise RuleError(problems)
    return Pack(_info(folder, manifest, included), manifest, (manifest, *included))


def read_checked(path: Path, schema: str) -> Document:
    try:
        document = read_yaml(path)
    except InputError as error:
        raise RuleError(error.problems) from None
    written_for = document.root.get("format")
    if isinstance(written_for, int) and written_for > PACK_FORMAT:
        message = Text(
            "このファイルは新しい形式で書かれています。taishin を更新してください。",
            "This file is in a newer format than this version reads. Upgrade taishin.",
        )
        raise RuleError(document.root["format"].problem("newer-format", message))
    if problems := schema_problems(document, schema):
        raise RuleError(problems)
    return document


def inside(folder: Path, relative: str, named_at: Node | None) -> Path:
    """A file of a pack. A path or a link that leads out of the pack's folder is refused."""
    path = folder / relative
    try:
        if path.resolve().is_relative_to(folder.resolve()) and path.is_file():
            return path
    except (OSError, ValueError, RuntimeError):
        pass
    message = Text(
        f"{path} はパックのフォルダ内のファイルではありません。フォルダ内に置いてください。",
        f"{path} is not a file inside the pack's folder. Put it there.",
    )
    raise RuleError(named_at.problem("outside-pack", message) if named_at else Problem("outside-pack", message))


def _info(folder: Path, manifest: Node, included: list[Node]) -> PackInfo:
    sources = {
        key: Publication(literals.text(entry["title"]), entry.get("publisher"))
        for key, entry in manifest.entries("sources")
    }
    return PackInfo(
        id=manifest["id"].text,
        version=manifest["version"].text,
        digest=_digest([manifest, *included]),
        title=literals.text(manifest["title" if "title" in manifest else "id"]),
        description=literals.text(manifest["description"]) if "description" in manifest else None,
        sources=sources,
        limits=tuple(literals.text(limit) for limit in manifest.each("limits")),
        shared=manifest.get("shared", False),
        folder=folder,
        bundled=folder.parent == bundled_folder(),
        place=manifest.place,
    )


def _digest(roots: list[Node]) -> str:
    """A hash of what the files say. Comments, layout, line endings and encoding do not enter it."""
    content = json.dumps([root.value for root in roots], sort_keys=True, default=scalar_text)
    return "sha256:" + hashlib.sha256(content.encode()).hexdigest()
