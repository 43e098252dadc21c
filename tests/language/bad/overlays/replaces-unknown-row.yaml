extends: tairyokudo-rc-2016
replace: {coast_factor: {rows: [{up_to: 4, value: 1}], source: a}}

# expect missing-target at line 2: no row
