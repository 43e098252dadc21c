"""A building as the page holds it, which may have come from a register."""

from __future__ import annotations

from dataclasses import replace

from .. import api
from ..core.document import Document
from ..core.problems import InputError, Problem
from ..core.text import Text
from ..inputs.building import as_document
from ..register.as_ledger import StoredDecoder
from ..register.contents import Content, decoded, encoded
from ..register.faults import Damaged
from .catalogue import Catalogue
from .requests import WithBuilding


def context_of(content: Content) -> str:
    """What a register keeps beside the entries. The page hands it back, so that its result is the list's."""
    return encoded(replace(content, entries={}, drawings=())).decode()


class Entered(WithBuilding):
    context: str | None = None

    def document(self, rules: api.Rules, alongside: api.Rules | None = None) -> Document:
        known = rules.declarations(alongside)
        if self.context is None:
            return as_document(self.building, known)
        try:
            content = replace(decoded(self.context.encode()), entries=self.building)
        except Damaged:
            message = Text("建物を開き直してください。", "Open the building again.")
            raise InputError(Problem("bad-request", message, field="context")) from None
        return StoredDecoder("<data>", known).record("-", content).document

    def evaluated(self, packs: Catalogue) -> api.Result:
        rules = packs.load(self.rules)
        return rules.evaluate(self.document(rules), self.as_of)
