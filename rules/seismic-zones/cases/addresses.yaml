# Names that the notice does not have, traced to those that it has.
cases:
  - name: 北海道 釧路市
    working: 釧路市, 阿寒郡 and 白糠郡 are not listed.
    with: {prefecture: 北海道, municipality: 釧路市}
    expect: {Z: 1.0}
  - name: 北海道 北斗市
    working: From 上磯郡 and 亀田郡.
    with: {prefecture: 北海道, municipality: 北斗市}
    expect: {Z: 0.9}
  - name: 北海道紋別郡遠軽町1条通北3丁目
    working: All four former towns were in 紋別郡.
    with: {prefecture: 北海道, municipality: 北海道紋別郡遠軽町1条通北3丁目}
    expect: {Z: 0.8}
  - name: 北海道 上川郡清水町
    working: The 上川郡 of 十勝 is not listed.
    with: {prefecture: 北海道, municipality: 上川郡清水町}
    expect: {Z: 1.0}
  - name: 北海道 中川郡中川町
    working: In the 中川郡 of 上川支庁.
    with: {prefecture: 北海道, municipality: 中川郡中川町}
    expect: {Z: 0.8}
  - name: 青森県 おいらせ町
    working: 上北郡 is not listed.
    with: {prefecture: 青森県, municipality: おいらせ町}
    expect: {Z: 1.0}
  - name: 青森県 つがる市
    working: From 西津軽郡.
    with: {prefecture: 青森県, municipality: つがる市}
    expect: {Z: 0.9}
  - name: 福島県 伊達市
    working: From 伊達郡. The notice's 伊達市 is the one in Hokkaido.
    with: {prefecture: 福島県, municipality: 伊達市}
    expect: {Z: 1.0}
  - name: 福島県 会津美里町
    working: From 大沼郡.
    with: {prefecture: 福島県, municipality: 会津美里町}
    expect: {Z: 0.9}
  - name: 富山県 南砺市
    working: From 東礪波郡 and 西礪波郡, which are not listed.
    with: {prefecture: 富山県, municipality: 南砺市}
    expect: {Z: 1.0}
  - name: 富山県 朝日町
    working: In 下新川郡. The notice's 朝日町 is the one in Hokkaido.
    with: {prefecture: 富山県, municipality: 朝日町}
    expect: {Z: 0.9}
  - name: 石川県 野々市市
    working: From 石川郡, which is not listed.
    with: {prefecture: 石川県, municipality: 野々市市}
    expect: {Z: 1.0}
  - name: 石川県 鳳珠郡能登町
    working: From 鳳至郡 and 珠洲郡.
    with: {prefecture: 石川県, municipality: 鳳珠郡能登町}
    expect: {Z: 0.9}
  - name: 鳥取県 鳥取市
    working: None of 鳥取市, 岩美郡, 八頭郡 and 気高郡 is listed.
    with: {prefecture: 鳥取県, municipality: 鳥取市}
    expect: {Z: 1.0}
  - name: 鳥取県 南部町
    working: In 西伯郡.
    with: {prefecture: 鳥取県, municipality: 南部町}
    expect: {Z: 0.9}
  - name: 徳島県 阿波市
    working: From 板野郡 and 阿波郡, which are not listed.
    with: {prefecture: 徳島県, municipality: 阿波市}
    expect: {Z: 1.0}
  - name: 徳島県 美馬市
    working: From 美馬郡, which 木屋平村 joined in 1973.
    with: {prefecture: 徳島県, municipality: 美馬市}
    expect: {Z: 0.9}
  - name: 香川県 さぬき市
    working: From 大川郡, which is not listed.
    with: {prefecture: 香川県, municipality: さぬき市}
    expect: {Z: 1.0}
  - name: 香川県 三豊市
    working: From 三豊郡.
    with: {prefecture: 香川県, municipality: 三豊市}
    expect: {Z: 0.9}
  - name: 熊本県 氷川町
    working: 八代郡 is not among the exceptions, though 八代市 is.
    with: {prefecture: 熊本県, municipality: 氷川町}
    expect: {Z: 0.9}
  - name: 熊本県 上天草市
    working: From 天草郡.
    with: {prefecture: 熊本県, municipality: 上天草市}
    expect: {Z: 0.8}
  - name: 大分県 由布市
    working: 大分郡 is not among the exceptions.
    with: {prefecture: 大分県, municipality: 由布市}
    expect: {Z: 0.9}
  - name: 大分県 国東市
    working: From 東国東郡.
    with: {prefecture: 大分県, municipality: 国東市}
    expect: {Z: 0.8}
  - name: 鹿児島県 奄美市
    working: From 名瀬市 and 大島郡.
    with: {prefecture: 鹿児島県, municipality: 奄美市}
    expect: {Z: 1.0}
  - name: 鹿児島県 十島村
    working: It left 大島郡 for 鹿児島郡 in 1973, before the notice.
    with: {prefecture: 鹿児島県, municipality: 十島村}
    expect: {Z: 0.8}

  # A name that is not known never falls to the value of the rest of the prefecture.
  - name: 札幌 is not known in 北海道
    with: {prefecture: 北海道, municipality: 札幌}
    errors: [refused]
  - name: 盛岡市 is not known in 青森県
    with: {prefecture: 青森県, municipality: 盛岡市}
    errors: [refused]
  - name: 合津若松市 is not known in 福島県
    with: {prefecture: 福島県, municipality: 合津若松市}
    errors: [refused]
  - name: 金沢市 is not known in 富山県
    with: {prefecture: 富山県, municipality: 金沢市}
    errors: [refused]
  - name: Wajima is not known in 石川県
    with: {prefecture: 石川県, municipality: Wajima}
    errors: [refused]
  - name: 松江市 is not known in 鳥取県
    with: {prefecture: 鳥取県, municipality: 松江市}
    errors: [refused]
  - name: 高松市 is not known in 徳島県
    with: {prefecture: 徳島県, municipality: 高松市}
    errors: [refused]
  - name: 香川県 is not known in 香川県
    with: {prefecture: 香川県, municipality: 香川県}
    errors: [refused]
  - name: 中央区 is not known in 熊本県
    with: {prefecture: 熊本県, municipality: 中央区}
    errors: [refused]
  - name: 湯布市 is not known in 大分県
    with: {prefecture: 大分県, municipality: 湯布市}
    errors: [refused]
  - name: 奄美大島 is not known in 鹿児島県
    with: {prefecture: 鹿児島県, municipality: 奄美大島}
    errors: [refused]
