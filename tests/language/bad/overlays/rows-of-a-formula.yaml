extends: tairyokudo-rc-2016
replace: {score: {rows: [{up_to: 4, value: 1}], source: a}}

# expect missing-target at line 2: not a table
