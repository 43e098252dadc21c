"""Registers and ledgers for tests. Model schools 8 and 10 score 4330 and 4641 in the manual."""

import base64
import json

from sheets import numbered
from support import model_data, problems

PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)
BEAM = """
    inputs:
      width: {type: number, unit: cm, label: {ja: 幅, en: Width}, min: 0, plausible: {max: 100, reason: too wide}}
      built: {type: date, optional: true}
      owner: {type: text, optional: true}
    rules:
      double: {formula: 2 * width, unit: cm}
      wide: {formula: double > 10}
    headline: double
    verdict: wide
"""


def school(id, number=8, **changes):
    data = json.loads(json.dumps(model_data(number, id=id, **changes), default=float))
    return {key: value for key, value in data.items() if value is not None and key != "claimed"}


def lines(path, *buildings):
    path.write_text("".join(json.dumps(it, ensure_ascii=False) + "\n" for it in buildings), encoding="utf-8")
    return path


def table(*buildings):
    rows = [numbered(it) for it in buildings]
    header = list({key: None for row in rows for key in row})
    return [header, *([row.get(key, "") for key in header] for row in rows)]


def codes(call, *arguments, **options):
    return [problem.code for problem in problems(call, *arguments, **options)]
