id: ductility-groups
version: "1.1"
changes:
  ja: この版で変わった値はありません。評価し直す必要はありません。
  en: No figure moves in this version, so nothing needs to be assessed again.
shared: true
title: {ja: 靱性指標による部材のグループ分け, en: Grouping members by ductility}
description:
  ja: 部材を F の小さい順に3つまでのグループに分け、耐力と F の積の2乗和の平方根が最大になる分け方を選びます。
  en: >-
    Sorts the members by F into at most three groups, and picks the split that makes the root of the summed squares
    of strength times F greatest.
use: building
sources:
  notice-184: {title: 平成18年国土交通省告示第184号, short: 告示第184号}
  steel: {title: 鉄骨構造における耐震診断の概要, short: 鉄骨造診断の概要}

dimensions:
  member:
    label: {ja: 部材, en: Member}
    column: name
    aliases: [符号, 部材名]
    type: text
  # A group starts at some member's F, so only those values need trying, and never the subsets of members.
  second_cut:
    label: {ja: 第2グループの下限, en: Start of group 2}
    symbol: F2
    pattern: {ja: "F2 = {}", en: "F2 = {}"}
    values_of: group_F
    within: [storey, direction]
  third_cut:
    label: {ja: 第3グループの下限, en: Start of group 3}
    symbol: F3
    pattern: {ja: "F3 = {}", en: "F3 = {}"}
    values_of: group_F
    within: [storey, direction]

inputs:
  members:
    label: {ja: 部材表, en: Member schedule}
    aliases: [部材]
    keys: [storey, direction, member]

rules:
  # What the pack that uses this one supplies.
  is_grouped:
    label: {ja: グループ分けの対象, en: Counts in the groups}
    per: members
    rows: members
    value: true
    source: notice-184 第1二ハ

  group_strength:
    label: {ja: 部材の水平耐力, en: Strength of the member}
    symbol: Q
    unit: kN
    per: members
    when: is_grouped
    expects: number
    source: notice-184 第1二ロ

  group_F:
    label: {ja: 部材の靱性指標, en: Ductility index of the member}
    symbol: F
    per: members
    when: is_grouped
    expects: number
    display: 2
    source: notice-184 第1二ロ

  # Trying every split
  grouped_strength:
    label: {ja: 対象部材の水平耐力の合計, en: Total strength of the grouped members}
    symbol: ΣQ
    unit: kN
    per: [storey, direction]
    formula: sum(group_strength)
    source: notice-184 第1二ロ

  F_1:
    label: {ja: 第1グループの靱性指標, en: F of group 1}
    symbol: F1
    per: [storey, direction]
    formula: min(group_F)
    display: 2
    note: {ja: グループの F は、その中の最小値です。, en: A group's F is the least among its members.}
    source: steel 4-1

  strength_from:
    label: {ja: この F 以上の部材の水平耐力, en: Strength of the members from this F up}
    symbol: Q≥
    unit: kN
    per: [storey, direction, second_cut]
    formula: sum(group_strength, where=group_F >= second_cut)
    source: notice-184 第1二ハ

  split_square:
    label: {ja: この分け方での2乗和, en: Sum of squares for this split}
    per: [storey, direction, second_cut, third_cut]
    when: second_cut <= third_cut
    formula: >-
      ((grouped_strength - strength_from) * F_1) ** 2
      + ((strength_from - at(strength_from, second_cut=third_cut)) * second_cut) ** 2
      + (at(strength_from, second_cut=third_cut) * third_cut) ** 2
    source: notice-184 第1二ロ(2)

  best_square:
    label: {ja: 2乗和の最大値, en: Greatest sum of squares}
    per: [storey, direction]
    formula: max(split_square)
    note:
      ja: 告示は F の近いものを同じ組にするとだけ定めます。F の順を保つ分け方のうち最も有利なものを採ります。
      en: The notice asks only that a group hold similar F. Of the splits that keep the order of F, the best is taken.
    source: notice-184 第1二ハ

  # The best split. Group 1 always holds the least F. Where fewer groups do better, the spare ones come last, are empty,
  # and repeat the F before them. Two groups tie as the cuts (F1, c) and (c, c), and max picks the second.
  F_2:
    label: {ja: 第2グループの靱性指標, en: F of group 2}
    symbol: F2
    per: [storey, direction]
    formula: max(second_cut, where=applies(split_square) and split_square == best_square)
    display: 2
    source: notice-184 第1二ハ

  F_3:
    label: {ja: 第3グループの靱性指標, en: F of group 3}
    symbol: F3
    per: [storey, direction]
    formula: max(third_cut, where=third_cut >= F_2 and at(split_square, second_cut=F_2) == best_square)
    display: 2
    source: notice-184 第1二ハ

  group_count:
    label: {ja: グループの数, en: Number of groups}
    per: [storey, direction]
    cases:
      - {when: F_2 == F_1, value: 1}
      - {when: F_3 == F_2, value: 2}
      - {label: {ja: F がすべて異なる, en: each has its own F}, value: 3}
    note:
      ja: 使わないグループは耐力を 0 とし、F には前のグループの値を示します。
      en: A group that is not used has no strength, and shows the F of the one before it.
    source: notice-184 第1二ハ

  Q_1:
    label: {ja: 第1グループの水平耐力, en: Strength of group 1}
    symbol: Q1
    unit: kN
    per: [storey, direction]
    cases:
      - {when: group_count == 1, formula: grouped_strength}
      - {label: {ja: 第2グループの手前まで, en: up to group 2}, formula: "sum(group_strength, where=group_F < F_2)"}
    source: notice-184 第1二ロ

  Q_2:
    label: {ja: 第2グループの水平耐力, en: Strength of group 2}
    symbol: Q2
    unit: kN
    per: [storey, direction]
    cases:
      - {when: group_count == 3, formula: "sum(group_strength, where=F_2 <= group_F < F_3)"}
      - {when: group_count == 2, formula: "sum(group_strength, where=group_F >= F_2)"}
      - {label: {ja: 空のグループ, en: an empty group}, value: 0}
    source: notice-184 第1二ロ

  Q_3:
    label: {ja: 第3グループの水平耐力, en: Strength of group 3}
    symbol: Q3
    unit: kN
    per: [storey, direction]
    cases:
      - {when: group_count == 3, formula: "sum(group_strength, where=group_F >= F_3)"}
      - {label: {ja: 空のグループ, en: an empty group}, value: 0}
    source: notice-184 第1二ロ

  grouped_capacity:
    label: {ja: グループの耐力と靱性の2乗和の平方根, en: Root of the summed squares of the groups}
    symbol: √Σ(QF)²
    per: [storey, direction]
    formula: sqrt((Q_1 * F_1) ** 2 + (Q_2 * F_2) ** 2 + (Q_3 * F_3) ** 2)
    source: notice-184 第1二ロ(2)
