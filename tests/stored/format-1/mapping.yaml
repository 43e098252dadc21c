format: 1
columns:
  管理番号: id
  中性化: carbonation (mm)
  桁行の値: Is 1F X
sheets:
  圧縮試験: cores
ignore_columns: [経過年数]
ignore_sheets: [集計]
