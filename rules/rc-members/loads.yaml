# The load on each square metre that a member supports.
inputs:
  floor_loads:
    label: {ja: 各階の単位荷重, en: Unit loads by storey}
    keys: [storey]
    every: storey
    note:
      ja: その階の柱が直接支える床（最上階では屋根）の荷重を、梁・柱・壁の自重を含めて記入します。
      en: Give the load of the floor or roof that the storey's columns carry directly, with its beams, columns and walls.
    source: judgement
    columns:
      unit_load:
        label: {ja: 単位面積あたりの荷重, en: Load per unit of floor area}
        symbol: w
        aliases: [単位荷重, 単位重量]
        unit: kN/m2
        over: 0
        max: 100
        plausible:
          min: 4
          max: 25
          reason: {ja: RC造の建物は、床 1 m² あたり 10〜15 kN 前後です。, en: An RC building weighs about 10 to 15 kN for each m² of floor.}

rules:
  supported_load:
    label: {ja: その階から上の単位荷重の和, en: Unit loads from this storey up}
    symbol: Σw
    unit: kN/m2
    per: storey
    formula: sum(floor_loads.unit_load, onward=storey)
    display: 1
    source: judgement

checks:
  floor_loads_without_penthouse:
    per: floor_loads
    rows: floor_loads
    require: storey not in ['penthouse']
    about: floor_loads
    message:
      ja: 塔屋の単位荷重を、下の階のすべての部材に加えています。塔屋の行は除き、塔屋とその下の部材には軸力を直接記入してください。
      en: >-
        The penthouse's unit load is put on every member below. Leave its row out, and give the axial force itself for
        the members in and under it.
    source: judgement
