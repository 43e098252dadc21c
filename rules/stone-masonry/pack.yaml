id: stone-masonry
version: "1.1"
changes:
  ja: この版で変わった値はありません。評価し直す必要はありません。
  en: No figure moves in this version, so nothing needs to be assessed again.
title: {ja: 石造建築物の耐震診断（煉瓦造規準の準用）, en: "Seismic diagnosis of stone buildings, after the brick standard"}
description:
  ja: 鹿児島県立博物館考古資料館の診断が煉瓦造の規準から意図して変えた点と、加えた検討です。
  en: What the diagnosis of the Kagoshima museum's stone hall changes in the brick standard on purpose, and what it adds.
extends: {pack: brick-2012, version: "1.1"}
limits:
  - ja: 1棟の診断報告書の方法で、公刊された規準ではありません。ほかの建物に使えるかどうかは診断者が判断します。
    en: >-
      This is the method of one report, and not a published standard. The engineer decides whether it suits another
      building.
  - ja: 単位重量の既定値は同館のものです。石材や仕上げが違うときは値を記入します。
    en: The unit weights are the museum's. Give others where the stone or the finishes differ.
  - ja: 重量算定は1階の高さ中央より上だけです。基礎に直接載る重量と接地圧は求めません。
    en: >-
      The take-off starts at mid-height of storey 1. Weight that goes straight to the ground, and bearing pressure,
      are left out.
  - ja: 検定比の逆数とする Kmin は、引張で決まるときは規準の値より小さく、圧縮で決まるときは大きくなります。
    en: >-
      Kmin as the reciprocal of a check ratio is below the standard's where tension governs, and above it where
      compression does.
  - ja: ダボと独立柱の検討は参考値で、Is には影響しません。柱は正方形断面に限ります。
    en: The dowel and column checks are for reference and do not affect Is. Columns must be square.
include: [weights.yaml, in-plane.yaml, out-of-plane.yaml, members.yaml]
report: report.yaml
results: [Is, q, passes, risk, required_shear_strength, dowel_capacity, column_ratio]
example: cases/buildings/museum.yaml
