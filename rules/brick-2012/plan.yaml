# 表5(1): what is measured of the plan and the section.
inputs:
  plan_length:
    label: {ja: 平面の長辺, en: Long side of the plan}
    symbol: L
    unit: m
    min: 1
    max: 500
    plausible: &side
      min: 2.5
      max: 150
      reason:
        ja: 組積造の建物の一辺は、小さな倉庫の数 m から長い校舎の 100 m 程度までです。
        en: A side of a masonry building runs from a few metres in a store to about 100 m in a school.
  plan_width: {label: {ja: 平面の短辺, en: Short side of the plan}, symbol: B, unit: m, min: 1, max: 500, plausible: *side}
  neck_ratio:
    label: {ja: くびれの比, en: Width at the neck over the full width}
    symbol: c
    over: 0
    max: 1
    plausible:
      min: 0.15
      reason:
        ja: これより細いくびれは、別棟をつなぐ廊下です。
        en: A narrower neck is a passage between two buildings.
    note: {ja: くびれがなければ 1 です。, en: Write 1 where the plan has no neck.}
    source: brick 表5(1) c
  expansion_joint:
    label: {ja: エキスパンションジョイントがある, en: Has an expansion joint}
    type: boolean
    source: brick 表5(1) d
  joint_gap_ratio:
    label: {ja: ジョイントの間隔と高さの比, en: Gap of the expansion joint over its height}
    symbol: d
    min: 0
    max: 0.2
    plausible:
      max: 0.04
      reason:
        ja: ジョイントの間隔は、高さの 1/50 程度までです。
        en: A gap is seldom over a fiftieth of the height.
    source: brick 表5(1) d
  void_ratio:
    label: {ja: 吹抜の面積比, en: Share of the floor that is void}
    symbol: e
    min: 0
    max: 1
    plausible:
      max: 0.8
      reason:
        ja: 吹抜がこれより広いと、床がほとんど残りません。
        en: A larger void leaves hardly any floor.
    note: {ja: 吹抜がなければ 0 です。, en: Write 0 where there is no void.}
    source: brick 表5(1) e
  void_offset_f1:
    label: {ja: 吹抜の偏在 f1, en: Offset of the void f1}
    symbol: f1
    min: 0
    max: 10
    plausible: &offset
      max: 2
      reason:
        ja: 吹抜は平面の中にあるので、偏在の比は大きくなりません。
        en: A void lies within the plan, which limits its offset.
  void_offset_f2: {label: {ja: 吹抜の偏在 f2, en: Offset of the void f2}, symbol: f2, min: 0, max: 10, plausible: *offset}
  room_area:
    label: {ja: 代表的な室の分割面積, en: Area of a typical room between walls}
    symbol: g1
    unit: m2
    over: 0
    max: 10000
    plausible:
      min: 8
      max: 1500
      reason:
        ja: 壁で囲まれた室は、小部屋の 10 m² から大きな倉庫の 1000 m² 程度までです。
        en: A room between walls runs from 10 m² to a warehouse of about 1000 m².
    source: brick 表5(1) g1
  slab:
    label: {ja: 室の上にスラブがある, en: Rooms have a slab over them}
    type: boolean
    source: brick 表5(1) ※2
  frame.room_length:
    label: {ja: 基本壁長, en: Basic wall length}
    symbol: Lw
    unit: mm
    min: 500
    max: 500000
    plausible:
      min: 2000
      max: 120000
      reason:
        ja: 室の長手の壁は数 m 以上あり、廊下でも 100 m 程度までです。
        en: The long wall of a room is a few metres or more, and that of a corridor up to about 100 m.
    note:
      ja: 代表的な室の長手の壁の長さです。直交壁のない廊下の外壁では廊下の長さです。
      en: The long wall of a typical room. For a corridor's outer wall with no cross walls, the length of the corridor.
    source: brick 表5(1) ※3
  basement_ratio:
    label: {ja: 地下室の面積比, en: Basement area over building area}
    symbol: h
    min: 0
    max: 10
    plausible:
      max: 1.5
      reason:
        ja: 地下室が建築面積を大きく超えることは、まずありません。
        en: A basement is seldom much larger than the building over it.
    note: {ja: 地下室がなければ 0 です。, en: Write 0 where there is no basement.}
    source: brick 表5(1) h
