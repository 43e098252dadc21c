# The five cities that mergers have left in two areas.
cases:
  # The name alone takes the higher Z, with a warning.
  - name: 香川県 高松市
    working: 高松市, 香川郡 and 綾歌郡 are 0.9, and 木田郡 is 1.0.
    with: {prefecture: 香川県, municipality: 高松市}
    expect: {Z: 1.0}
    findings: [former_municipality_needed]
  - name: 熊本県 熊本市
    working: 熊本市 and 下益城郡 are 0.9, and 飽託郡 and 鹿本郡 are 0.8.
    with: {prefecture: 熊本県, municipality: 熊本市}
    expect: {Z: 0.9}
    findings: [former_municipality_needed]
  - name: 熊本県 八代市
    working: 八代市 is 0.8, and 八代郡 is 0.9.
    with: {prefecture: 熊本県, municipality: 八代市}
    expect: {Z: 0.9}
    findings: [former_municipality_needed]
  - name: 熊本県 宇城市
    working: 宇土郡 is 0.8, and 下益城郡 is 0.9.
    with: {prefecture: 熊本県, municipality: 宇城市}
    expect: {Z: 0.9}
    findings: [former_municipality_needed]
  - name: 大分県 日田市
    working: 日田市 is 0.8, and 日田郡 is 0.9.
    with: {prefecture: 大分県, municipality: 日田市}
    expect: {Z: 0.9}
    findings: [former_municipality_needed]

  # So does more text that does not show the part.
  - name: 香川県 高松市立牟礼小学校
    with: {prefecture: 香川県, municipality: 高松市立牟礼小学校}
    expect: {Z: 1.0}
    findings: [former_municipality_needed]
  - name: 熊本県 熊本市北区四方寄町
    working: 北区 holds part of the old city and part of 飽託郡.
    with: {prefecture: 熊本県, municipality: 熊本市北区四方寄町}
    expect: {Z: 0.9}
    findings: [former_municipality_needed]

  # The address shows the part.
  - name: 香川県 高松市牟礼町牟礼
    working: 木田郡.
    with: {prefecture: 香川県, municipality: 高松市牟礼町牟礼}
    expect: {Z: 1.0}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 香川県 高松市番町1丁目
    working: The old city.
    with: {prefecture: 香川県, municipality: 高松市番町1丁目}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 熊本県 熊本市中央区手取本町
    working: The old city.
    with: {prefecture: 熊本県, municipality: 熊本市中央区手取本町}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 熊本県 熊本市北区植木町岩野
    working: 鹿本郡.
    with: {prefecture: 熊本県, municipality: 熊本市北区植木町岩野}
    expect: {Z: 0.8}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 熊本県 八代市泉町柿迫
    working: 泉村, in 八代郡.
    with: {prefecture: 熊本県, municipality: 八代市泉町柿迫}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 熊本県 八代市松江城町
    working: The old city.
    with: {prefecture: 熊本県, municipality: 八代市松江城町}
    expect: {Z: 0.8}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 熊本県 宇城市小川町不知火
    working: 小川町, in 下益城郡.
    with: {prefecture: 熊本県, municipality: 宇城市小川町不知火}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 熊本県 宇城市不知火町高良
    working: 宇土郡.
    with: {prefecture: 熊本県, municipality: 宇城市不知火町高良}
    expect: {Z: 0.8}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 大分県 日田市中津江村栃野
    working: 日田郡.
    with: {prefecture: 大分県, municipality: 日田市中津江村栃野}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 大分県 日田市田島2丁目
    working: The old city.
    with: {prefecture: 大分県, municipality: 日田市田島2丁目}
    expect: {Z: 0.8}
    no_findings: [former_municipality_needed, former_municipality_fits]

  # The former municipality is given.
  - name: 高松市, formerly 庵治町
    working: 木田郡.
    with: {prefecture: 香川県, municipality: 高松市, former_municipality: 庵治町}
    expect: {Z: 1.0}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 高松市, formerly 旧高松市
    with: {prefecture: 香川県, municipality: 高松市, former_municipality: 旧高松市}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 熊本市南区, formerly 熊本市
    with: {prefecture: 熊本県, municipality: 熊本市南区, former_municipality: 熊本市}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 熊本市, formerly 飽託郡天明町
    with: {prefecture: 熊本県, municipality: 熊本市, former_municipality: 飽託郡天明町}
    expect: {Z: 0.8}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 八代市, formerly 坂本村
    working: 八代郡.
    with: {prefecture: 熊本県, municipality: 八代市, former_municipality: 坂本村}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 八代市, formerly 八代市
    with: {prefecture: 熊本県, municipality: 八代市, former_municipality: 八代市}
    expect: {Z: 0.8}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 宇城市, formerly 豊野町
    working: 下益城郡.
    with: {prefecture: 熊本県, municipality: 宇城市, former_municipality: 豊野町}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 宇城市, formerly 三角町
    working: 宇土郡.
    with: {prefecture: 熊本県, municipality: 宇城市, former_municipality: 三角町}
    expect: {Z: 0.8}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 日田市, formerly 天瀬町
    working: 日田郡.
    with: {prefecture: 大分県, municipality: 日田市, former_municipality: 天瀬町}
    expect: {Z: 0.9}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: 日田市, formerly 日田市
    with: {prefecture: 大分県, municipality: 日田市, former_municipality: 日田市}
    expect: {Z: 0.8}
    no_findings: [former_municipality_needed, former_municipality_fits]
  - name: a former town of another city settles nothing
    with: {prefecture: 熊本県, municipality: 八代市, former_municipality: 三角町}
    expect: {Z: 0.9}
    findings: [former_municipality_fits, former_municipality_needed]
  - name: the address counts before a former town that contradicts it
    with: {prefecture: 香川県, municipality: 高松市庵治町, former_municipality: 香川町}
    expect: {Z: 1.0}
    findings: [former_municipality_fits]
  - name: a former town in a prefecture of one area
    with: {prefecture: 愛媛県, municipality: 松山市, former_municipality: 牟礼町}
    expect: {Z: 0.9}
    findings: [former_municipality_fits]
  - name: a former town does not stand in for the city
    with: {prefecture: 香川県, former_municipality: 牟礼町}
    errors: [Z]
