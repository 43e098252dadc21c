"""A made-up standard in two versions, so that tests of history do not depend on what the real packs correct.

1.0 gives `load × factor`, with a factor of 1 under 10 m and of 2 from there.
1.1 moves that edge to 8 m, and adds `margin`.
"""

import runpy

import taishin
from support import ROOT, edited, write

FIRST = """
id: span
version: "1.0"
title: {ja: 架空の基準, en: Made-up standard}
sources: {guide: {title: Made up}}
results: [demand]
headline: demand
verdict: fails
as_of: surveyed
inputs:
  length: {label: {ja: 長さ, en: Length}}
  load: {label: {ja: 荷重, en: Load}, default: {value: 30, reason: usual, source: guide 1}}
  surveyed: {type: date, optional: true}
rules:
  factor:
    label: {ja: 係数, en: Factor}
    table: {of: length, rows: [{under: 10, value: 1}, {from: 10, value: 2}]}
  limit: {label: {ja: 限界, en: Limit}, value: 50}
  demand: {formula: load * factor}
  fails: {formula: demand > limit}
checks:
  short: {require: length < 20, message: It is long.}
"""


def release_and_correct(folder):
    manifest = write(folder / "span" / "pack.yaml", FIRST)
    write(folder / "_released" / "index.json", '{"releases": []}')
    freeze = runpy.run_path(str(ROOT / "scripts" / "freeze_packs.py"))["freeze"]
    freeze("0.0.1", taishin.packs(), folder / "_released")
    edited(
        manifest, manifest, '"1.0"', '"1.1"\nchanges: {ja: 8 m 以上は再評価します。, en: Assess spans of 8 m again.}'
    )
    edited(manifest, manifest, "10, value: 1}, {from: 10", "8, value: 1}, {from: 8")
    edited(manifest, manifest, "  fails: {", "  margin: {formula: limit - demand}\n  fails: {")
    edited(manifest, manifest, "[demand]", "[demand, margin]")
