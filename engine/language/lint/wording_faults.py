"""Labels, translations and sources that are missing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...core.problems import Place, Problem
from ...core.text import Text
from ..definitions import Input, Named, Origin
from ..statements import Check


def untranslated(texts: Iterable[Text | None], place: Place) -> Iterator[Problem]:
    for text in texts:
        if text is not None and not all(text):
            lacking = "en" if text.ja else "ja"
            message = Text(
                f"「{text}」に {lacking} の文がありません。加えてください。",
                f'"{text}" has no "{lacking}" text. Add it.',
            )
            yield Problem("missing-translation", message, place)


def wording_faults(named: Named) -> Iterator[Problem]:
    place = named.origin.place
    if named.label is None and not isinstance(named, Check):
        yield Problem(
            "missing-label",
            Text("label を日本語と英語で書いてください。", 'Give it a "label" in Japanese and English.'),
            place,
        )
    texts = [named.label, named.note, *(choice.label for choice in named.choices)]
    if isinstance(named, Check):
        texts.append(named.message)
    if isinstance(named, Input) and named.plausible:
        texts.append(named.plausible.reason)
    if isinstance(named, Input) and named.default:
        texts.append(named.default.reason)
        yield from unknown_source(named.origin._replace(source=named.default.source))
    yield from untranslated(texts, place)
    yield from unknown_source(named.origin)


def unknown_source(origin: Origin) -> Iterator[Problem]:
    if origin.source and origin.layer.publication(origin.source) is None:
        key = origin.source.partition(" ")[0]
        message = Text(
            f"「{key}」は sources にありません。source は sources のキーで始めてください。",
            f'"{key}" is not listed under "sources". Start a source with one of those keys.',
        )
        yield Problem("unknown-source", message, origin.place)
