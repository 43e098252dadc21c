"""One building of a ledger, whatever the ledger's format."""

from __future__ import annotations

from typing import Any, NamedTuple

from ..core.document import Document
from ..core.problems import Place


class Record(NamedTuple):
    document: Document
    place: Place
    carried: dict[str, Any]
    """What the ledger says of it that no rule reads."""
