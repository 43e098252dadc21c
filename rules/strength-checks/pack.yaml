id: strength-checks
version: "1.0"
shared: true
title: {ja: 耐力の記入の照合, en: Cross-checks of strengths}
description:
  ja: 記入された階と部材の耐力を、重量、ほかの階、コア強度と照らし合わせ、単位・桁・行の誤りを見つけます。値は変えません。
  en: >-
    Holds the strengths given for storeys and members against the weights, the other storeys and the cores, to find a
    wrong unit, decimal point or row. It changes no figure.
use: [seismic, ductility-groups]
limits:
  - ja: 部材どうしの照合は、上下の階で同じ符号を使っている部材表でだけ行えます。
    en: Members can be compared only in a schedule that uses the same marks from storey to storey.
include: [storeys.yaml, members.yaml, cores.yaml]
