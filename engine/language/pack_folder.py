"""The files of one pack: on disk, or held in memory as those of an earlier release and of a saved result are."""

from __future__ import annotations

import os
import posixpath
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PureWindowsPath

from ..core.document import Document, Node
from ..core.files import decode, read_bytes
from ..core.problems import Problem, RuleError
from ..core.text import Text
from ..core.yaml_reader import parse_yaml

MANIFEST = "pack.yaml"
_DEVICE = re.compile(r"(?:CON|PRN|NUL|CONIN\$|CONOUT\$|COM\d|LPT\d|AUX) *:?", re.IGNORECASE)
"""Names that lead Windows to a device from any folder."""


@dataclass(frozen=True)
class PackFolder:
    path: Path
    """Where files are held in memory, this only names them in messages."""
    held: Mapping[str, bytes] | None = field(default=None, repr=False, compare=False)
    first_read: dict[str, bytes] = field(default_factory=dict, repr=False, compare=False)

    def names(self, within: str = "") -> list[str]:
        """The files directly in a subfolder, by their paths from the top of the pack."""
        if self.held is not None:
            return sorted(name for name in self.held if posixpath.dirname(name) == within)
        _, _, files = next(os.walk(self.path / within), ("", [], []))
        return sorted(posixpath.join(within, name) for name in files)

    def read(self, relative: str, named_at: Node | None = None) -> bytes:
        """A path or a link that leads out of the folder is refused."""
        name = posixpath.normpath(relative)
        if self.held is None and self._has_on_disk(relative):
            content = read_bytes(self.path / relative)
            self.first_read.setdefault(name, content)
            return content
        if self.held is not None and name in self.held:
            return self.held[name]
        message = Text(
            f"{self.path / relative} はパックのフォルダ内のファイルではありません。フォルダ内に置いてください。",
            f"{self.path / relative} is not a file inside the pack's folder. Put it there.",
        )
        raise RuleError(named_at.problem("outside-pack", message) if named_at else Problem("outside-pack", message))

    def document(self, relative: str, named_at: Node | None = None) -> Document:
        name = str(self.path / relative)
        return parse_yaml(decode(self.read(relative, named_at), name), name)

    def as_loaded(self, relative: str) -> str:
        """A file's text as it was when it was first read, though it may have been edited since."""
        return decode(self.first_read.get(posixpath.normpath(relative)) or self.read(relative), relative)

    def may_hold(self, relative: str) -> bool:
        """By spelling alone: on Windows, merely asking about a network path sends its host the user's login."""
        on_windows = PureWindowsPath(relative)
        if on_windows.drive or "??" in on_windows.parts or _DEVICE.fullmatch(on_windows.name):
            return False
        top = os.path.abspath(self.path)  # noqa: PTH100 - unlike resolve, it does not touch the disk
        return Path(os.path.normpath(Path(top, relative))).is_relative_to(top)

    @cached_property
    def _real_path(self) -> Path:
        return self.path.resolve()

    def _has_on_disk(self, relative: str) -> bool:
        path = self.path / relative
        try:
            return self.may_hold(relative) and path.resolve().is_relative_to(self._real_path) and path.is_file()
        except (OSError, ValueError, RuntimeError):
            return False
