extends: tairyokudo-rc-2016
add: {x: {value: 1, effective: 2030-01-01}}
replace: {threshold: {formula: x, source: a}}

# expect still-needed at line 3: not in force
