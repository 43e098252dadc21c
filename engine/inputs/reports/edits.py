"""How the pages of a report differ from the transcript that was made of them when it was issued."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate
from typing import NamedTuple

from .pages import Page, Piece, Span, marks_in, squeezed, without_marks

_TOKEN = re.compile(r"[0-9A-Z]+(?:-[0-9A-Z]+){2}|[0-9]+(?:[./][0-9]+)?|[A-Za-z]+|\S")
_MOST_PAIRS = 4_000_000
"""Longer passages are only said to differ: finding where would take too long."""


class Edit(NamedTuple):
    page: str
    address: str
    mark: int | None
    """The figure that it touches, if it touches one."""
    issued: str
    shown: str
    beside: str = ""
    """The words that come before it."""


class _Line(NamedTuple):
    """A piece, with its marks set apart."""

    page: str
    text: str
    spans: list[Span]
    piece: Piece


def edits(issued: list[Page], shown: list[Page], has_cells: bool) -> Iterator[Edit]:
    """Where pieces are not cells, a program may split or join them as it saves the file."""
    before, after = ([_lines(page) for page in pages] for pages in (issued, shown))
    keys = ([tuple(map(_identity, page)) for page in pages] for pages in (before, after))
    for old, new in _differing(*keys):
        if len(before[old]) == len(after[new]):
            pairs = list(zip(before[old], after[new], strict=True))
        else:
            pairs = [([it for page in before[old] for it in page], [it for page in after[new] for it in page])]
        for first, second in pairs:
            if has_cells or _text(first) != _text(second):
                yield from _between(first, second, has_cells)


def _lines(page: Page) -> list[_Line]:
    return [_Line(page.name, without_marks(it.text), list(marks_in(it.text)), it) for it in page.pieces]


def _identity(line: _Line) -> Hashable:
    return squeezed(line.text), line.piece.spot, line.piece.held


def _text(lines: list[_Line]) -> str:
    return squeezed("".join(line.text for line in lines))


def _differing(old: Sequence[Hashable], new: Sequence[Hashable]) -> Iterator[tuple[slice, slice]]:
    shortest = min(len(old), len(new))
    head = next((at for at in range(shortest) if old[at] != new[at]), shortest)
    tail = next((at for at in range(shortest - head) if old[-1 - at] != new[-1 - at]), shortest - head)
    first, second = old[head : len(old) - tail], new[head : len(new) - tail]
    if len(first) == len(second) and sum(a != b for a, b in zip(first, second, strict=True)) * 4 < len(first):
        # Entries were overwritten in place. A search could pair one with an equal neighbour instead.
        blocks = [(at, at + 1, at, at + 1) for at in range(len(first)) if first[at] != second[at]]
    elif len(first) * len(second) > _MOST_PAIRS:
        blocks = [(0, len(first), 0, len(second))]
    else:
        blocks = [it[1:] for it in SequenceMatcher(None, first, second).get_opcodes() if it[0] != "equal"]
    for start, end, new_start, new_end in blocks:
        yield slice(head + start, head + end), slice(head + new_start, head + new_end)


def _between(before: list[_Line], after: list[_Line], has_cells: bool) -> Iterator[Edit]:
    for old, new in _differing([_identity(it) for it in before], [_identity(it) for it in after]):
        first, second = before[old], after[new]
        if not has_cells and _text(first) == _text(second):
            continue
        groups = [(first, second)]
        if len(first) == len(second):
            groups = [([one], [other]) for one, other in zip(first, second, strict=True)]
        for at, (was, now) in enumerate(groups):
            earlier = (line.text for line in reversed(before[max(old.start + at - 30, 0) : old.start + at]))
            beside = next((text for text in earlier if sum(map(str.isalpha, text)) > 1), "")
            if _text(was) != _text(now):
                yield from (edit._replace(beside=beside) for edit in _rewritten(was, now))
            elif has_cells and (was or now):
                yield _same_words(was or now, now or was)._replace(beside=beside)


def _same_words(before: list[_Line], after: list[_Line]) -> Edit:
    """A cell that shows what it did, but holds something else or stands somewhere else."""
    old, new = before[0].piece, after[0].piece
    mark = next((span.mark for span in before[0].spans), None)
    if old.held != new.held:
        return Edit(after[0].page, new.address, mark, old.held or before[0].text, new.held or after[0].text)
    issued, shown = (
        " | ".join(f"{it.text} ({it.piece.address})" if it.piece.address else it.text for it in side)
        for side in (before, after)
    )
    return Edit(after[0].page, new.address, mark, issued, shown)


def _rewritten(before: list[_Line], after: list[_Line]) -> Iterator[Edit]:
    """An edit for each figure that is touched, and one for any other words."""
    old, new = (" ".join(line.text for line in side) for side in (before, after))
    spans = _spans(before)
    changes = list(_changes(old, new))
    where = (after or before)[0]
    unexplained = set(changes)
    for span, line in spans:
        touching = [it for it in changes if it.touches(span)]
        if touching:
            unexplained -= {it for it in touching if it.start >= span.start - 1 and it.end <= span.end + 1}
            shown = old[span.start : touching[0].start]
            for change, end in zip(touching, [*(it.start for it in touching[1:]), span.end], strict=True):
                shown += change.text + old[change.end : end]
            address = where.piece.address if len(after) == 1 else line.piece.address
            yield Edit(where.page if after else line.page, address, span.mark, old[span.start : span.end], shown)
    if unexplained or not changes:
        yield Edit(where.page, where.piece.address, None, *_excerpts(old, new))


def _spans(lines: list[_Line]) -> list[tuple[Span, _Line]]:
    """Within the lines' texts joined by spaces. A figure that runs over several lines is one span."""
    found: list[tuple[Span, _Line]] = []
    for line, start in zip(lines, accumulate((len(it.text) + 1 for it in lines), initial=0), strict=False):
        for mark, first, last in line.spans:
            if found and found[-1][0].mark == mark:
                found[-1] = found[-1][0]._replace(end=start + last), found[-1][1]
            else:
                found.append((Span(mark, start + first, start + last), line))
    return found


class _Change(NamedTuple):
    """A stretch of the old text, and what stands in its place."""

    start: int
    end: int
    text: str

    def touches(self, span: Span) -> bool:
        if self.start == self.end:
            return span.start <= self.start <= span.end
        return self.start < span.end and self.end > span.start


def _changes(old: str, new: str) -> Iterator[_Change]:
    before, after = list(_TOKEN.finditer(old)), list(_TOKEN.finditer(new))
    for gone, come in _differing([it[0] for it in before], [it[0] for it in after]):
        was, now = before[gone], after[come]
        if len(was) == len(now):
            yield from (_Change(*a.span(), b[0]) for a, b in zip(was, now, strict=True) if a[0] != b[0])
            continue
        text = new[now[0].start() : now[-1].end()] if now else ""
        end = before[gone.stop - 1].end() if gone.stop else 0
        yield _Change(was[0].start() if was else end, end, text)


def _excerpts(old: str, new: str, context: int = 25) -> tuple[str, str]:
    """The two texts, from shortly before they part."""
    parting = next((at for at, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), min(len(old), len(new)))
    start = max(parting - context, 0)
    lead = "…" if start else ""
    return lead + old[start:], lead + new[start:]
