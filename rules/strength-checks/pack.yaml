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
  - ja: 部材の耐力は、上下の階の同じ符号の部材と照合します。平屋では、部材表の1行の誤りや記入漏れはほとんど見つけられません。
    en: >-
      A member's strength is compared with that of the same mark on the next storey. In a single storey, a slip in one
      row of the schedule, or a row left out, can seldom be found.
include: [storeys.yaml, members.yaml, cores.yaml]
