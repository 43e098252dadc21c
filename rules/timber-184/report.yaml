# The notice prints no form, so the chapters follow the order of its formulas.
format: 1
order: [cover, contents, outline, results, demand, walls, balance, seismic_index, site, "*", other_steps, opinion, drawings]
leading_keys: [direction]
plumbing: [is_timber_storey]
pages:
  cover:
    title: {ja: 耐震診断報告書, en: Report of a seismic diagnosis}
    blocks:
      - cover: {of: [surveyor, surveyed]}

  contents:
    title: {ja: 目次, en: Contents}
    blocks:
      - contents: true

  outline:
    title: {ja: 建物概要, en: The building}
    blocks:
      - figures:
          of: [prefecture, municipality, built, surveyed, storeys_above, total_floor_area, short_side, weight_class,
               footing_class, on_other_structure, heavy_snow, snow_depth, soft_ground, decay_factor]
      - table:
          title: {ja: 各階の諸元, en: Storeys}
          columns: [storeys.floor_area, storeys.floor_above]

  results:
    title: {ja: 耐震診断結果, en: Results of the diagnosis}
    one_page: true
    blocks:
      - form:
          widths: [1, 1]
          rows:
            - [{label: least_Iw}, {show: least_Iw, style: strong}]
            - [{label: risk}, {show: risk, style: strong}]
            - [{label: site_verdict}, {show: site_verdict, style: strong}]
            - [{label: overall}, {show: overall, style: strong}]
      - table:
          title: {ja: 構造耐震指標 Iw, en: Seismic index Iw}
          short: true
          rows: Iw
          columns: [Pw, Pe, E, Pd, decay_factor, Qr, Iw, risk_class]
      - text:
          ja: Iw は D × Pd / Qr で、D は劣化による低減係数です。危険性は、1.0 以上で低く、0.7 未満で高いと区分します。
          en: Iw is D × Pd / Qr, with D for deterioration. The risk is low from 1.0, and high under 0.7.
      - bars: {title: {ja: 各階の Iw, en: Iw by storey}, of: Iw, against: "1.0"}

  demand:
    title: {ja: 必要保有耐力 Qr, en: Required strength Qr}
    blocks:
      - table: {short: true, rows: Qr, columns: [Cr, Ws, storeys.floor_area, Z, Cd, Cg, mixed_factor, Qr]}
      - steps: [Qr]

  walls:
    title: {ja: 壁等の耐力 Pw, en: Strength of the walls Pw}
    new_page: false
    blocks:
      - table:
          title: {ja: 壁の仕様, en: Make-up of the walls}
          rows: wall_capacity
          columns: [timber_walls.brace, timber_walls.crossed, timber_walls.mud, timber_walls.face, timber_walls.back_face, timber_walls.multiplier]
      - table:
          title: {ja: 壁ごとの耐力, en: Strength of each wall}
          rows: wall_capacity
          columns: [timber_walls.zone, timber_walls.length, unit_strength, timber_walls.joint, joint_factor, wall_capacity]
      - steps: [Pw]

  balance:
    title: {ja: 壁の配置による低減 E, en: Balance of the walls E}
    new_page: false
    blocks:
      - table: {rows: E, columns: [frame.end_area_a, sufficiency_a, frame.end_area_b, sufficiency_b, E]}
      - steps: [E]

  seismic_index:
    title: {ja: 構造耐震指標 Iw と判定, en: Seismic index Iw and the verdict}
    new_page: false
    blocks:
      - steps: [Pd, Iw, risk_class, least_Iw, risk]

  site:
    title: {ja: 敷地と総合判定, en: The site and the conclusion}
    new_page: false
    blocks:
      - figures:
          of: [retaining_wall, retaining_sound, retaining_bonded, retaining_drained, retaining_whole, cliff, site_liquefaction]
      - steps: [site_verdict, overall]

  other_steps:
    title: {ja: その他の計算, en: Other calculations}
    new_page: false
    blocks:
      - steps: []

  opinion:
    title: {ja: 総合所見, en: Overall opinion}
    blocks:
      - when: not given(opinion)
        text: {ja: 総合所見は記入されていません。, en: No opinion was given.}
        style: plain
      - when: given(opinion)
        form: {rows: [[{show: opinion, align: left}]]}
      - findings: {ja: 計算と入力についての指摘, en: Findings on the calculation and the inputs}

  drawings:
    title: {ja: 図面・写真, en: Drawings and photographs}
    blocks:
      - drawings:
          ja: 図面と写真は添付されていません。壁の符号と側端部分を示す平面図と、現況の写真をここに添えます。
          en: No drawing or photograph is attached. Plans that mark the walls and the ends, and photographs, go here.
