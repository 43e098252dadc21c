"""The visible text of a report saved as HTML."""

from __future__ import annotations

import re
from hashlib import sha256
from html.parser import HTMLParser

from .envelope import RECORD_NAME, unpacked
from .pages import Page, Piece, squeezed

_INLINE = frozenset(("a", "b", "br", "cite", "code", "em", "font", "i", "mark", "small", "span", "strong", "u", "wbr"))
_VOID = frozenset(("area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"))
_UNSEEN = frozenset(("title", "template", "noscript"))
_HIDING = re.compile(r"display:none|visibility:(hidden|collapse)|(opacity|font-size):0(?![.0-9])")


def html_record(text: str) -> bytes | None:
    """Raises Damaged."""
    found = re.search(rf"""\sid=["']?{RECORD_NAME}\b[^<>]{{0,200}}>([^<]*)""", text)
    return unpacked(found[1]) if found else None


def html_pages(text: str) -> list[Page]:
    reader = _Reader()
    reader.feed(text)
    reader.close()
    reader.end_piece()
    return reader.pages


def _fingerprint(kind: str, content: str) -> Piece:
    """A style, a script or a picture can change what a page shows, so each must stay as it was."""
    return Piece(f"<{kind} {sha256(squeezed(content).encode(errors='replace')).hexdigest()[:12]}>")


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pages = [Page("", [])]
        self._words: list[str] = []
        self._hidden_by = ""
        self._depth = 0
        """How many elements like the one that hides them are open."""
        self._code = ""

    def end_piece(self, even_if_empty: bool = False) -> None:
        text, self._words = " ".join("".join(self._words).split()), []
        if text or even_if_empty:
            self.pages[-1].pieces.append(Piece(text))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        if self._depth:
            self._depth += tag == self._hidden_by
            return
        if tag not in _INLINE:
            self.end_piece()
        is_hidden = tag in _UNSEEN or "hidden" in given or _HIDING.search(squeezed(given.get("style", "")).lower())
        if tag == "style" or (tag == "script" and given.get("type") != "text/plain"):
            self._code = tag
        elif (is_hidden or tag == "script") and tag not in _VOID:
            self._hidden_by, self._depth = tag, 1
        elif tag == "section":
            self.pages.append(Page(str(len(self.pages)), []))
        elif tag == "br":
            self._words.append(" ")
        elif tag in ("img", "link", "iframe", "object", "embed", "input"):
            self.pages[-1].pieces.append(_fingerprint(tag, given.get("src", "") + given.get("href", "")))

    def handle_endtag(self, tag: str) -> None:
        if self._depth:
            self._depth -= tag == self._hidden_by
        elif self._code:
            self.pages[-1].pieces.append(_fingerprint(self._code, "".join(self._words)))
            self._code, self._words = "", []
        elif tag not in _INLINE:
            self.end_piece(even_if_empty=tag in ("td", "th"))

    def handle_data(self, data: str) -> None:
        if not self._depth:
            self._words.append(data)
