format: 1
sections:
  building:
    title: {ja: 建物の概要, en: The building}
    inputs: [name, prefecture, municipality, former_municipality, built, surveyed, storeys_above, total_floor_area, on_other_structure]
  demand:
    title: {ja: 必要保有耐力, en: Required strength}
    inputs: [weight_class, short_side, Z, heavy_snow, snow_depth, soft_ground, storeys]
  strength:
    title: {ja: 壁と基礎, en: Walls and foundation}
    inputs: [footing_class, timber_walls, frame, decay_factor]
  site:
    title: {ja: 敷地, en: The site}
    inputs: [retaining_wall, retaining_sound, retaining_bonded, retaining_drained, retaining_whole, cliff, site_liquefaction]

adverse: [high, some, deficient, not_safe]
