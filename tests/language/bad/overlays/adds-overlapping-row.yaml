extends: tairyokudo-rc-2016
add: {coast_factor: {rows: [{over: 20, value: 1}], source: a}}

# expect band-overlap at line 2: grades.yaml
