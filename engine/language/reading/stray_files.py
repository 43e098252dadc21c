"""Files in a pack's folder that hold rules or a layout, and that the pack never reads."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...core.files import decode, read_bytes
from ...core.problems import InputError
from ...core.text import Text
from ...core.yaml_reader import parse_yaml
from ..pack_folder import MANIFEST
from .pack import Pack

_SECTIONS = {
    "include": ("dimensions", "inputs", "amend", "rules", "checks", "add", "replace", "remove"),
    "report": ("pages", "parts"),
}
"""By the key of the manifest that would list a file that has them."""

# A pack may lie among its owner's ledgers and drawings, and every command looks through it.
_MOST_PATHS = 2_000
_MOST_BYTES = 1_000_000


class StrayFile(NamedTuple):
    name: str
    """Its path from the top of the pack."""
    key: str

    @property
    def advice(self) -> Text:
        return Text(
            f"{MANIFEST} の {self.key} に加えるか、フォルダの外に移してください。",
            f'List it under "{self.key}" in {MANIFEST}, or move it out of the folder.',
        )


def stray_files(pack: Pack) -> list[StrayFile]:
    if pack.info.contents.held is not None:
        return []
    folder = pack.info.folder
    listed = [MANIFEST, *(it.text for key in (*_SECTIONS, "example") for it in pack.manifest.each(key))]
    read = {_identity(folder / name) for name in listed if pack.info.contents.may_hold(name)}
    return [
        StrayFile(path.relative_to(folder).as_posix(), key)
        for path in islice(_paths(folder), _MOST_PATHS)
        if _identity(path) not in read and (key := _key_for(path))
    ]


def _identity(path: Path) -> object:
    """The same for every name of a file: through a link, or in another case on Windows."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return path
    return (status.st_dev, status.st_ino) if status.st_ino else path.resolve()


def _paths(folder: Path) -> Iterator[Path]:
    """Nearest first. Hidden folders and other packs are passed over."""
    waiting = [folder]
    for here in waiting:
        with suppress(OSError):
            for path in sorted(it for it in here.iterdir() if not it.name.startswith(".")):
                if path.is_dir() and not path.is_symlink() and not os.path.lexists(path / MANIFEST):
                    waiting.append(path)
                yield path


def _key_for(path: Path) -> str | None:
    try:
        if path.is_symlink() or not path.is_file() or path.stat().st_size > _MOST_BYTES:
            return None
        text = decode(read_bytes(path), path.name)
    except (OSError, InputError):
        return None
    for key, sections in _SECTIONS.items():
        mentioned = re.search(rf"\b(?:{'|'.join(sections)})[\"']?\s*[:：]", text)
        if mentioned and _has_section(text, sections, path):
            return key
    return None


def _has_section(text: str, sections: tuple[str, ...], path: Path) -> bool:
    try:
        data = parse_yaml(text, path.name).data
    except InputError:
        data = None
    if not isinstance(data, dict):
        # A slip in a rule file does not make it something else, but notes may well quote rules.
        is_yaml = not {".yaml", ".yml"}.isdisjoint(it.lower() for it in path.suffixes)
        return is_yaml and bool(re.search(rf"^(?:{'|'.join(sections)})\s*[:：]", text, re.MULTILINE))
    is_saved_result = "packs" in data
    return not is_saved_result and any(isinstance(data.get(section), dict) for section in sections)
