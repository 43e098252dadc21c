id: seismic-zones
version: "1.1"
changes:
  ja: この版で変わった値はありません。評価し直す必要はありません。
  en: No figure moves in this version, so nothing needs to be assessed again.
shared: true
title: {ja: 地震地域係数, en: Seismic zone factor}
description:
  ja: 地域係数 Z を、記入された値か、都道府県と市郡の名前から求めます。
  en: The zone factor Z, as given or from the names of the prefecture and the city or district.
use: building
sources:
  notice-1793: {title: 昭和55年建設省告示第1793号（平成19年改正）}
limits:
  - ja: 市郡の名前は市町村合併の前のものです。地域が分かれる道県で、表にない名前には Z の記入を求めます。
    en: >-
      The place names predate the municipal mergers. In a prefecture that is split between zones, a name that is
      not listed is refused with a request for Z.
  - ja: 条例などによる地域係数の割増しは含みません。
    en: Increases of Z by local ordinance are not included.
results: [Z]

inputs:
  municipality:
    label: {ja: 市・郡, en: City or district}
    type: text
    note:
      ja: >-
        敷地が合併前に属していた市か郡の名前だけを、「札幌市」「虻田郡」のように書きます。
        北海道の上川郡は「東川町」のように町名を書きます。
      en: >-
        The name alone of the city or district that the site was in before the mergers, as 札幌市 or 虻田郡.
        For 上川郡 in Hokkaido, name the town, as 東川町.
    source: notice-1793 第1

rules:
  Z:
    label: {ja: 地震地域係数 Z, en: Zone factor Z}
    symbol: Z
    display: 1
    given: {min: 0.7, max: 1.5}
    cases:
      - {when: split_prefecture, formula: Z_by_municipality}
      - label: {ja: 都道府県による, en: by prefecture}
        table:
          of: prefecture
          rows:
            - {is: [秋田県, 山形県, 新潟県, 島根県, 岡山県, 広島県, 愛媛県, 高知県, 宮崎県], value: 0.9}
            - {is: [山口県, 福岡県, 佐賀県, 長崎県], value: 0.8}
            - {is: 沖縄県, value: 0.7}
            - {otherwise: true, value: 1.0}
    source: notice-1793 第1

  split_prefecture:
    label: {ja: 地域が分かれる道県, en: The prefecture is split between zones}
    table:
      of: prefecture
      rows:
        - {is: [北海道, 青森県, 福島県, 富山県, 石川県, 鳥取県, 徳島県, 香川県, 熊本県, 大分県, 鹿児島県], value: true}
        - {otherwise: true, value: false}
    source: notice-1793 第1

  Z_by_municipality:
    label: {ja: 市郡による地域係数, en: Zone factor of the city or district}
    display: 1
    table:
      of: [prefecture, municipality]
      rows:
        - value: 0.9
          is:
            - 北海道
            - [札幌市, 函館市, 小樽市, 室蘭市, 北見市, 夕張市, 岩見沢市, 網走市, 苫小牧市, 美唄市, 芦別市, 江別市,
               赤平市, 三笠市, 千歳市, 滝川市, 砂川市, 歌志内市, 深川市, 富良野市, 登別市, 恵庭市, 伊達市,
               札幌郡, 石狩郡, 厚田郡, 浜益郡, 松前郡, 上磯郡, 亀田郡, 茅部郡, 山越郡, 檜山郡, 爾志郡, 久遠郡,
               奥尻郡, 瀬棚郡, 島牧郡, 寿都郡, 磯谷郡, 虻田郡, 岩内郡, 古宇郡, 積丹郡, 古平郡, 余市郡, 空知郡,
               夕張郡, 樺戸郡, 雨竜郡, 勇払郡, 網走郡, 斜里郡, 常呂郡, 有珠郡, 白老郡,
               東神楽町, 上川町, 東川町, 美瑛町]
        - value: 0.8
          is:
            - 北海道
            - [旭川市, 留萌市, 稚内市, 紋別市, 士別市, 名寄市, 中川郡(上川支庁), 中川郡（上川支庁）, 増毛郡, 留萌郡,
               苫前郡, 天塩郡, 宗谷郡, 枝幸郡, 礼文郡, 利尻郡, 紋別郡,
               鷹栖町, 当麻町, 比布町, 愛別町, 和寒町, 剣淵町, 朝日町, 風連町, 下川町]
        - value: 0.9
          is: [青森県, [青森市, 弘前市, 黒石市, 五所川原市, むつ市, 東津軽郡, 西津軽郡, 中津軽郡, 南津軽郡, 北津軽郡, 下北郡]]
        - value: 0.9
          is:
            - 福島県
            - [会津若松市, 郡山市, 白河市, 須賀川市, 喜多方市, 岩瀬郡, 南会津郡, 北会津郡, 耶麻郡, 河沼郡, 大沼郡, 西白河郡]
        - {value: 0.9, is: [富山県, [魚津市, 滑川市, 黒部市, 下新川郡]]}
        - {value: 0.9, is: [石川県, [輪島市, 珠洲市, 鳳至郡, 珠洲郡]]}
        - {value: 0.9, is: [鳥取県, [米子市, 倉吉市, 境港市, 東伯郡, 西伯郡, 日野郡]]}
        - {value: 0.9, is: [徳島県, [美馬郡, 三好郡]]}
        - value: 0.9
          is: [香川県, [高松市, 丸亀市, 坂出市, 善通寺市, 観音寺市, 小豆郡, 香川郡, 綾歌郡, 仲多度郡, 三豊郡]]
        - value: 0.8
          is:
            - 熊本県
            - [八代市, 荒尾市, 水俣市, 玉名市, 本渡市, 山鹿市, 牛深市, 宇土市, 飽託郡, 宇土郡, 玉名郡, 鹿本郡, 葦北郡, 天草郡]
        - value: 0.8
          is: [大分県, [中津市, 日田市, 豊後高田市, 杵築市, 宇佐市, 西国東郡, 東国東郡, 速見郡, 下毛郡, 宇佐郡]]
        - {value: 1.0, is: [鹿児島県, [名瀬市, 大島郡]]}
        # The notice lists only the exceptions in these three prefectures, and their capitals are not among them.
        - {value: 0.9, is: [熊本県, 熊本市]}
        - {value: 0.9, is: [大分県, 大分市]}
        - {value: 0.8, is: [鹿児島県, 鹿児島市]}
        - otherwise: true
          refuse:
            ja: >-
              この道県は地域が分かれていて、この名前は告示の表（合併前の市郡名）にありません。
              告示で確かめて、Z を記入してください。
            en: >-
              This prefecture is split between zones, and the notice, whose names predate the mergers, does not list
              this one. Look the site up in the notice, and give Z.
    note:
      ja: 合併で広がった市では、敷地が合併前に属していた市郡で引きます。
      en: Where a city has grown by merger, use the city or district that the site was in before.
    source: notice-1793 第1
