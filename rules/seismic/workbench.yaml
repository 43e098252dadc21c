format: 1
# Each method of diagnosis adds its own inputs to these sections.
sections:
  building:
    title: {ja: 建物の概要, en: The building}
    inputs: [name, prefecture, municipality, former_municipality, built, surveyed, storeys_above, storeys_below, total_floor_area, height]
  demand:
    title: {ja: 地震力と判定指標, en: Seismic forces and the required index}
    inputs: [Z, soil_class, Ai_method, steel_share, period, Rt, mass_ratio, period_ratio, Iso]
  materials:
    title: {ja: 材料, en: Materials}
    inputs: [design_strength, cores]
  strength:
    title: {ja: 各階の諸元と耐力, en: Storeys and their strength}
    inputs: [storeys, frame]
  shape:
    title: {ja: 形状, en: Shape}
    inputs: [masses, elements]
  condition:
    title: {ja: 経年・劣化, en: Age and condition}
    subtotal: T

adverse: [high, some]
