# A, structural capacity: manual 8 and 9.2.
replace:
  q_direction:
    cases:
      - when: not given(Is) and given(ample_walls) and ample_walls
        label: {ja: 壁量が明らかに十分で計算を省略, en: "not calculated, as the walls are ample"}
        value: 1.0
      - {label: {ja: 第1次診断による, en: by first-level diagnosis}, formula: Is_used / 0.9}
    source: manual 9.2 ①(a)

  q:
    formula: product(min(q_direction, 1))
    source: manual 8

  q_least:
    cases:
      - when: seismic_basis == 'new_code' and not given(diagnosis)
        label: {ja: 新耐震の建物は満点, en: a new-code building has full marks}
        value: 1.0
        source: manual 9.1, 3.2.2 ①(a)
      - {label: {ja: 最も弱い階による, en: by the weakest storey}, formula: min(q)}
    source: manual 8

  Fc:
    given: design_strength
    table:
      of: year(built)
      monotonic: increasing
      rows:
        - {under: 1952, value: 14, label: {ja: 昭和26年以前, en: up to 1951}}
        - {from: 1952, under: 1955, value: 15, label: {ja: 昭和27〜29年, en: 1952 to 1954}}
        - {from: 1955, under: 1965, value: 18, label: {ja: 昭和30〜39年, en: 1955 to 1964}}
        - {from: 1965, value: 21, label: {ja: 昭和40年以降, en: from 1965}}
    source: manual 9.2 表1

  strength_counted:
    formula: given(strength_in_diagnosis) and strength_in_diagnosis
    source: manual 9.2 ①(b)

  capacity_points:
    formula: 70 * capacity_grade
    item: {out_of: 70, neutral: 0}
    note:
      ja: 調査票の配点は読み取れません。基礎構造が 30 点なので 70 点とします。
      en: The weight is illegible on the form. It is taken as 70, since the foundation has 30.
    source: manual 8

  foundation_grade:
    cases:
      - {when: not foundation_known, label: {ja: 不明, en: unknown}, value: 1.0}
      - {label: {ja: 地業の種別による, en: by type}, formula: pile_factor}
    source: manual 9.2 ②

  structural:
    formula: (capacity_points + foundation_points) * damage_factor
    source: manual 8
