"""A short code for one building's inputs under one set of rules on one day.

Codes are printed and kept, so how one is worked out never changes.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from datetime import date
from hashlib import sha256
from typing import Any

from ...evaluate.assessment import Assessment
from ...inputs.binding.plain_data import plain_data

_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
"""Crockford's base 32, which leaves out the letters that look like digits."""
_GROUPS, _GROUP_LENGTH = 3, 4
CODE_PATTERN = "-".join([f"[{_ALPHABET}]{{{_GROUP_LENGTH}}}"] * _GROUPS)


def check_code(result: Assessment) -> str:
    return code_of(plain_data(result.facts), result.as_of, (pack.digest for pack in result.rules.packs))


def code_of(inputs: Mapping[str, Any], as_of: date, digests: Iterable[str]) -> str:
    """`inputs` are as a saved result holds them."""
    entries = {name: value for name, value in inputs.items() if name != "format"}
    content = json.dumps([entries, as_of.isoformat(), sorted(digests)], sort_keys=True, separators=(",", ":"))
    digest = sha256(content.encode()).digest()
    letters = "".join(_ALPHABET[byte % len(_ALPHABET)] for byte in digest[: _GROUPS * _GROUP_LENGTH])
    return "-".join(letters[at : at + _GROUP_LENGTH] for at in range(0, len(letters), _GROUP_LENGTH))
