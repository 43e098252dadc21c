# Articles 3 and 5: what the tests must meet, and what is assumed of them.
checks:
  enough_joint_tests:
    per: storey
    rows: [storeys]
    when: given(joint_tests) and is_main_storey and not small_building
    require: count(joint_tests) >= 3
    about: joint_tests
    message:
      ja: 目地の試験が {count(joint_tests)} 箇所です。延べ面積 200 m² を超える建物は、各階3箇所以上が原則です。
      en: "Joint tests: {count(joint_tests)}. A building of over 200 m² should have at least three on each storey."
    source: brick 3条

  shear_strength_capped:
    require: shear_strength <= shear_cap
    severity: info
    about: shear_strength
    message:
      ja: 目地のせん断強度 {shear_strength} N/mm² は上限値を超えるため、{shear_cap} N/mm² までしか見込みません。
      en: The joint strength of {shear_strength} N/mm² is over the cap, so no more than {shear_cap} N/mm² counts.
    source: brick 5条 表2

  joint_tests_set_aside:
    require: not (given(shear_strength) and given(joint_tests))
    about: shear_strength
    message:
      ja: 記入された「目地のせん断強度（試験値）」を使い、「目地のせん断試験」は使いません。試験から求めるには記入値を消してください。
      en: The given shear_strength is used, and joint_tests is not. Remove shear_strength to derive it from the tests.
    source: brick 5条

  compression_tests_set_aside:
    require: not (given(compressive_strength) and given(compression_tests))
    about: compressive_strength
    message:
      ja: 記入された「壁体の圧縮強度（試験値）」を使い、「壁体または単体の圧縮試験値」は使いません。どちらか一方にしてください。
      en: The given compressive_strength is used, and compression_tests is not. Keep one of them.
    source: brick 5条

  ring_beam_cored:
    per: storey
    rows: [storeys]
    when: given(cores) and is_main_storey
    require: count(cores) >= 1
    about: cores
    message:
      ja: 臥梁などのコンクリートのコアがありません。各階1箇所以上が原則です。
      en: No concrete core comes from this storey. The ring beams should have at least one on each.
    source: brick 3条

  ring_beam_stronger:
    when: given(cores)
    require: min(cores.strength) > fc
    about: cores
    message:
      ja: コンクリートの強度 {min(cores.strength)} N/mm² が壁体の {fc} N/mm² を上回りません。臥梁の耐力を別に検討してください。
      en: >-
        The concrete, at {min(cores.strength)} N/mm², is no stronger than the masonry, at {fc} N/mm². Check the ring
        beams separately.
    source: brick 3条

  tests_leave_strength:
    when: given(panels)
    require: fc > 0 and all(storey_ft > 0)
    severity: error
    message:
      ja: 試験値のばらつきが大きく、標準偏差を引くと強度が残らないため、面外の検討ができません。かけ離れた試験値がないか確認してください。
      en: >-
        The tests scatter so widely that no strength is left once the deviation is taken off, so no wall can be
        checked out of plane. Look for a test that is far from the others.
    source: brick 5条

  single_shear_assumed:
    when: given(joint_tests) and not given(shear_strength)
    require: all(given(joint_tests.second_length) or given(joint_tests.strength))
    severity: info
    about: joint_tests.second_length
    message:
      ja: 「もう一方の目地の長さ」のない供試体は、1面せん断試験としました。2面せん断試験であれば、強度はおよそ半分です。
      en: A specimen with no second joint is taken as tested in single shear. In double shear it would give about half.
    source: brick 3条 図3・2

  joint_strength_fits_load:
    per: joint_tests
    when: >-
      given(joint_tests.strength) and given(joint_tests.load) and given(joint_tests.length)
      and given(joint_tests.height)
    require: abs(joint_tests.strength - 1000 * joint_tests.load / joint_area) <= 0.005 + 0.05 * joint_tests.strength
    about: joint_tests.strength
    doubt: always
    message:
      ja: 記入された {joint_tests.strength} N/mm² を使いますが、荷重と寸法からは {round(1000 * joint_tests.load / joint_area, 3)} N/mm² です。
      en: >-
        The {joint_tests.strength} N/mm² given is used, but the load and the sizes make it
        {round(1000 * joint_tests.load / joint_area, 3)} N/mm².
    source: brick 3条

  storey_joints_weaker:
    per: storey
    rows: [joint_tests]
    when: not given(shear_strength) and not strength_by_storey
    require: mean(joint_strength) >= 0.75 * tau_w
    about: strength_by_storey
    doubt: always
    message: &weaker_storey
      ja: >-
        この階の目地の試験値は平均 {round(mean(joint_strength), 3)} N/mm² で、全階をまとめた採用値 {round(tau_w, 3)} N/mm² を下回ります。
        「目地強度の階別採用」を「はい」にすると、各階の試験値で診断します。
      en: >-
        This storey's joint tests average {round(mean(joint_strength), 3)} N/mm², below the {round(tau_w, 3)} N/mm² adopted
        from all storeys together. Set strength_by_storey to give each storey its own.
    source: judgement

  pooled_tests_decide:
    per: storey
    rows: [joint_tests]
    when: not given(shear_strength) and not strength_by_storey and mean(joint_strength) >= 0.75 * tau_w
    require: max(joint_strength) >= tau_w and mean(joint_strength) >= 0.9 * tau_w
    about: strength_by_storey
    doubt: if_decisive
    message: *weaker_storey
    source: judgement

  by_storey_needs_tests:
    when: given(strength_by_storey) and strength_by_storey
    require: adopted_by_storey
    about: strength_by_storey
    message:
      ja: 目地の強度を階ごとに採用するには、「目地のせん断試験」を記入し、「目地のせん断強度（試験値）」は消してください。全階に同じ値を使いました。
      en: One joint strength is used for every storey. To adopt it by storey, give joint_tests and no shear_strength.
    source: brick 5条
