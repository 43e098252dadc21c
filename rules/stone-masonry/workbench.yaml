format: 1
sections:
  materials: {inputs: [stone_strength, stone_modulus]}
  weights:
    title: {ja: 重量の拾い, en: Weights}
    inputs:
      [outer_walls, openings, members, decks, deck_layers, stone_unit_weight, joinery_unit_weight,
       partition_unit_weight, panel_unit_weight]
  stones:
    title: {ja: ダボと独立柱, en: Dowels and free-standing columns}
    inputs: [dowels, stone_columns]
