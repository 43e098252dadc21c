"""The zipped XML inside an xlsx or ods file, read a piece at a time."""

from __future__ import annotations

import zipfile
from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring

from ....core import limits
from ....core.problems import InputError, Place, Problem
from ....core.text import Text

_BLOCK = 1 << 15
_LARGEST_PIECE = 5_000_000
"""Bytes of XML in one row or one text."""


class NotAWorkbook(Exception):
    pass


def check_size(archive: zipfile.ZipFile, file: str) -> None:
    """The stated sizes can be relied on, since a part is never unpacked past its own."""
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        size = limits.WORKBOOK_UNPACKED_BYTES // 1_000_000
        message = Text(
            f"展開後の大きさが上限の {size} MB を超えています。分割するか CSV にしてください。",
            f"Unpacked, the workbook is over the limit of {size} MB. Split it, or save it as CSV.",
        )
        raise InputError(Problem("too-large", message, Place(file)))


def local(element: Element) -> str:
    """Its tag, without the namespace."""
    return element.tag.rpartition("}")[2]


def whole(archive: zipfile.ZipFile, part: str) -> Element:
    """A small part. One that is absent is empty."""
    if part not in archive.namelist():
        return Element("absent")
    with archive.open(part) as file:
        content = file.read(limits.FILE_BYTES + 1)
    if len(content) > limits.FILE_BYTES or _declares_entities(content):
        raise NotAWorkbook
    return fromstring(content)


def pieces(
    archive: zipfile.ZipFile,
    part: str,
    opens: Callable[[Element], bool],
    sift: Callable[[Iterator[bytes]], Iterator[bytes]] = iter,
) -> Iterator[tuple[Element, Element]]:
    """Each element with its parent, as soon as it is complete, after which it is dropped.

    The root, and any element that `opens`, is not given itself: its children are.
    The XML goes through `sift` on its way to the parser.
    """
    builder = TreeBuilder()
    # The tree grows under an element of ours, so it can be emptied between blocks with no call for each tag.
    holder = builder.start("holder", {})
    parser = XMLParser(target=builder)

    def complete(parent: Element, finished: bool) -> Iterator[tuple[Element, Element]]:
        children = parent[:]
        del parent[: None if finished else -1]
        for child in children:
            done = finished or child is not children[-1]
            if parent is holder or opens(child):
                yield from complete(child, done)
            elif done:
                yield child, parent

    prologue, waiting = b"", 0
    with archive.open(part) as file:
        for block in sift(iter(lambda: file.read(_BLOCK), b"")):
            prologue = b"" if len(holder) else prologue[-40:] + block
            waiting += len(block)
            if waiting > _LARGEST_PIECE or _declares_entities(prologue):
                raise NotAWorkbook
            parser.feed(block)
            for piece in complete(holder, False):
                waiting = 0
                yield piece
    builder.end("holder")
    parser.close()
    yield from complete(holder, True)


def _declares_entities(content: bytes) -> bool:
    return b"<!DOCTYPE" in content.replace(b"\0", b"")
