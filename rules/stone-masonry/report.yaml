# The sheets of the museum report, where they differ from the brick standard's or add to them.
format: 1
order:
  [cover, contents, outline, results, strength, ageing, weights, forces, walls, shape, out_of_plane, stone_members,
   seismic_index, "*", other_steps, opinion, drawings]
plumbing: [storey_above, storey_below, goes_on_up]
pages:
  results:
    title: {ja: 壁の Is 値による耐震診断結果, en: Results of the diagnosis}
    one_page: true
    blocks:
      - part: seismic_verdict
      - table:
          title: {ja: 構造耐震指標 Is と保有水平耐力に係る指標 q, en: Seismic index Is and lateral strength index q}
          short: true
          rows: Is
          columns: [Is1, Kmin, Is2, Is, q1, q2, q, passes, risk_class, required_shear_strength]
      - text:
          ja: >-
            添字 1 は面内、2 は面外の耐力による値です。Is ≥ Iso かつ q ≥ 1.0 のとき OK とします。
            τn は、Is1 が Iso に達するのに必要な目地のせん断強度です。
          en: >-
            Suffix 1 is from the in-plane strength, and 2 from the out-of-plane. OK needs Is ≥ Iso and q ≥ 1.0.
            τn is the joint strength at which Is1 would reach Iso.
      - part: seismic_chart
      - table:
          title: {ja: 計算に用いた値, en: Figures used}
          short: true
          rows: Is
          columns: [storey_weight, Aw, storey_tau_w, Qu, T, F, Ai, storey_force, SD, Z, St, Rt]

  strength:
    title: {ja: 現地調査と材料（壁体の強度）, en: Strength of the masonry}
    new_page: false
    blocks:
      - figures: {of: [shear_strength, compressive_strength, stone_strength, stone_tension, tau_w, ft, fc]}
      - table:
          title: {ja: 目地のせん断試験, en: Joint shear tests}
          rows: joint_strength
          columns: [joint_tests.load, joint_area, joint_strength]
      - steps: [tau_w, ft, fc, storey_tau_w, storey_ft]

  out_of_plane:
    title: {ja: 壁の面外変形に対する検討, en: Out-of-plane strength of the walls}
    new_page: false
    blocks:
      - table:
          title: {ja: 検討する壁, en: Panels}
          short: true
          rows: panel_holds
          columns:
            [panels.support, panels.load, panels.width, panel_span, panels.thickness, panel_weight, panels.length,
             kappa, panel_holds]
      - part: masonry_sections
      - steps: [panel_holds, Kmin, Is2, q2]

  stone_members:
    title: {ja: ダボと独立柱の検討, en: Dowels and free-standing columns}
    new_page: false
    blocks:
      - table:
          title: {ja: ダボのせん断耐力, en: Shear capacity of the dowels}
          columns: [dowels.area, dowels.edge_distance, dowel_steel, dowel_bearing, dowel_cone, dowel_capacity]
      - table:
          title: {ja: 独立柱の曲げ, en: Bending of the columns}
          columns:
            [stone_columns.side, stone_columns.height, column_load, column_moment, column_strength, column_ratio]
      - steps: [dowel_capacity, column_ratio]

  weights:
    title: {ja: 建物重量の算定, en: Weight of the building}
    new_page: false
    blocks:
      - table:
          title: {ja: 外壁, en: Outer walls}
          rows: outer_wall_weight
          columns: [face_area, opening_area, net_face_area, outer_walls.thickness, outer_wall_volume, outer_wall_weight]
      - table:
          title: {ja: うち、厚さの違う上の階の壁, en: "Of which, walls above of another thickness"}
          rows: outer_wall_weight
          where: upper_thickness != outer_walls.thickness
          columns: [upper_net_area, upper_thickness]
      - table:
          title: {ja: 柱・梁, en: Columns and beams}
          rows: member_weight
          columns: [members.count, members.length, members.width, members.depth, member_weight]
      - table:
          title: {ja: 水平構面, en: Floors and roofs}
          rows: deck_weight
          columns: [decks.area, deck_load, deck_weight]
      - when: given(outer_walls)
        table:
          title: {ja: 重量の集計, en: Totals by storey}
          rows: storey_weight
          columns: [wall_subtotal, opening_subtotal, partition_subtotal, deck_subtotal, member_subtotal, storey_weight]
      - table:
          title: {ja: Ai の算定, en: Shear distribution}
          columns: [storey_weight, supported_weight, weight_ratio, Ai, storey_force]
      - steps: [storey_weight]

  seismic_index:
    title: {ja: 構造耐震指標 Is と判定, en: Seismic index Is and the verdict}
    new_page: false
    blocks:
      - steps: [Is, q, Iso, passes, required_shear_strength, least_Is, risk]
