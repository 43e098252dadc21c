"""A commented overlay with its first case. As written it changes nothing, and its case passes."""

from __future__ import annotations

import json

from ...core.numbers import Fraction, exact_text, fixed
from ...core.text import Lang, Text
from ...core.version import PACK_FORMAT
from ...evaluate.assessment import Assessment
from ...language.definitions import PackInfo
from ...language.rule_set import RuleSet
from .building_file import comment, yaml_scalar

Lines = list[Text | str]
"""A Text is a comment. A str is written as it stands."""


def overlay_files(
    pack_id: str, rules: RuleSet, example: Assessment | None, building: str, lang: Lang
) -> dict[str, str]:
    """By path within the new folder."""
    program = example.program if example else rules.programs[-1]
    figures = [
        name for name in program.results if not program.rules[name].dims and program.rules[name].type == "number"
    ]
    sample = figures[-1] if figures else "a_rule"
    figure = example[sample] if example and figures else None

    def written(lines: Lines) -> str:
        return "".join(
            f"{part}\n" for line in lines for part in (comment(line, lang) if isinstance(line, Text) else [line])
        )

    return {
        "pack.yaml": written(_manifest(pack_id, rules.stack.named[-1].pack, sample)),
        "cases/first.yaml": written(_cases(sample, figure if isinstance(figure, Fraction) else None, lang)),
        "cases/buildings/example.yaml": building,
    }


def _manifest(pack_id: str, base: PackInfo, sample: str) -> Lines:
    return [
        Text(
            f"{base.id} に重ねる独自の規則。変えられる規則は taishin show {base.id} で調べられます。",
            f'Local rules on top of {base.id}. "taishin show {base.id}" lists the rules that can be changed.',
        ),
        f"format: {PACK_FORMAT}",
        f"id: {json.dumps(pack_id) if pack_id[0].isdigit() else yaml_scalar(pack_id)}",
        'version: "1"',
        "title: {ja: 独自の運用基準, en: Local rules}",
        "",
        Text(
            "版を固定しておくと、元のパックが改版されてもその版で計算し、新しい版があることを結果に表示します。",
            "With the version pinned, the overlay keeps running on it, and results say when there is a newer one.",
        ),
        f"extends: {{pack: {base.id}, version: {json.dumps(base.version)}}}",
        "",
        Text(
            "根拠の文書。規則の source には、このキーに続けて条項を書きます。",
            "The documents that you cite. A rule's source is one of these keys, then the clause.",
        ),
        "sources:",
        "  local: {title: {ja: 独自の運用基準, en: Local rules}}",
        "",
        Text(
            "規則を置き換える。下の行の「# 」を外して書き換えます。effective（施行日）は省けます。",
            'Replace a rule: take the "# " off the lines below, and edit them. The effective date may be left out.',
        ),
        "replace:",
        f"  # {sample}:",
        "  #   value: 1",
        "  #   effective: 2030-04-01",
        "  #   source: local 1",
        "",
        Text("規則や検査を加える。", "Add a rule or a check."),
        "add:",
        "  # our_check:",
        f"  #   require: {sample} > 0",
        "  #   severity: warning",
        "  #   message: {ja: 確認してください。, en: Please check this.}",
        "  #   source: local 2",
        "",
        Text("規則や検査を外す。", "Remove a rule or a check."),
        "remove:",
        "  # a_check: {source: local 3}",
    ]


def _cases(sample: str, figure: Fraction | None, lang: Lang) -> Lines:
    if figure is None:
        expectation = "errors: [missing-input]"
    else:
        expectation = (
            f"expect: {{{sample}: {exact_text(figure) if 1000 % figure.denominator == 0 else '~' + fixed(figure, 3)}}}"
        )
    return [
        Text(
            "taishin test で実行します。規則を変えたら、期待値を手計算で求めて書き直してください。",
            'Run these with "taishin test". When you change a rule, work out the expected figure yourself.',
        ),
        Text(
            "1つの例だけ入力を変えるには with: {名前: 値}、日付を決めるには as_of: 2030-04-01 を加えます。",
            "To change an input for one case, add with: {name: value}. To fix its date, add as_of: 2030-04-01.",
        ),
        "building: cases/buildings/example.yaml",
        "cases:",
        f"  - name: {Text('見本の建物', 'the example building').say(lang)}",
        f"    {expectation}",
    ]
