# The ductility index of members and joints: 4-1, tables その1 to その3.
inputs:
  members.element:
    label: {ja: 耐力を決める要素, en: Governing element}
    aliases: [要素]
    choices:
      frame_flexure: {ja: ラーメン部材の曲げ, en: full-web frame member in bending}
      frame_shear: {ja: ラーメン部材のせん断, en: full-web frame member in shear}
      truss_flexure: {ja: トラスの曲げ（弦材の座屈）, en: truss in bending (chord buckles)}
      truss_shear: {ja: トラスのせん断（斜材の座屈）, en: truss in shear (diagonal buckles)}
      brace: {ja: 軸組筋かい（軸部の引張降伏）, en: brace yielding in tension}
      encased_flexure: {ja: 鉄骨コンクリート部材の曲げ, en: steel-concrete member in bending}
      encased_shear: {ja: 鉄骨コンクリート部材のせん断, en: steel-concrete member in shear}
      joint: {ja: 接合部（非保有耐力接合）, en: joint weaker than its member}
      column_base: {ja: 柱脚の RC への定着部, en: column base anchored in concrete}
      footing_overturning: {ja: 基礎の転倒, en: footing overturning}
      footing_uplift: {ja: 基礎の浮上り, en: footing lifting}
    note:
      ja: その架構で塑性化する要素です。複数あれば、最も靱性の低いものを選びます。
      en: The element that yields in this frame. Of several, choose the least ductile.
    source: steel 4-1
  members.rank:
    label: {ja: 幅厚比ランク, en: Width-thickness rank}
    choices: [FA, FB, FC, FD]
    source: steel 4-1 その1
  members.lateral_buckling_ratio:
    label: {ja: 横座屈耐力の全塑性耐力に対する比, en: Lateral buckling strength over full plastic strength}
    symbol: Mcr/Mp
    over: 0
    max: 20
    plausible:
      min: 0.2
      max: 5
      reason:
        ja: 横補剛のない細長いはりでも 0.3 ほどです。
        en: Even a slender beam with no lateral restraint has about 0.3.
    default:
      value: 1
      reason:
        ja: 記入されたランクは横座屈を考慮済みのものとします。
        en: The rank given is taken to allow for lateral buckling.
      source: steel 4-1 その1
    source: steel 4-1 その1
  members.cold_formed:
    label: {ja: 冷間成形プレス角形鋼管, en: Cold press-formed square tube}
    type: boolean
    source: steel 4-1 その1
  members.proven_detail:
    label: {ja: 回転能力が保証されたディテール, en: Detail of proven rotation capacity}
    type: boolean
    note:
      ja: 実験などの特別な調査で、曲げで決まり、十分に回転できることが示されたものに限ります。
      en: Tests or a like study must show that bending governs and that it can rotate enough.
    default:
      value: false
      reason: {ja: 高い値は特別な調査がある場合に限ります。, en: The higher value needs a special study.}
      source: steel 4-1 その3
      quiet: true
    source: steel 4-1 その3

rules:
  flexural_rank:
    label: {ja: 横座屈を考慮したランク, en: Rank allowing for lateral buckling}
    per: members
    cases:
      - {when: lateral_buckling_ratio < 0.6, value: FD}
      - {when: lateral_buckling_ratio < 1 and rank != 'FD', value: FC}
      - {label: {ja: 幅厚比による, en: by width and thickness}, formula: rank}
    choices: [FA, FB, FC, FD]
    note:
      ja: 横座屈と幅厚比でランクが異なるときは、低いほうとします。
      en: Where lateral buckling and the width-thickness ratio give different ranks, the lower is taken.
    source: steel 4-1 その1

  element_F:
    label: {ja: 要素靱性指標, en: F of the element}
    symbol: Fi
    per: members
    table:
      of: element
      rows:
        - is: frame_flexure
          table:
            of: [cold_formed, flexural_rank]
            columns: [FA, FB, FC, FD]
            rows:
              - {is: false, values: [4.0, 3.3, 2.9, 2.5]}
              - {is: true, values: [3.3, 2.9, 2.5, 2.0]}
          source: steel 4-1 その1
        - {is: frame_shear, value: 2.2, source: steel 4-1 その1}

        - {is: truss_flexure, value: 2.2, source: steel 4-1 その2}
        - {is: truss_shear, value: 1.5, source: steel 4-1 その2}
        - {is: brace, value: 2.2, source: steel 4-1 その2}
        - {is: encased_flexure, value: 2.2, source: steel 4-1 その2}
        - {is: encased_shear, value: 1.0, source: steel 4-1 その2}

        - {is: [joint, column_base], formula: 2.9 if proven_detail else 1.3, source: steel 4-1 その3}
        - {is: footing_overturning, value: 1.8, source: steel 4-1 その3}
        - {is: footing_uplift, value: 1.3, source: steel 4-1 その3}
    display: 2
    source: steel 4-1

replace:
  tabulated_F:
    cases:
      - when: given(frame_type)
        formula: steel_frame_F
        note:
          ja: 用語の説明は F を告示によるとしているので、告示の別表第7の種類も使えます。
          en: The glossary refers F to the notice, so a frame type of its 別表第7 is accepted too.
      - {label: {ja: 要素による, en: by the element}, formula: element_F}
    source: steel 4-1

  F_agrees_with_type:
    when: given(members.F) and (given(frame_type) or given(element))
    source: steel 4-1

  type_suits_structure:
    require: not given(member_type)
    message:
      ja: 「柱・壁の種類（別表第8）」は鉄骨造の診断には使えません。「耐力を決める要素」を記入してください。
      en: member_type (別表第8) has no place in a steel diagnosis. Give element.
    source: steel 4-1

remove:
  column_or_wall_F: {source: steel 4-1}

checks:
  element_or_frame_type:
    per: members
    require: not (given(element) and given(frame_type))
    severity: error
    about: members.frame_type
    message:
      ja: 「耐力を決める要素」と「架構の種類（別表第7）」の両方があります。F を求めるほうだけを記入してください。
      en: Both element and frame_type are given. Keep only the one to take F from.
    source: steel 4-1

  rank_for_bending:
    per: members
    when: given(rank) or given(lateral_buckling_ratio) or (given(cold_formed) and cold_formed)
    require: given(element) and element == 'frame_flexure'
    about: members
    message:
      ja: ランク、横座屈、冷間成形は「ラーメン部材の曲げ」の F にだけ関係するため、使っていません。「耐力を決める要素」を確認してください。
      en: Rank, lateral buckling and cold forming bear only on frame_flexure, and are not used here. Check the element.
    source: steel 4-1 その1

  proven_detail_for_joints:
    per: members
    when: proven_detail
    require: given(element) and element in ['joint', 'column_base']
    about: members.proven_detail
    message:
      ja: 回転能力の保証は接合部と柱脚の F にだけ関係するため、使っていません。「耐力を決める要素」を確認してください。
      en: proven_detail bears only on joint and column_base, and is not used here. Check the element.
    source: steel 4-1 その3
