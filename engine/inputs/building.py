"""Opening a building file, whatever its format."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import islice
from typing import Any, TypeAlias

from ..core.document import Document
from ..core.files import decode
from ..core.json_reader import parse_json
from ..core.problems import InputError, Place, Problem
from ..core.text import Text
from ..core.yaml_reader import parse_yaml
from ..language.declarations import Declarations
from .source import LEDGERS, REGISTER, REPORTS, Source
from .wrong_files import refuse_results

Building: TypeAlias = Document | Source | Mapping[str, Any]
"""What can be assessed: a file, or the same data as plain Python values.

A sheet stays a Source until it meets a rule set, since its headings can only be read by that set's declarations.
"""


def read_building(source: Source) -> Document | Source:
    if source.suffix == REGISTER:
        message = Text(
            "これは登録簿です。ID で1棟を選んでください（--id、Python では Rules.pick）。",
            "This is a register. Pick one building by its id (--id, or Rules.pick in Python).",
        )
        raise InputError(Problem("not-one-building", message, Place(source.name)))
    if source.suffix in REPORTS:
        from .reports.issued import is_report, open_report

        if is_report(source):
            return open_report(source).building()
    source.check()
    if source.suffix in LEDGERS:
        return source
    text = decode(source.read(), source.name)
    document = parse_json(text, source.name) if source.suffix == ".json" else parse_yaml(text, source.name)
    if isinstance(document.data, dict):
        refuse_results(document.data, source.name)
    return document


def as_document(building: Building, known: Declarations) -> Document:
    if isinstance(building, Document):
        return building
    if not isinstance(building, Source):
        return Document(building if type(building) is dict else dict(building), "<data>", {})
    from .ledger import open_ledger, unread_keys_note

    ledger = open_ledger(building, known)
    rows = list(islice(ledger.rows(), 2))
    if len(rows) != 1:
        several = Text(
            "このファイルには建物が複数あります。--id で1棟を選ぶか、taishin batch でまとめて評価してください。",
            'This file holds more than one building. Pick one with --id, or assess them all with "taishin batch".',
        )
        raise InputError(Problem("not-one-building", several if rows else NO_BUILDINGS, Place(building.name)))
    record = ledger.decoder(rows[0])
    unread = unread_keys_note(list(record.carried), building, known, carried=False)
    return record.document._replace(notes=tuple(unread or dict.fromkeys((*record.document.notes, *ledger.notes))))


NO_BUILDINGS = Text(
    "建物の行がありません。見出しの下に記入してください。", "The file holds no buildings. Enter one under the header."
)
