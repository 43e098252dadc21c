import pytest

import taishin
from support import write_pack

PACK = """
inputs:
  number: {optional: true}
  length: {unit: cm, optional: true}
  area: {unit: m2, optional: true}
  count: {type: integer, aliases: ["{}段", "{}段積", "全{}段"], optional: true}
  month: {type: month, optional: true}
  day: {type: date, optional: true}
  ripe: {type: boolean, optional: true}
  signed: {choices: [A, A-, B, C-], optional: true}
  cased: {choices: [ab, AB], optional: true}
  item: {choices: ["3-4", SD30, timber_pile], optional: true}
  code: {choices: [12, 34], optional: true}
  figure: {choices: [1.0, 0.8], optional: true}
  rank: {choices: {1: {ja: 一種地盤, aliases: [1種]}, 2: {ja: 二種地盤, aliases: [2種]}}, optional: true}
  state:
    choices: {good: {ja: 良, aliases: [○, 可]}, fair: {ja: 並, aliases: [可]}, unsure: {ja: 不明}}
    optional: true
  states: {list: true, choices: [良, 不明], optional: true}
  depths: {list: true, unit: cm, optional: true}
  Fc: {label: {ja: 強度}, optional: true}
  FC: {label: {ja: 強度}, optional: true}
  other: {label: {ja: fC}, optional: true}
  boxes: {keys: [box], columns: {Wt: {}, WT: {}}}
  loads: {keys: [lot], columns: {load: {}, seal: {choices: [良, 不明]}}}
dimensions: {box: {type: integer}, lot: {choices: [A, A-, B, p, P, No12, 3-4]}}
rules: {x: {value: 1}}
results: [x]
"""


@pytest.fixture(scope="session")
def rules(tmp_path_factory):
    """A pack with one optional input of each kind."""
    return taishin.load(write_pack(tmp_path_factory.mktemp("values"), PACK))
